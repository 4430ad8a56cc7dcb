"""What is left of the triggers for records of one likeness, and for fields of one outline.

Most of what shapes ask is settled by a record's codes and classes, or by a field's outline, and these recur
from record to record. So the triggers are evaluated in part, once for each. A first pass, by the classes or
the tag alone, rules most of them out for many likenesses or outlines at once.
"""

from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from catpolicy.base.memo import Memo
from catpolicy.rdf import CP, TYPE
from catpolicy.records.disposition import is_settled
from catpolicy.records.field_shortcuts import quicker_on_fields
from catpolicy.records.outlines import Outline
from catpolicy.records.profile import profile
from catpolicy.records.record_facts import RecordNode
from catpolicy.records.record_shortcuts import quicker_on_records
from catpolicy.records.triggers import Trigger
from catpolicy.shacl.compiler import CompiledShape
from catpolicy.shacl.logic import FALSE, TRUE, Condition, Knowledge
from catpolicy.shacl.terms import Values

_HEADING, _TAG = CP + "heading", CP + "tag"
_MOST_PLANS = 2**13
_LeftOf = dict[Condition, Condition]
"""What is left of each condition on a field, given some knowledge."""


@dataclass(frozen=True, slots=True, eq=False)
class Test:
    """What is left of a trigger."""

    shape: CompiledShape
    of_record: Condition
    of_field: Condition = TRUE
    fields: int = 1


Tests = tuple[Test, ...]


@dataclass(frozen=True, slots=True, eq=False)
class Visit:
    """What is left to do for a field."""

    met: Tests
    """Its outline meets these, so they ask something only of the record."""
    open: Tests


class Plan(NamedTuple):
    """What is left to do for a record."""

    record_tests: Tests
    visit_to: Callable[[Outline], Visit | None]


# Equal ones are one object, so that their records and fields can be gathered.
_test = lru_cache(maxsize=2**14)(Test)
_visit = lru_cache(maxsize=2**12)(Visit)


class Planner:
    def __init__(self, triggers: list[Trigger]) -> None:
        self._plans: dict[Hashable, Plan] = {}
        self._for_classes = Memo[Values, list[Trigger]](
            lambda classes: _narrowed(triggers, _OneFact(TYPE, classes))
        )
        self._visits = Memo(self._visits_for, 2**9)
        self._left_by_tag = Memo[str, _LeftOf](_left_given_tag)
        self._left_by_outline = Memo[Outline, _LeftOf](_left_given_outline)

    def plan_for(self, record: RecordNode) -> Plan:
        plan = self._plans.get(record.likeness)
        if plan is None:
            if len(self._plans) == _MOST_PLANS:
                self._plans.clear()
            plan = self._plans[record.likeness] = self._new_plan(record)
        return plan

    def _new_plan(self, record: RecordNode) -> Plan:
        record_tests, field_tests = [], []
        triggers = _narrowed(self._for_classes[record[TYPE]], _SettledFacts(record))
        for shape, of_record, of_field, fields in triggers:
            if of_field:
                field_tests.append(_test(shape, quicker_on_records(of_record), of_field, fields))
            else:
                record_tests.append(_test(shape, quicker_on_records(of_record)))
        return Plan(tuple(record_tests), self._visits[tuple(field_tests)])

    def _visits_for(self, tests: Tests) -> Callable[[Outline], Visit | None]:
        for_tag = Memo[str, list[Test]](lambda tag: _left(tests, self._left_by_tag[tag]), 2**9)

        def visit_to(outline: Outline) -> Visit | None:
            left = _left(for_tag[outline.tag], self._left_by_outline[outline])
            met = tuple(each for each in left if each.of_field is TRUE)
            return _visit(met, tuple(each for each in left if each not in met)) if left else None

        return Memo(visit_to, 2**11).__getitem__


def _narrowed(triggers: Iterable[Trigger], known: Knowledge) -> list[Trigger]:
    left = [(trigger, trigger.of_record.given(known)) for trigger in triggers]
    return [each._replace(of_record=of_record) for each, of_record in left if of_record is not FALSE]


def _left(tests: Iterable[Test], left_of: _LeftOf) -> list[Test]:
    possible = [each for each in tests if left_of[each.of_field] is not FALSE]
    return [_test(each.shape, each.of_record, left_of[each.of_field], each.fields) for each in possible]


def _left_given_tag(tag: str) -> _LeftOf:
    return Memo(lambda condition: condition.given(_OneFact(_TAG, (tag,))))


def _left_given_outline(outline: Outline) -> _LeftOf:
    return Memo(lambda condition: quicker_on_fields(condition.given(outline)))


class _OneFact(NamedTuple):
    predicate: str
    known_values: Values

    def values(self, predicate: str) -> Values | None:
        return self.known_values if predicate == self.predicate else None

    def has(self, predicate: str) -> bool:
        return False


class _SettledFacts:
    """What is known of every record with the likeness of this one."""

    def __init__(self, record: RecordNode) -> None:
        self._record = record

    def values(self, predicate: str) -> Values | None:
        return self._record[predicate] if _IS_SETTLED[predicate] else None

    def has(self, predicate: str) -> bool:
        return predicate == _HEADING and self._record.heading is not None


def _is_settled(predicate: str) -> bool:
    fact = profile().record_fact(predicate)
    return predicate == TYPE or fact is None or is_settled(fact)


_IS_SETTLED = Memo(_is_settled)
