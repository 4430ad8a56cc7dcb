"""A place in a record."""

from functools import lru_cache
from typing import NamedTuple

LEADER = "LDR"


class Location(NamedTuple):
    tag: str | None = None
    """None is the record as a whole."""
    occurrence: int | None = None
    """Counts from 1 among the fields of that tag. None is a field that the record lacks."""
    subfield: str | None = None
    position: int | None = None
    """A byte of the leader or of a control field, counted from 0 as MARC does."""

    def __str__(self) -> str:
        """As catalogers write it: '008/29', '151', '400 (2) $d'."""
        text = self.tag or ""
        if self.position is not None:
            text += f"/{self.position:02}"
        if self.occurrence and self.occurrence > 1:
            text += f" ({self.occurrence})"
        if self.subfield:
            text += f" ${self.subfield}"
        return text

    def index_in(self, tags: list[str]) -> int | None:
        """Which of a record's fields it means, if the record has that field."""
        places = [at for at, tag in enumerate(tags) if tag == self.tag]
        if self.occurrence is None or self.occurrence > len(places):
            return None
        return places[self.occurrence - 1]


@lru_cache(maxsize=2**12)
def fits(tag: str, pattern: str) -> bool:
    """`pattern` is a tag in which X stands for any character."""
    return all(wanted in ("X", given) for given, wanted in zip(tag, pattern, strict=False))
