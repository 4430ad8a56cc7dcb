"""Conditions on a field that many checks share, tested on all the fields of a batch together."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from catpolicy.marc.record import DELIMITER, FIELD_END
from catpolicy.rdf import CP
from catpolicy.records.field_facts import read_together
from catpolicy.records.field_readings import subfield_finder
from catpolicy.records.profile import profile
from catpolicy.shacl.logic import Condition, rewritten, shared
from catpolicy.shacl.path_conditions import PairBroken, SomeValue
from catpolicy.shacl.paths import Forward, Inverse, Steps
from catpolicy.shacl.terms import PAIR_TESTS, Data

_Node = Any
"""Where other conditions take any value, these are only ever given a field, with its record as the data."""
_HEADING = CP + "heading"
_TO_HEADING = (Inverse(CP + "field"), Forward(_HEADING))
_BETWEEN_FIELDS = DELIMITER + FIELD_END


@dataclass(eq=False, slots=True)
class _OnOneFact(Condition):
    original: SomeValue

    def holds(self, field: _Node, record: Data) -> bool:
        return self.original.holds(field, record)

    def select(self, fields: Sequence[_Node], record_of: Callable[[_Node], Data]) -> Sequence[_Node]:
        read_together(fields, self.original.predicate)
        return self.original.select(fields, record_of)


@dataclass(eq=False, slots=True)
class _OnSubfields(_OnOneFact):
    """Most checks find nothing in most batches, and one search through all the fields shows that."""

    find: Callable[[str], list[str]]

    def select(self, fields: Sequence[_Node], record_of: Callable[[_Node], Data]) -> Sequence[_Node]:
        texts = set(self.find(_BETWEEN_FIELDS.join([field.content for field in fields])))
        meeting = self.original.condition.those_meeting(texts)
        if not meeting:
            return []
        return [field for field in fields if not meeting.isdisjoint(self.find(field.content))]


@dataclass(eq=False, slots=True)
class _SameAsHeading(Condition):
    """A field has a value of the property that a heading of its record has too."""

    predicate: str

    def holds(self, field: _Node, record: _Node) -> bool:
        for heading in record[_HEADING]:
            for each in heading[self.predicate]:
                if each in field[self.predicate]:
                    return True
        return False

    def select(self, fields: Sequence[_Node], record_of: Callable[[_Node], _Node]) -> Sequence[_Node]:
        records = list(map(record_of, fields))
        read_together([heading for record in set(records) for heading in record[_HEADING]], self.predicate)
        read_together(fields, self.predicate)
        return [field for field, record in zip(fields, records, strict=True) if self.holds(field, record)]


@shared
def quicker_on_fields(condition: Condition) -> Condition:
    """`condition` is what is left for one outline, so it names no fact that such a field cannot have."""
    return rewritten(condition, _quicker)


@shared
def _quicker(condition: Condition) -> Condition:
    if isinstance(condition, SomeValue) and not condition.reads_graph:
        code = profile().subfield_code(condition.predicate)
        return _OnSubfields(condition, subfield_finder(code)) if code else _OnOneFact(condition)
    if not isinstance(condition, PairBroken) or condition.test is not PAIR_TESTS["disjoint"]:
        return condition
    is_with_heading = condition.path == Steps((*_TO_HEADING, condition.other))
    return _SameAsHeading(condition.other.predicate) if is_with_heading else condition
