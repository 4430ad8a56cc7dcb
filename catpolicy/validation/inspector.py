"""Finds the faults that a record has by itself, for any day."""

from collections import defaultdict
from collections.abc import Iterable
from datetime import date

from catpolicy.checks.fault import Fault
from catpolicy.checks.rulebook import Finders, Rulebook
from catpolicy.evidence.lexicon import Lexicon
from catpolicy.marc.record import Marc
from catpolicy.rdf import CP
from catpolicy.records.categorizer import Categorizer
from catpolicy.records.record_facts import RecordNode
from catpolicy.validation.job import Job, OwnDay

Question = tuple[RecordNode, date | None]
"""A record, and the day to check it for. With no day, only the checks that hold at all times run."""
Faults = dict[tuple[int, date | None], list[Fault]]
"""By a record's serial number and the day. A record with no fault has no entry."""

_OTHER_AGENCY = "made by another agency"
_ORIGINAL_AGENCY = CP + "originalAgency"


class Inspector:
    def __init__(self, job: Job) -> None:
        self._job = job
        self.rulebook = Rulebook(job.policy.timeline, job.scope, job.checks, job.engine)
        self.left_to_pyshacl: dict[str, str] = {}
        self._categorizer = Categorizer(Lexicon(job.policy.evidence), job.assignments.categories)
        if job.day:  # before any worker is forked, so that each need not compile again
            self.rulebook.finder_on(job.day)

    def record(self, marc: Marc, serial: int = 1, position: int = 1) -> RecordNode:
        return RecordNode(marc, serial, position, self._categorizer)

    def is_ours(self, record: RecordNode) -> bool:
        agency = self._job.agency
        return not agency or agency in map(str.casefold, record.texts(_ORIGINAL_AGENCY))

    def skip_reason(self, record: RecordNode) -> str:
        """Why the record does not count as checked. Empty if it does."""
        if record.skip_reason:
            return record.skip_reason
        if not self.is_ours(record):
            return _OTHER_AGENCY
        return "" if self._job.day_for(record) else f"no usable date for --on {self._job.on}"

    def is_shown_to_checks(self, record: RecordNode) -> bool:
        """Some checks do read the deleted and the undated."""
        return self.is_ours(record) and record.is_authority

    def faults_of(self, record: RecordNode) -> list[Fault]:
        """For the job's day. Many records are faster through `faults`."""
        if not self.is_shown_to_checks(record):
            return []
        day = self._job.day_for(record)
        return self.faults([(record, day)]).get((record.serial, day), [])

    def has_fault(self, record: RecordNode, fault: Fault, day: date) -> bool:
        """Whether the same fault is found for another day."""
        found = self.rulebook.finder_of(fault.check, day).faults([record])
        return any(each.identity == fault.identity for _, each in found)

    def faults(self, questions: Iterable[Question]) -> Faults:
        found: Faults = {}
        for finder, asked in self._by_finder(questions).items():
            self.left_to_pyshacl |= finder.left_to_pyshacl
            records: dict[int, RecordNode] = {}
            for of_one_day in asked.values():
                records |= of_one_day
            for serial, fault in finder.faults(list(records.values())):
                for day in (day for day in asked if serial in asked[day]):
                    found.setdefault((serial, day), []).append(fault)
        return found

    def _by_finder(
        self, questions: Iterable[Question]
    ) -> dict[Finders, dict[date | None, dict[int, RecordNode]]]:
        """Days with the same rules share a finder, and so one pass over their records."""
        by_day: dict[date | None, dict[int, RecordNode]] = defaultdict(dict)
        for record, day in questions:
            by_day[day][record.serial] = record
        by_finder: dict[Finders, dict[date | None, dict[int, RecordNode]]] = defaultdict(dict)
        for day, records in by_day.items():
            if self._job.on is not OwnDay.CREATED:
                by_finder[self.rulebook.finder_on(day)][day] = records
                continue
            for serial, record in records.items():  # a record gains newer fields whenever it is changed
                finder = self.rulebook.finder_with_format_of(day, record.last_changed)
                by_finder[finder].setdefault(day, {})[serial] = record
        return by_finder
