"""A record under edit. Each field remembers which one it was, so that an edit can be shown and followed."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from catpolicy.marc.location import LEADER, Location, fits
from catpolicy.marc.record import DELIMITER, Marc

BLANK = "#"
"""How catalogers write a blank in an indicator or a coded position."""
_LEADER_ORIGIN = -1
_OTHER_SCRIPT, _LINKAGE = "880", "6"


class Subfield(NamedTuple):
    code: str
    value: str


class Field(NamedTuple):
    origin: int
    """Its place in the record as read. The leader's is -1, and an added field's is past the end."""
    tag: str
    content: str

    def __str__(self) -> str:
        if self.is_coded:
            return f"{self.tag} {self.content.replace(' ', BLANK)}"
        subfields = (f"${code} {value}" for code, value in self.subfields)
        return " ".join([self.tag, self.indicators.replace(" ", BLANK), *subfields])

    @property
    def is_coded(self) -> bool:
        return self.tag == LEADER or self.tag.startswith("00")

    @property
    def is_heading(self) -> bool:
        return self.tag.startswith("1")

    @property
    def indicators(self) -> str:
        return self.content.partition(DELIMITER)[0]

    @property
    def subfields(self) -> list[Subfield]:
        return [Subfield(part[:1], part[1:]) for part in self.content.split(DELIMITER)[1:]]

    def with_subfields(self, subfields: Iterable[Subfield]) -> "Field":
        parts = (code + value for code, value in subfields)
        return self._replace(content=DELIMITER.join([self.indicators, *parts]))

    def retagged(self, like: str, indicators: str) -> "Field":
        """The same text as a name of another kind: a 451 that is retagged like a 110 becomes a 410."""
        return Field(self.origin, self.tag[0] + like[1:], indicators + self.content[len(self.indicators) :])

    def with_character(self, position: int, character: str) -> "Field":
        """A coded position or an indicator. A field that is too short to have it stays as it is."""
        if position >= len(self.indicators):
            return self
        return self._replace(content=self.content[:position] + character + self.content[position + 1 :])


class Difference(NamedTuple):
    """One field before and after. An added field has no `before`, and a deleted one no `after`."""

    before: Field | None
    after: Field | None

    @property
    def field(self) -> Field:
        found = self.before or self.after
        assert found is not None
        return found


@dataclass(frozen=True)
class Draft:
    """Every edit gives a new draft, so one that is refused leaves nothing behind."""

    original: Marc
    fields: tuple[Field, ...]
    """The leader first."""
    next_origin: int

    @classmethod
    def of(cls, record: Marc) -> "Draft":
        fields = map(Field, range(len(record.tags)), record.tags, record.contents)
        return cls(record, (Field(_LEADER_ORIGIN, LEADER, record.leader), *fields), len(record.tags))

    def to_marc(self) -> Marc:
        leader, *fields = self.fields
        return replace(
            self.original,
            leader=leader.content,
            tags=[field.tag for field in fields],
            contents=[field.content for field in fields],
        )

    def lines(self) -> list[str]:
        return [str(field) for field in self.fields]

    def tagged(self, pattern: str) -> list[Field]:
        """`pattern` is a tag, in which X stands for any digit."""
        return [field for field in self.fields if _fits(field.tag, pattern)]

    def at(self, location: Location) -> Field | None:
        if location.tag == LEADER:
            return self.fields[0]
        index = location.index_in([field.tag for field in self.fields])
        return None if index is None else self.fields[index]

    def location_of(self, field: Field) -> Location:
        origins = [each.origin for each in self.fields if each.tag == field.tag]
        return Location(field.tag, origins.index(field.origin) + 1)

    def with_fields(self, changed: Iterable[Field]) -> "Draft":
        """Each takes the place of the field with its origin. An 880 follows its field to a new tag."""
        by_origin = {field.origin: field for field in changed}
        for old in self.fields:
            new = by_origin.get(old.origin, old)
            if new.tag != old.tag:
                by_origin |= {each.origin: _following(each, old, new) for each in self._twins_of(old)}
        return replace(self, fields=tuple(by_origin.get(field.origin, field) for field in self.fields))

    def without(self, deleted: Iterable[Field]) -> "Draft":
        origins = {field.origin for field in deleted}
        return replace(self, fields=tuple(field for field in self.fields if field.origin not in origins))

    def with_new_field(self, tag: str, content: str) -> "Draft":
        """After the nearest tag that is no higher than its own, wherever that field stands."""
        earlier = [at for at, field in enumerate(self.fields) if field.tag.isdigit() and field.tag <= tag]
        last = max(earlier, key=lambda at: (self.fields[at].tag, at), default=0)
        before, after = self.fields[: last + 1], self.fields[last + 1 :]
        fields = (*before, Field(self.next_origin, tag, content), *after)
        return replace(self, fields=fields, next_origin=self.next_origin + 1)

    def differences_from(self, earlier: "Draft") -> Iterator[Difference]:
        now = {field.origin: field for field in self.fields}
        for field in earlier.fields:
            current = now.pop(field.origin, None)
            if current != field:
                yield Difference(field, current)
        for added in now.values():
            yield Difference(None, added)

    def _twins_of(self, field: Field) -> list[Field]:
        """The same field in other scripts. Each names it by its tag and a number that they share."""
        links = tuple(field.tag + value[3:6] for code, value in field.subfields if code == _LINKAGE)
        return [
            twin
            for twin in self.tagged(_OTHER_SCRIPT)
            if any(code == _LINKAGE and value.startswith(links) for code, value in twin.subfields)
        ]


def _following(twin: Field, old: Field, new: Field) -> Field:
    for position, (before, after) in enumerate(zip(old.indicators, new.indicators, strict=False)):
        if before != after:
            twin = twin.with_character(position, after)
    return twin.with_subfields(
        Subfield(code, new.tag + value[3:] if code == _LINKAGE else value) for code, value in twin.subfields
    )


def _fits(tag: str, pattern: str) -> bool:
    if tag == LEADER:
        return pattern == LEADER
    return fits(tag, pattern)
