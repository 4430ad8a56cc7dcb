"""Conditions on a value, and the ways to join them.

A condition can be evaluated in part: `given` some of a node's facts, it gives what is left to test.
Conditions are made by functions that simplify them, and that give one object for equal ones.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import filterfalse
from typing import Protocol, TypeVar

from catpolicy.rdf import Graph, Node, Value
from catpolicy.shacl.terms import Data, Values

N = TypeVar("N", bound=Node)
NO_GRAPH = Graph()
shared = lru_cache(maxsize=2**14)
"""For a function that makes conditions. One that has been forgotten is merely made again."""


class Knowledge(Protocol):
    """What is known of a node that is not at hand."""

    def values(self, predicate: str) -> Values | None:
        """None if they are not known."""

    def has(self, predicate: str) -> bool:
        """Whether it is sure to have some value."""


class Condition(ABC):
    __slots__ = ()

    @abstractmethod
    def holds(self, value: Value, data: Data, /) -> bool: ...

    def select(self, nodes: Sequence[N], data_of: Callable[[N], Data]) -> Sequence[N]:
        """The nodes of which it holds, in any order. This is faster than asking of each."""
        holds = self.holds
        return [node for node in nodes if holds(node, data_of(node))]

    def those_meeting(self, texts: set[str]) -> set[str]:
        """Of some plain strings, if it does not read the graph."""
        return {text for text in texts if self.holds(text, NO_GRAPH)}

    def given(self, known: Knowledge) -> "Condition":
        """A condition, often simpler, that holds of just the same nodes among those that fit `known`."""
        return self

    @property
    def reads_graph(self) -> bool:
        """Whether it needs more than the value and what the value points to."""
        return False


@dataclass(eq=False, slots=True)
class Constant(Condition):
    truth: bool

    def holds(self, value: Value, data: Data) -> bool:
        return self.truth

    def select(self, nodes: Sequence[N], data_of: Callable[[N], Data]) -> Sequence[N]:
        return nodes if self.truth else []


TRUE, FALSE = Constant(True), Constant(False)


@dataclass(eq=False, slots=True)
class Not(Condition):
    part: Condition

    def holds(self, value: Value, data: Data) -> bool:
        return not self.part.holds(value, data)

    def select(self, nodes: Sequence[N], data_of: Callable[[N], Data]) -> Sequence[N]:
        return list(filterfalse(set(self.part.select(nodes, data_of)).__contains__, nodes))

    def those_meeting(self, texts: set[str]) -> set[str]:
        return texts - self.part.those_meeting(texts)

    def given(self, known: Knowledge) -> Condition:
        return negation(self.part.given(known))

    @property
    def reads_graph(self) -> bool:
        return self.part.reads_graph


@dataclass(eq=False, slots=True)
class Joined(Condition):
    parts: tuple[Condition, ...]

    @property
    def reads_graph(self) -> bool:
        return any(part.reads_graph for part in self.parts)


class AllOf(Joined):
    __slots__ = ()

    def holds(self, value: Value, data: Data) -> bool:
        return all(part.holds(value, data) for part in self.parts)

    def select(self, nodes: Sequence[N], data_of: Callable[[N], Data]) -> Sequence[N]:
        for part in self.parts:
            if nodes:
                nodes = part.select(nodes, data_of)
        return nodes

    def given(self, known: Knowledge) -> Condition:
        return all_of(part.given(known) for part in self.parts)


class AnyOf(Joined):
    __slots__ = ()

    def holds(self, value: Value, data: Data) -> bool:
        return any(part.holds(value, data) for part in self.parts)

    def select(self, nodes: Sequence[N], data_of: Callable[[N], Data]) -> Sequence[N]:
        return list({node for part in self.parts for node in part.select(nodes, data_of)})

    def given(self, known: Knowledge) -> Condition:
        return any_of(part.given(known) for part in self.parts)


class OneOf(Joined):
    __slots__ = ()

    def holds(self, value: Value, data: Data) -> bool:
        return [part.holds(value, data) for part in self.parts].count(True) == 1

    def given(self, known: Knowledge) -> Condition:
        return one_of(part.given(known) for part in self.parts)


def constant(truth: bool) -> Condition:
    return TRUE if truth else FALSE


@shared
def negation(condition: Condition) -> Condition:
    if isinstance(condition, Constant):
        return constant(not condition.truth)
    if isinstance(condition, Not):
        return condition.part
    if isinstance(condition, AllOf):
        return any_of(map(negation, condition.parts))
    if isinstance(condition, AnyOf):
        return all_of(map(negation, condition.parts))
    return Not(condition)


def all_of(parts: Iterable[Condition]) -> Condition:
    return _join(AllOf, parts, decisive=FALSE, neutral=TRUE)


def any_of(parts: Iterable[Condition]) -> Condition:
    return _join(AnyOf, parts, decisive=TRUE, neutral=FALSE)


def one_of(parts: Iterable[Condition]) -> Condition:
    listed = list(parts)
    open_parts = [part for part in listed if not isinstance(part, Constant)]
    if TRUE in listed:
        return all_of(map(negation, open_parts)) if listed.count(TRUE) == 1 else FALSE
    return any_of(open_parts) if len(open_parts) < 2 else _joined(OneOf, tuple(open_parts))


def parts_of(condition: Condition, kind: type[Joined]) -> tuple[Condition, ...]:
    """What the condition joins in that way, or else the condition itself."""
    return condition.parts if isinstance(condition, kind) else (condition,)


def rewritten(condition: Condition, rewrite: Callable[[Condition], Condition]) -> Condition:
    """With each of the conditions that it joins or negates replaced by what `rewrite` gives."""
    if isinstance(condition, Not):
        return negation(rewritten(condition.part, rewrite))
    if isinstance(condition, Joined):
        join = {AllOf: all_of, AnyOf: any_of, OneOf: one_of}[type(condition)]
        return join([rewritten(part, rewrite) for part in condition.parts])
    return rewrite(condition)


def leaves(condition: Condition) -> list[Condition]:
    """The conditions that it joins or negates, at any depth."""
    if isinstance(condition, Not):
        return leaves(condition.part)
    if isinstance(condition, Joined):
        return [leaf for part in condition.parts for leaf in leaves(part)]
    return [condition]


def _join(kind: type[Joined], parts: Iterable[Condition], decisive: Constant, neutral: Constant) -> Condition:
    kept: dict[Condition, None] = {}
    for part in parts:
        if part is decisive:
            return decisive
        if part is not neutral:
            kept.update(dict.fromkeys(parts_of(part, kind)))
    if len(kept) > 1:
        return _joined(kind, tuple(kept))
    return next(iter(kept), neutral)


@shared
def _joined(kind: type[Joined], parts: tuple[Condition, ...]) -> Condition:
    return kind(parts)
