"""When a shape can have results in a record, split into what it asks of the record and of one field."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple, TypeGuard

from catpolicy.marc.location import LEADER
from catpolicy.rdf import CP, lexical
from catpolicy.records.places import EVERY_DATA_FIELD, EVERY_FIELD, Place
from catpolicy.records.profile import profile
from catpolicy.shacl.compiler import CompiledShape
from catpolicy.shacl.logic import TRUE, AllOf, AnyOf, Condition, all_of, any_of, leaves, parts_of, rewritten
from catpolicy.shacl.path_conditions import AtLeast, SomeHolder, SomeValue, some
from catpolicy.shacl.paths import Forward
from catpolicy.shacl.value_conditions import Passes

_FIELD, _FIELD_TAG, _TAG = CP + "field", CP + "fieldTag", Forward(CP + "tag")
_REPEATING = "repeating fields"
_READ_FROM_FIELDS = ("", "fields", "codes", "text", _REPEATING, "fields with characters")
"""The readings that give nothing if the record has no field at their place."""
_IN_EVERY_RECORD = (EVERY_FIELD, EVERY_DATA_FIELD, Place.parse("1XX"))


class Trigger(NamedTuple):
    """The shape has results just if one of its triggers holds."""

    shape: CompiledShape
    of_record: Condition
    of_field: Condition | None = None
    """If there is one, some field must meet it."""
    fields: int = 1
    """How many must."""


def triggers_on_records(shape: CompiledShape) -> Iterator[Trigger]:
    """For a shape whose focus is the record."""
    for way in parts_of(shape.is_broken, AnyOf):
        yield _trigger(shape, parts_of(all_of([shape.is_focus, way]), AllOf))


def trigger_on_fields(shape: CompiledShape) -> Trigger:
    """For a shape whose focus is a field."""
    return _hoisted(shape, all_of([shape.is_focus, shape.is_broken]), [])


def _trigger(shape: CompiledShape, parts: tuple[Condition, ...]) -> Trigger:
    for part in parts:
        of_field = _same_of_some_field(part)
        if of_field:
            return _hoisted(shape, of_field, [other for other in parts if other is not part])
    if place := next(filter(None, map(_place_with_two_fields, parts)), None):
        return Trigger(shape, all_of(parts), _is_at(place), fields=2)
    needed = next(filter(None, map(_field_needed_for, parts)), None)
    return Trigger(shape, all_of(parts), needed)


def _hoisted(shape: CompiledShape, of_field: Condition, of_record: list[Condition]) -> Trigger:
    """What a field asks of its record is asked once, and not for each field."""
    own = []
    for part in parts_of(of_field, AllOf):
        if all(map(_is_about_record, leaves(part))):
            of_record.append(rewritten(part, _asked_of_record))
        else:
            own.append(part)
    return Trigger(shape, all_of(of_record), all_of(own))


def _is_about_record(condition: Condition) -> TypeGuard[SomeHolder]:
    return isinstance(condition, SomeHolder) and condition.predicate == _FIELD


def _asked_of_record(condition: Condition) -> Condition:
    """A field has exactly one record, so 'some' and 'every' say the same of it."""
    return condition.condition if _is_about_record(condition) else condition


def _same_of_some_field(condition: Condition) -> Condition | None:
    """A condition that some field meets just if the record meets this one."""
    if isinstance(condition, AnyOf):
        options = [_same_of_some_field(part) for part in condition.parts]
        return None if None in options else any_of(filter(None, options))
    if not isinstance(condition, SomeValue):
        return None
    if condition.predicate == _FIELD_TAG and not condition.reads_graph:
        return some(_TAG, condition.condition)
    place = profile().place_of_fields(condition.predicate)
    return None if place is None else all_of([_is_at(place), condition.condition])


def _field_needed_for(condition: Condition) -> Condition | None:
    """A condition that some field meets whenever the record meets this one."""
    if isinstance(condition, AnyOf):
        options = [_field_needed_for(part) for part in condition.parts]
        return None if None in options else any_of(filter(None, options))
    if isinstance(condition, AllOf):
        return next(filter(None, map(_field_needed_for, condition.parts)), None)
    fact = profile().record_fact(_predicate_needed_for(condition))
    if fact is None or fact.reading not in _READ_FROM_FIELDS:
        return None
    if fact.place in _IN_EVERY_RECORD or fact.place.tag in (LEADER, "008"):
        return None
    return _is_at(fact.place)


def _place_with_two_fields(condition: Condition) -> Place | None:
    """Where a record has at least two fields whenever it meets the condition."""
    predicate = _predicate_needed_for(condition)
    place = profile().place_of_fields(predicate)
    if place and isinstance(condition, AtLeast) and condition.count > 1:
        return place
    fact = profile().record_fact(predicate)
    return fact.place if fact and fact.reading == _REPEATING else None


def _predicate_needed_for(condition: Condition) -> str:
    if isinstance(condition, AtLeast) and isinstance(condition.path, Forward):
        return condition.path.predicate
    return condition.predicate if isinstance(condition, SomeValue) else ""


@lru_cache(maxsize=2**11)
def _is_at(place: Place) -> Condition:
    return TRUE if place == EVERY_FIELD else some(_TAG, Passes(lambda tag: place.covers(lexical(tag))))
