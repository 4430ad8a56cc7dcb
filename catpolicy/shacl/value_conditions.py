"""Conditions on one value by itself."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from catpolicy.rdf import TYPE, Value, lexical
from catpolicy.shacl import terms
from catpolicy.shacl.logic import FALSE, TRUE, Condition, Knowledge, constant, shared
from catpolicy.shacl.terms import Data, NodeKind, Relation


@dataclass(eq=False, slots=True)
class Among(Condition):
    members: frozenset[Value]

    def holds(self, value: Value, data: Data) -> bool:
        return value in self.members

    def those_meeting(self, texts: set[str]) -> set[str]:
        return texts & self.members


@dataclass(eq=False, slots=True)
class Matches(Condition):
    pattern: re.Pattern[str]

    def holds(self, value: Value, data: Data) -> bool:
        if type(value) is str:
            return self.pattern.search(value) is not None
        return terms.has_text(value) and self.pattern.search(lexical(value)) is not None

    def those_meeting(self, texts: set[str]) -> set[str]:
        return set(filter(self.pattern.search, texts))


@dataclass(eq=False, slots=True)
class Compares(Condition):
    relation: Relation
    bound: date | Decimal

    def holds(self, value: Value, data: Data) -> bool:
        size = value if type(value) is date else terms.magnitude(value)
        return type(size) is type(self.bound) and self.relation(size, self.bound)


@dataclass(eq=False, slots=True)
class InstanceOf(Condition):
    kind: Value

    def holds(self, value: Value, data: Data) -> bool:
        return self.kind in terms.classes_of(value)

    def given(self, known: Knowledge) -> Condition:
        types = known.values(TYPE)
        return self if types is None else constant(self.kind in terms.with_superclasses(types))


@dataclass(eq=False, slots=True)
class OfKind(Condition):
    kinds: frozenset[str]

    def holds(self, value: Value, data: Data) -> bool:
        return terms.node_kind(value) in self.kinds

    def given(self, known: Knowledge) -> Condition:
        """Only a node has facts to be known, and it is no literal."""
        return TRUE if self.kinds >= {NodeKind.IRI, NodeKind.BLANK_NODE} else self


@dataclass(eq=False, slots=True)
class Passes(Condition):
    """For the constraints that are too rare to need a class of their own."""

    test: Callable[[Value], bool]

    def holds(self, value: Value, data: Data) -> bool:
        return self.test(value)


@shared
def among(members: frozenset[Value]) -> Condition:
    return Among(members) if members else FALSE


matches = shared(Matches)
compares = shared(Compares)
instance_of = shared(InstanceOf)
of_kind = shared(OfKind)
