"""A MARC record, whatever format it came in."""

import re
import unicodedata
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from enum import StrEnum
from itertools import filterfalse
from typing import Any, NamedTuple

from catpolicy.marc.source import Source

DELIMITER = "\x1f"
FIELD_END = "\x1e"
MAX_RECORD_SIZE = 2**21
"""In bytes or characters: some twenty times the most that ISO 2709 can hold."""
MAX_DEPTH = 100
"""Of XML elements or JSON objects."""
FIXED_DATA_LENGTH = 40
"""Of the 008."""
AUTHORITY_LEADER = "00000nz  a2200000n  4500"

_TAG = re.compile("[0-9A-Za-z]{3}")
_STRUCTURE_CHARACTERS = re.compile("[\x1d\x1e\x1f\ud800-\udfff]")


class Lack(StrEnum):
    """What a record's format could not carry. A check's `needs` and our RDF spell it the same."""

    LEADER = "leader"
    FIXED_DATA = "008"
    CATALOGING_SOURCE = "040"
    FILE = "file"
    """Whether it is a name or a subject."""
    SUBFIELDS = "subfields"
    """Its fields were rebuilt from labels."""
    TAGS = "tags"
    """Even their tags are a guess."""
    OTHER_FIELDS = "other fields"


@dataclass(slots=True)
class Marc:
    """A data field's content is its two indicators, then a delimiter, a code and a value for each subfield.

    Fields stay unsplit, and their letters uncomposed, because most are never looked at.
    """

    leader: str
    tags: list[str]
    contents: list[str]
    repairs: tuple[str, ...] = ()
    lacks: tuple[str, ...] = ()
    """Each is the value of a `Lack`."""
    categories: tuple[str, ...] | None = None
    """What a user said of its categories when it was converted, which may be that it has none."""
    source: Source | None = field(default=None, compare=False, repr=False)
    """None if it came from RDF or from pymarc."""
    skeletons: list[str] | None = field(default=None, init=False, compare=False, repr=False)
    """What `skeletons_of` gives, if the reader had that at hand. A changed copy does not inherit it."""

    def first(self, tag: str) -> str:
        return self.contents[self.tags.index(tag)] if tag in self.tags else ""

    def every(self, tag: str) -> list[str]:
        count = self.tags.count(tag)
        if count == 0:
            return []
        if count == 1:
            return [composed(self.contents[self.tags.index(tag)])]
        return [composed(self.contents[at]) for at, each in enumerate(self.tags) if each == tag]


class UnreadableRecordError(Exception):
    """One record cannot be parsed. The message says why."""


class UnwritableRecordError(Exception):
    """One record cannot be written without harm. The message says why."""


class Written(NamedTuple):
    data: bytes
    changes: tuple[str, ...] = ()
    """What was supplied or set to suit the format."""
    losses: tuple[str, ...] = ()
    """What the format could not hold, and was replaced."""


class RawRecord(NamedTuple):
    """A record cut from its file but not yet parsed, so that a worker can do that."""

    parser: Callable[[Any], Marc]
    payload: Any

    def parse(self) -> Marc:
        return self.parser(self.payload)


class Repair(NamedTuple):
    """Something outside any record that the reader had to pass over or put right."""

    what: str


Piece = RawRecord | Repair


@dataclass(frozen=True)
class Refusal:
    """The parser of a record that is already known to be unreadable."""

    reason: str

    def __call__(self, data: bytes) -> Marc:
        raise UnreadableRecordError(self.reason)


def damaged(reason: str, data: bytes = b"") -> RawRecord:
    return RawRecord(Refusal(reason), data)


def oversized(data: bytes = b"") -> RawRecord:
    return damaged(f"it is over the limit of {MAX_RECORD_SIZE >> 20} MB for one record", data)


def parsed(record: Marc) -> RawRecord:
    return RawRecord(_as_it_is, record)


def _as_it_is(record: Marc) -> Marc:
    return record


def subfields(content: str) -> list[tuple[str, str]]:
    return [(part[0], part[1:]) for part in content.split(DELIMITER)[1:] if part]


def values(content: str, codes: str) -> list[str]:
    return [part[1:] for part in content.split(DELIMITER)[1:] if part and part[0] in codes]


def is_control(tag: str, content: str) -> bool:
    """Whether a field is plain text. Local systems have such fields with tags like FMT."""
    return content[2:3] != DELIMITER and (tag < "010" or not tag.isdigit())


def data_field(indicators: Iterable[str | None], parts: Iterable[tuple[str, str]]) -> str:
    first, second = (clean(each or " ") for each in indicators)
    return first + second + "".join(DELIMITER + clean(code + value) for code, value in parts)


def clean(text: str) -> str:
    """Text from a format that could smuggle in MARC's own separators."""
    return text if text.isprintable() else _STRUCTURE_CHARACTERS.sub("\ufffd", text)


def composed(text: str) -> str:
    return text if text.isascii() else unicodedata.normalize("NFC", text)


def from_fields(leader: str | None, fields: Iterable[tuple[str, str]], lacks: Iterable[str] = ()) -> Marc:
    listed = list(fields)
    if not listed:
        raise UnreadableRecordError("it has no fields")
    tags, contents = map(list, zip(*listed, strict=True))
    if wrong := list(filterfalse(_TAG.fullmatch, tags)):
        raise UnreadableRecordError(f"{wrong[0][:20]!r} is not a tag")
    missing = set(lacks)
    if not leader:
        missing.add(Lack.LEADER)
    return Marc(clean(leader or AUTHORITY_LEADER).ljust(24), tags, contents, lacks=tuple(sorted(missing)))


def written(content: str) -> str:
    """A field as catalogers write it, in a form that `unwritten` reverses."""
    return content.replace("{", "{lcub}").replace("$", "{dollar}").replace(DELIMITER, "$")


def unwritten(text: str) -> str:
    return clean(text).replace("$", DELIMITER).replace("{dollar}", "$").replace("{lcub}", "{")
