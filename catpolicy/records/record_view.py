"""A record's numbers, days and fields: what its facts are read from."""

from catpolicy.marc.location import Location
from catpolicy.marc.record import DELIMITER, Marc
from catpolicy.rdf import Node
from catpolicy.records import days
from catpolicy.records.categorizer import Categorization, Categorizer
from catpolicy.records.field_facts import FieldNode
from catpolicy.records.field_view import FieldView
from catpolicy.records.identifiers import normal_lccn, record_iri
from catpolicy.records.openings import opening_with
from catpolicy.records.outlines import Outline, outlines_of

_AUTHORITY = "z"
_READ_ONCE = frozenset(("001", "003", "005", "008", "010"))
_LCCN = DELIMITER + "a"


class RecordView(Node):
    """What nearly every job needs is worked out at once, and the rest when it is asked for."""

    __slots__ = (
        *("_fields", "_is_place", "_name", "_opening", "_outlines", "blocks", "categorization"),
        *("control_number", "created", "file", "fixed_data", "heading", "last_changed", "lccn", "marc"),
        *("position", "record_id", "serial", "skip_reason", "updated"),
    )
    file: str
    skip_reason: str
    categorization: Categorization

    def __init__(self, marc: Marc, serial: int, position: int, categorizer: Categorizer) -> None:
        """`serial` counts through the run and keeps IRIs apart; `position` counts through one file."""
        self.marc, self.serial, self.position = marc, serial, position
        self._is_place = categorizer.is_place
        self._outlines: list[Outline] | None = None
        self._fields: list[FieldNode | None] = [None] * len(marc.tags)
        tags = "".join(marc.tags)
        self.blocks = blocks = tags[::3]
        """The first character of each tag."""
        self._opening = opening = opening_with(tags[: 3 * (blocks.rfind("0") + 1)])
        control_number, stamp, self.fixed_data, lccn_field = opening.key_fields(marc.contents)

        self.control_number = control_number.strip()
        number = lccn_as_typed(lccn_field)
        self.lccn = number if number.isalnum() and number.islower() else normal_lccn(number)
        if not number or marc.leader[6] != _AUTHORITY:
            number = self.control_number or str(position)
        self.record_id = number
        self._name = serial, number

        self.created = days.day_made(self.fixed_data[:8])
        if "005" in opening.repeated:
            self.updated = days.latest_change(marc.every("005"))
        else:
            self.updated = days.day_changed(stamp.lstrip()[:8])
        self.last_changed = self.updated if stamp or "005" in marc.tags else self.created
        """A record with no 005 was never changed. With an unusable one, the day is unknown."""

        self.heading: FieldNode | None = None
        if "1" in blocks:
            self.heading = self.field(blocks.index("1"))

    @property
    def id(self) -> str:  # type: ignore[override]
        return record_iri(*self._name)

    @property
    def identity(self) -> str | None:
        """What two copies of one record have in common, and two records do not. None if it has no number."""
        if self.lccn:
            return self.lccn
        if not self.control_number:
            return None
        return f"({self.marc.first('003').strip()}){self.control_number}"

    @property
    def notes(self) -> tuple[str, ...]:
        """What was doubtful in its dates and numbers, and how it was taken. Each note names the field."""
        if self.created and self.last_changed and _READ_ONCE.isdisjoint(self._opening.repeated):
            return ()
        repeated = [tag for tag in self._opening.repeated if tag in _READ_ONCE and tag != "005"]
        return (
            *days.notes_on_005(self.marc.every("005")),
            *days.notes_on_008(self.fixed_data),
            *(f"the {tag} is repeated, and the first is used" for tag in repeated),
        )

    @property
    def outlines(self) -> list[Outline]:
        """Of each field."""
        if self._outlines is None:
            self._outlines = outlines_of(self.marc)
        return self._outlines

    @property
    def fields(self) -> list[FieldNode]:
        return list(map(self.field, range(len(self.marc.tags))))

    def field(self, at: int) -> FieldNode:
        field = self._fields[at]
        if field is None:
            tag, content = self.marc.tags[at], self.marc.contents[at]
            field = FieldNode(self._name, at + 1, tag, content, self._is_place, self.heading)
            self._fields[at] = field
        return field

    def block(self, digit: str) -> tuple[FieldNode, ...]:
        """The fields whose tags start with `digit`."""
        first, last = self.blocks.find(digit), self.blocks.rfind(digit)
        if first < 0:
            return ()
        if first == last:
            return (self.field(first),)
        return tuple([self.field(at) for at in range(first, last + 1) if self.blocks[at] == digit])

    def locate(self, field: FieldView, subfield: str | None = None) -> Location:
        return Location(field.tag, self.marc.tags[: field.position].count(field.tag), subfield)


def lccn_as_typed(content: str) -> str:
    """The first $a of an 010, without its spaces."""
    return "".join(content.partition(_LCCN)[2].partition(DELIMITER)[0].split())
