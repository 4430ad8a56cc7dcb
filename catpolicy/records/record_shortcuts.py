"""Conditions on a record that many checks share, tested by its tags and outlines, with few nodes made."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from catpolicy.base.memo import Memo
from catpolicy.rdf import CP, Value
from catpolicy.records.field_shortcuts import quicker_on_fields
from catpolicy.records.outlines import Outline
from catpolicy.records.profile import profile
from catpolicy.shacl.logic import FALSE, TRUE, Condition, rewritten, shared
from catpolicy.shacl.path_conditions import AtLeast, SomeValue, ValueAmong
from catpolicy.shacl.paths import Forward
from catpolicy.shacl.terms import Data

_Node = Any
"""Where other conditions take any value, these are only ever given a record."""
_FIELD_TAG = CP + "fieldTag"


@dataclass(eq=False, slots=True)
class _HasTag(Condition):
    tags: frozenset[Value]

    def holds(self, record: _Node, data: Data) -> bool:
        return not self.tags.isdisjoint(record.marc.tags)


@dataclass(eq=False, slots=True)
class _SomeFields(Condition):
    """So many fields meet a condition. Their outlines settle it for most."""

    count: int
    left_of: Callable[[Outline], Condition | None]
    """What is left to test of a field. None if it fails."""

    def holds(self, record: _Node, data: Data) -> bool:
        first = next(filter(None, map(self.left_of, record.outlines)), None)
        if first is None or (first is TRUE and self.count == 1):
            return first is TRUE
        missing = self.count
        for at, left in enumerate(map(self.left_of, record.outlines)):
            if left and (left is TRUE or left.holds(record.field(at), record)):
                missing -= 1
                if not missing:
                    return True
        return False


@shared
def quicker_on_records(condition: Condition) -> Condition:
    return rewritten(condition, _on_record)


@shared
def _on_record(condition: Condition) -> Condition:
    match condition:
        case ValueAmong(predicate, among) if predicate == _FIELD_TAG:
            return _HasTag(among.members)
        case SomeValue(predicate, inner):
            return _counting(1, predicate, inner) or condition
        case AtLeast(count, Forward(predicate), inner):
            return _counting(count, predicate, inner) or condition
    return condition


def _counting(count: int, predicate: str, condition: Condition) -> Condition | None:
    place = profile().place_of_fields(predicate)
    if place is None:
        return None
    if count == 1 and condition is TRUE and place.tag:
        return _HasTag(frozenset([place.tag]))

    def left_of(outline: Outline) -> Condition | None:
        left = condition.given(outline) if place.covers(outline.tag) else FALSE
        return None if left is FALSE else quicker_on_fields(left)

    return _SomeFields(count, Memo(left_of, 2**12).__getitem__)
