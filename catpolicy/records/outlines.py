"""The outline of a field: its tag, its indicators and its subfield codes, and whether all is ASCII.

A file has millions of fields, but only some thousands of outlines. So whatever follows from an outline is
worked out once.
"""

from functools import cached_property

from catpolicy.base.memo import Memo
from catpolicy.marc.record import DELIMITER, Marc
from catpolicy.marc.skeletons import Skeleton, skeletons_of
from catpolicy.rdf import TYPE, named
from catpolicy.records.declarations import first_outcome
from catpolicy.records.field_facts import FieldNode
from catpolicy.records.field_readings import follows_from_outline
from catpolicy.records.profile import profile
from catpolicy.shacl.terms import Values

_SCRIPT = "script"


class Outline:
    """What is known of every field with this outline."""

    def __init__(self, skeleton: Skeleton) -> None:
        tag, is_ascii, indicators, codes = skeleton
        self.tag, self.codes, self._is_ascii = tag, codes, is_ascii
        self._bare_field = FieldNode((0, ""), 0, tag, DELIMITER.join([indicators, *codes]))
        self.values = Memo(self._values).__getitem__

    def has(self, predicate: str) -> bool:
        fact = profile().field_fact(predicate, self.tag)
        is_plain = fact is not None and not fact.reading and not fact.condition.facts
        return fact is not None and is_plain and fact.place.is_among(self.codes)

    @cached_property
    def heading_classes(self) -> Values:
        """What a record is that has this field as its heading."""
        iri = first_outcome(profile().heading_classes, self._bare_field)
        return (named(iri),) if iri else ()

    def _values(self, predicate: str) -> Values | None:
        fact = profile().field_fact(predicate, self.tag)
        if predicate == TYPE or fact is None or follows_from_outline(fact):
            return self._bare_field[predicate]
        if self._is_ascii and fact.reading == _SCRIPT and not fact.condition.facts:
            return self._bare_field[predicate]
        return None if fact.place.is_among(self.codes) else ()


def outlines_of(record: Marc) -> list[Outline]:
    """Of each field."""
    return list(map(_outline, skeletons_of(record)))


_outline = Memo[str, Outline](lambda text: Outline(Skeleton.read(text))).__getitem__
