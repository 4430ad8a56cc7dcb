"""A record's numbers, days and fields: what its facts are read from."""

from collections import Counter
from urllib.parse import quote

from catpolicy.marc.location import Location
from catpolicy.marc.record import DELIMITER, Marc
from catpolicy.rdf import BASE, Node
from catpolicy.records import days
from catpolicy.records.categorizer import Categorization, Categorizer
from catpolicy.records.field_facts import FieldNode
from catpolicy.records.field_view import FieldView
from catpolicy.records.identifiers import normal_lccn
from catpolicy.records.outlines import outlines_of

_AUTHORITY = "z"
_READ_ONCE = frozenset(("001", "003", "005", "008", "010"))
_LCCN = DELIMITER + "a"


class RecordView(Node):
    """What nearly every job needs is worked out at once, and the rest when it is asked for."""

    __slots__ = (
        *("_fields", "_is_place", "blocks", "categorization", "control_number", "created"),
        *("file", "fixed_data", "heading", "last_changed", "lccn", "marc", "outlines", "position"),
        *("record_id", "serial", "skip_reason", "updated"),
    )
    file: str
    skip_reason: str
    categorization: Categorization

    def __init__(self, marc: Marc, serial: int, position: int, categorizer: Categorizer) -> None:
        """`serial` counts through the run and keeps IRIs apart; `position` counts through one file."""
        self.marc, self.serial, self.position = marc, serial, position
        self._is_place = categorizer.is_place
        self.outlines = outlines_of(marc)
        self._fields: list[FieldNode | None] = [None] * len(marc.tags)
        self.blocks = "".join(marc.tags)[::3]
        """The first character of each tag."""
        self.fixed_data = marc.first("008")

        self.control_number = marc.first("001").strip()
        number = lccn_as_typed(marc)
        self.lccn = number if number.isalnum() and number.islower() else normal_lccn(number)
        if not number or marc.leader[6] != _AUTHORITY:
            number = self.control_number or str(position)
        self.record_id = number
        self.id = record_iri(serial, number)

        self.created = days.day_made(self.fixed_data[:8])
        stamps = marc.tags.count("005")
        if stamps == 1:
            self.updated = days.day_changed(marc.first("005").lstrip()[:8])
        else:
            self.updated = days.latest_change(marc.every("005"))
        self.last_changed = self.updated if stamps else self.created
        """A record with no 005 was never changed. With an unusable one, the day is unknown."""

        self.heading: FieldNode | None = None
        if "1" in self.blocks:
            self.heading = self.field(self.blocks.index("1"))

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
        marc = self.marc
        numbers_and_codes = marc.tags[: self.blocks.rfind("0") + 1]
        if self.created and self.last_changed and len(set(numbers_and_codes)) == len(numbers_and_codes):
            return ()
        held = filter(_READ_ONCE.__contains__, numbers_and_codes)
        repeated = [tag for tag, count in Counter(held).items() if count > 1 and tag != "005"]
        return (
            *days.notes_on_005(marc.every("005")),
            *days.notes_on_008(self.fixed_data),
            *(f"the {tag} is repeated, and the first is used" for tag in repeated),
        )

    @property
    def fields(self) -> list[FieldNode]:
        return list(map(self.field, range(len(self.marc.tags))))

    def field(self, at: int) -> FieldNode:
        field = self._fields[at]
        if field is None:
            tag, content = self.marc.tags[at], self.marc.contents[at]
            field = FieldNode(self.id, at + 1, tag, content, self._is_place, self.heading)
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


def lccn_as_typed(marc: Marc) -> str:
    """The first 010 $a, without its spaces."""
    return "".join(marc.first("010").partition(_LCCN)[2].partition(DELIMITER)[0].split())


def record_iri(serial: int, record_id: str) -> str:
    is_safe = record_id.isalnum() and record_id.isascii()
    return f"{BASE}record/{serial}-{record_id if is_safe else quote(record_id, safe='')}"
