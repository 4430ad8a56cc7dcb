"""Counts what became of each record of a batch: skipped or checked, and by which checks."""

from collections import Counter, defaultdict
from collections.abc import Hashable
from datetime import date
from enum import StrEnum

from catpolicy.pipeline.tally import Tally
from catpolicy.records.identifiers import id_key
from catpolicy.records.record_facts import RecordNode
from catpolicy.validation.earlier import keys_of_record
from catpolicy.validation.findings import RecordSketch
from catpolicy.validation.inspector import Faults, Inspector
from catpolicy.validation.job import Job


class Count(StrEnum):
    """What validation counts in the tally."""

    CATEGORIZED = "categorized"
    ASSIGNED = "assigned"
    """The ids that the user's table of categories has."""
    NOT_RUN = "not run"
    WATCHED = "watched"
    """Those of the job's watched records that were checked."""
    PASSED_OVER = "passed over"
    """By a family of checks and the reason, with a colon between."""


class RecordCounter:
    def __init__(self, job: Job, inspector: Inspector) -> None:
        self._job, self._inspector, self._rulebook = job, inspector, inspector.rulebook

    def count(self, records: list[RecordNode], file: str, faults: Faults, tally: Tally) -> None:
        self._count_assigned(records, tally)
        checked = [record for record in records if self._admit(record, file, tally)]
        self._count_passed_over(checked, tally)
        for record in checked:
            if record.categorization.categories:
                tally.counts[Count.CATEGORIZED][record.categorization.evidence] += 1
            if self._job.watched:
                known_as = keys_of_record(RecordSketch.of(record, file))
                tally.counts[Count.WATCHED].update(self._job.watched.intersection(known_as))
            if record.marc.lacks:
                tally.counts[Count.NOT_RUN].update(self._not_run(record, faults))

    def _count_assigned(self, records: list[RecordNode], tally: Tally) -> None:
        if assigned := self._job.assignments.categories:
            keys = (id_key(record.record_id) for record in records)
            tally.counts[Count.ASSIGNED].update(key for key in keys if key in assigned)

    def _admit(self, record: RecordNode, file: str, tally: Tally) -> bool:
        """Whether it counts as checked. If not, the tally learns why."""
        if not record.skip_reason:
            for note in record.notes:
                tally.remarks.add(file, record.position, note)
        reason = self._inspector.skip_reason(record)
        if reason:
            tally.skipped.add(file, record.position, reason)
        return not reason

    def _count_passed_over(self, checked: list[RecordNode], tally: Tally) -> None:
        by_kind: dict[tuple[Hashable, date | None], list[RecordNode]] = defaultdict(list)
        for record in checked:
            by_kind[record.likeness, self._job.day_for(record)].append(record)
        alike: Counter[tuple[tuple[str, str], ...]] = Counter()
        for (_, day), of_kind in by_kind.items():
            alike[self._rulebook.passed_over(of_kind[0], day)] += len(of_kind)
        for families, records in alike.items():
            for family, reason in families:
                tally.counts[Count.PASSED_OVER][f"{family}:{reason}"] += records

    def _not_run(self, record: RecordNode, faults: Faults) -> list[str]:
        """The checks that need what the record's format could not carry."""
        day, lacks = self._job.day_for(record), set(record.marc.lacks)
        failed = {fault.check for fault in faults.get((record.serial, day), [])}
        runs = self._rulebook.runs_on(day)
        return [id for id, run in runs.items() if lacks.intersection(run.check.needs) and id not in failed]
