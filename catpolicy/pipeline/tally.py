"""What became of the records of a batch, or of a whole run. Every job counts in this one way."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import TypedDict

from catpolicy.pipeline.incidents import Incidents, repair_sentence, repair_summaries


class RecordCounts(TypedDict):
    read: int
    unreadable: int
    skipped: int
    checked: int
    skipped_by_reason: dict[str, int]


@dataclass
class Tally:
    """Parsing fills in `read`, `unreadable` and `repairs`, and the job the rest."""

    read: int = 0
    unreadable: Incidents = field(default_factory=Incidents)
    repairs: Incidents = field(default_factory=Incidents)
    skipped: Incidents = field(default_factory=Incidents)
    """Each record that the job passed over, once, with the reason."""
    remarks: Incidents = field(default_factory=Incidents)
    """Whatever else the user should be told of some records."""
    counts: defaultdict[str, Counter[str]] = field(default_factory=lambda: defaultdict(Counter))
    """The job's own, by kind and then by name."""

    @property
    def used(self) -> int:
        """The records that were neither unreadable nor skipped, so that the three always add up."""
        return self.read - self.unreadable.total - self.skipped.total

    @property
    def skipped_by_reason(self) -> dict[str, int]:
        by_reason: Counter[str] = Counter()
        for each in self.skipped:
            by_reason[each.what] += each.count
        return dict(sorted(by_reason.items()))

    def record_counts(self) -> RecordCounts:
        return RecordCounts(
            read=self.read,
            unreadable=self.unreadable.total,
            skipped=self.skipped.total,
            checked=self.used,
            skipped_by_reason=self.skipped_by_reason,
        )

    def counted(self, kind: str) -> dict[str, int]:
        return dict(sorted(self.counts[kind].items()))

    def absorb(self, later: "Tally") -> None:
        self.read += later.read
        self.unreadable.absorb(later.unreadable)
        self.repairs.absorb(later.repairs)
        self.skipped.absorb(later.skipped)
        self.remarks.absorb(later.remarks)
        for kind, counts in later.counts.items():
            self.counts[kind].update(counts)

    def notes(self) -> Iterator[str]:
        """All the incidents as sentences, for a job that has no report of its own to show them in."""
        yield from (f"{each.where}: cannot be read: {each.what}" for each in self.unreadable)
        yield from (f"Left out of {each.where}: {each.what}." for each in self.skipped)
        yield from map(repair_sentence, repair_summaries(self.repairs))
        yield from (f"{each.where}: {each.what}" for each in self.remarks)
