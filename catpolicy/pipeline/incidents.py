"""A count of things that happened to records, which stays small however many records they happened to."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import TypedDict

_EXAMPLES_OF_EACH = 10
_MOST_KINDS = 1000
_OTHER_KINDS = "further kinds, too many to list"


class RepairSummary(TypedDict):
    file: str
    repair: str
    count: int
    positions: list[int]
    """The first few."""


@dataclass
class Incident:
    """One thing that happened in one file, to any number of its records."""

    file: str
    what: str
    count: int = 0
    positions: list[int] = field(default_factory=list)
    """The first few."""

    @property
    def where(self) -> str:
        if not self.positions:
            return self.file
        noun = "record" if self.count == 1 else "records"
        listed = f"{self.file}, {noun} {', '.join(map(str, self.positions))}"
        more = self.count - len(self.positions)
        return f"{listed} and {more:,} more" if more else listed


class Incidents:
    def __init__(self) -> None:
        self._found: dict[tuple[str, str], Incident] = {}

    def __iter__(self) -> Iterator[Incident]:
        return iter(self._found.values())

    def add(self, file: str, position: int | None, what: str) -> None:
        """`position` is None for something outside any record."""
        self._count(file, what, 1, [position] if position else [])

    def absorb(self, later: "Incidents") -> None:
        for each in later:
            self._count(each.file, each.what, each.count, each.positions)

    @property
    def total(self) -> int:
        return sum(each.count for each in self)

    def _count(self, file: str, what: str, count: int, positions: list[int]) -> None:
        if (file, what) not in self._found and len(self._found) >= _MOST_KINDS:
            what = _OTHER_KINDS
        incident = self._found.setdefault((file, what), Incident(file, what))
        incident.count += count
        incident.positions += positions[: _EXAMPLES_OF_EACH - len(incident.positions)]


def repair_summaries(repairs: Incidents) -> list[RepairSummary]:
    return [
        RepairSummary(file=each.file, repair=each.what, count=each.count, positions=each.positions)
        for each in repairs
    ]


def repair_sentence(repair: RepairSummary) -> str:
    incident = Incident(repair["file"], repair["repair"], repair["count"], repair["positions"])
    return f"Repaired in {incident.where}: {incident.what}."
