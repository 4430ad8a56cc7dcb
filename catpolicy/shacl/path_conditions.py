"""Conditions on the values that a path leads to."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from catpolicy.rdf import Node, Value
from catpolicy.shacl.logic import (
    FALSE,
    NO_GRAPH,
    TRUE,
    Condition,
    Knowledge,
    N,
    any_of,
    constant,
    negation,
    shared,
)
from catpolicy.shacl.paths import Alternatives, Forward, Inverse, Path, Steps
from catpolicy.shacl.terms import Data, PairTest, Values
from catpolicy.shacl.value_conditions import Among, Matches


@dataclass(eq=False, slots=True)
class SomeValue(Condition):
    """Some value of a property meets the condition."""

    predicate: str
    condition: Condition

    def holds(self, value: Value, data: Data) -> bool:
        if isinstance(value, Node):
            for each in value[self.predicate]:
                if self.condition.holds(each, data):
                    return True
        return False

    def select(self, nodes: Sequence[N], data_of: Callable[[N], Data]) -> Sequence[N]:
        predicate, holds = self.predicate, self.condition.holds
        if self.condition is TRUE:
            return [node for node in nodes if node[predicate]]
        return list({node for node in nodes for each in node[predicate] if holds(each, data_of(node))})

    def given(self, known: Knowledge) -> Condition:
        values = known.values(self.predicate)
        if values is None:
            return TRUE if self.condition is TRUE and known.has(self.predicate) else self
        if not values:
            return FALSE
        if self.condition.reads_graph:
            return self
        return constant(any(self.condition.holds(each, NO_GRAPH) for each in values))

    @property
    def reads_graph(self) -> bool:
        return self.condition.reads_graph


class ValueAmong(SomeValue):
    """The commonest case of all, in one step."""

    __slots__ = ()
    condition: Among

    def holds(self, value: Value, data: Data) -> bool:
        return isinstance(value, Node) and not self.condition.members.isdisjoint(value[self.predicate])

    def select(self, nodes: Sequence[N], data_of: Callable[[N], Data]) -> Sequence[N]:
        predicate, has_none = self.predicate, self.condition.members.isdisjoint
        return [node for node in nodes if not has_none(node[predicate])]

    def given(self, known: Knowledge) -> Condition:
        values = known.values(self.predicate)
        if values is None:
            return self
        return FALSE if self.condition.members.isdisjoint(values) else TRUE


class ValueMatches(SomeValue):
    """The next commonest."""

    __slots__ = ()
    condition: Matches

    def select(self, nodes: Sequence[N], data_of: Callable[[N], Data]) -> Sequence[N]:
        predicate, search = self.predicate, self.condition.pattern.search
        try:
            return list({node for node in nodes for text in node[predicate] if search(text)})  # type: ignore[arg-type]
        except TypeError:  # some value is no plain string
            return super().select(nodes, data_of)


@dataclass(eq=False, slots=True)
class SomeHolder(Condition):
    """Some node that has this one as a value of the property meets the condition."""

    predicate: str
    condition: Condition

    def holds(self, value: Value, data: Data) -> bool:
        return any(self.condition.holds(each, data) for each in data.subjects(self.predicate, value))

    @property
    def reads_graph(self) -> bool:
        return True


@dataclass(eq=False, slots=True)
class AtLeast(Condition):
    count: int
    path: Path
    condition: Condition

    def holds(self, value: Value, data: Data) -> bool:
        values = self.path.values(value, data)
        if len(values) < self.count:
            return False
        return sum(self.condition.holds(each, data) for each in values) >= self.count

    def given(self, known: Knowledge) -> Condition:
        values = known.values(self.path.predicate) if isinstance(self.path, Forward) else None
        return FALSE if values is not None and len(values) < self.count else self

    @property
    def reads_graph(self) -> bool:
        return True


@dataclass(eq=False, slots=True)
class PairBroken(Condition):
    """The values at a path do not stand as they should to those of another property."""

    path: Path
    other: Forward
    test: PairTest

    def offenders(self, value: Value, data: Data) -> Values:
        return self.test(self.path.values(value, data), self.other.values(value, data))

    def holds(self, value: Value, data: Data) -> bool:
        return bool(self.offenders(value, data))

    @property
    def reads_graph(self) -> bool:
        return True


_QUICKER: dict[type[Condition], type[SomeValue]] = {Among: ValueAmong, Matches: ValueMatches}


@shared
def some(path: Path, condition: Condition) -> Condition:
    """Some value at the path meets the condition. The path is taken apart, so that no values are gathered."""
    if condition is FALSE:
        return FALSE
    match path:
        case Forward(predicate):
            return _QUICKER.get(type(condition), SomeValue)(predicate, condition)
        case Inverse(predicate):
            return SomeHolder(predicate, condition)
        case Alternatives(options):
            return any_of(some(option, condition) for option in options)
        case Steps(steps):
            for step in reversed(steps):
                condition = some(step, condition)
            return condition


def every(path: Path, condition: Condition) -> Condition:
    return negation(some(path, negation(condition)))


def at_least(count: int, path: Path, condition: Condition) -> Condition:
    if count == 0:
        return TRUE
    return some(path, condition) if count == 1 else AtLeast(count, path, condition)
