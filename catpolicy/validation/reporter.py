"""Makes a finding of a fault: it adds the record, the sources and, in an audit, the verdict."""

from collections.abc import Callable
from dataclasses import replace
from datetime import date
from functools import lru_cache

from catpolicy.base.dates import OPEN_END
from catpolicy.checks.fault import Fault
from catpolicy.evidence.model import Check, Statement
from catpolicy.marc.location import Location
from catpolicy.timeline.runs import Run
from catpolicy.validation.audit import Auditor, Case
from catpolicy.validation.details import Detail, Details
from catpolicy.validation.findings import Finding, Judgment, RecordSketch, Verdict
from catpolicy.validation.job import Job
from catpolicy.validation.retagging import Retagging

_MOVED_SINCE = (Verdict.OUTDATED, Verdict.MISSED_UPDATE)


class Reporter:
    def __init__(self, job: Job) -> None:
        self._job, self._timeline = job, job.policy.timeline
        self._details = Details(self._timeline, job.scope)
        self._retagging = Retagging(self._timeline, job.scope)
        self._auditor = Auditor(self._timeline, job.scope) if job.audit else None
        self._statements = lru_cache(maxsize=4096)(self._statements_on)
        self._cite = lru_cache(maxsize=4096)(self._timeline.evidence.cite)

    def finding(
        self,
        record: RecordSketch,
        fault: Fault,
        run: Run,
        *,
        fails_on: Callable[[date], bool],
        field_text: str = "",
        other: RecordSketch | None = None,
    ) -> Finding:
        """`fails_on` tells an audit whether the same fault is found for an earlier day."""
        check, day = run.check, self._job.day_for(record)
        detail = self._details.named(check.detail, _completed(fault, check), record, day)
        judgment = None
        if self._auditor:
            case = Case(record, run, day or OPEN_END, fails_on, detail.categories, other)
            judgment = self._auditor.judge(case)
        cited = dict.fromkeys([*detail.sources, *self._statements(run, day)])
        return Finding(
            record=record,
            fault=detail.fault,
            field_text=field_text,
            on=day,
            check_iri=check.node.id,
            problem=check.problem,
            message=detail.fault.message + _on_other(other),
            remedy=check.remedy,
            sources=tuple(map(self._cite, cited)),
            other=other,
            retagging=self._on_retagging(detail, day),
            judgment=judgment and self._with_retagging_then(judgment, detail, record),
        )

    def _on_retagging(self, detail: Detail, day: date | None) -> str | None:
        return self._retagging.answer(detail.categories, day) if detail.calls_for_retagging and day else None

    def _with_retagging_then(self, judgment: Judgment, detail: Detail, record: RecordSketch) -> Judgment:
        """Whoever last changed the record is at fault only if retagging was then a duty."""
        if not (detail.calls_for_retagging and record.last_changed) or judgment.verdict not in _MOVED_SINCE:
            return judgment
        then = self._retagging.brief_answer(detail.categories, record.last_changed)
        return judgment._replace(explanation=f"{judgment.explanation} {then}") if then else judgment

    def _statements_on(self, run: Run, day: date | None) -> list[Statement]:
        """The first, those that date a change, and the newest that the day could know."""
        first_day = self._timeline.first_day
        known = [each for each in run.statements if first_day(each) <= (day or OPEN_END)]
        known = known or list(run.statements[:1])
        ends = {known[0].source, known[-1].source} if known else set()
        chosen = [each for each in known if each.effective_from or each.source in ends]
        return sorted(chosen, key=lambda each: (each.line is None, first_day(each), each.line or 0))


def _completed(fault: Fault, check: Check) -> Fault:
    """A user's own shape need give neither a message nor a place."""
    if fault.message and fault.location.tag:
        return fault
    location = fault.location if fault.location.tag else Location(check.field or None)
    return replace(fault, message=fault.message or check.problem, location=location)


def _on_other(other: RecordSketch | None) -> str:
    if other is None:
        return ""
    place = f", in {other.file}" if other.is_stored else ""
    return f' The other record is {other.id}, "{other.heading}"{place}.'
