"""A record and its fields as RDF text. Whatever records have in common is put into words once.

It gives the facts of `RecordNode.triples`, and the links, in a fraction of the time.
"""

from collections.abc import Callable, Hashable, Iterator
from functools import cache
from typing import NamedTuple, cast

from catpolicy.base.memo import Memo
from catpolicy.conversion.field_descriptions import FieldDescriber
from catpolicy.conversion.links import links_of_record
from catpolicy.conversion.syntaxes import RECORD, Syntax
from catpolicy.marc.location import LEADER
from catpolicy.rdf import MADS, TYPE, Node, named
from catpolicy.records.declarations import Condition, Fact
from catpolicy.records.disposition import is_settled
from catpolicy.records.field_facts import Facts, FieldNode
from catpolicy.records.profile import profile
from catpolicy.records.record_facts import RecordNode
from catpolicy.records.record_readings import RecordReader, record_reader
from catpolicy.shacl.terms import Values

_MOST_REMEMBERED = 2**13
_AUTHORITY = named(MADS + "Authority")
_ONLY_OF_AN_AUTHORITY = MADS + "hasVariant"
"""MADS/RDF would infer from it that a deprecated authority is a current one."""
_FIELDS, _TAGS, _REPEATING = "fields", "tags", "repeating fields"
_FROM_ITS_PLACE = ("", "text", "codes", _REPEATING)
"""The readings that give nothing if the record has no field at their place."""


class _Likeness(NamedTuple):
    """What is known of all the records that agree in their codes and classes."""

    opening: str
    is_authority: bool
    ruled_out: frozenset[str]
    """The facts that such a record cannot have."""


class _Build(NamedTuple):
    """What is known of all the records with the same tags."""

    closing: str
    field_names: list[str]
    readers: list[tuple[str, RecordReader]]
    """Of the other facts that such a record can have."""


def names_by_position(tags: list[str]) -> list[str]:
    return [str(position) for position in range(1, len(tags) + 1)]


class Describer:
    def __init__(
        self, syntax: Syntax, name_fields: Callable[[list[str]], list[str]] = names_by_position
    ) -> None:
        self._syntax, self._name_fields = syntax, name_fields
        self._fields = FieldDescriber(syntax)
        self._likenesses: dict[Hashable, _Likeness] = {}
        self._builds = Memo(self._build, _MOST_REMEMBERED)

    def describe(self, records: list[RecordNode]) -> Iterator[bytes]:
        """Each with `RECORD` in place of its IRI. Each step is taken for all, which suits the caches."""
        if len(self._likenesses) > _MOST_REMEMBERED:
            self._likenesses.clear()
        likenesses = [self._likenesses.get(each.likeness) or self._new_likeness(each) for each in records]
        builds = [
            self._builds[tuple(record.marc.tags), likeness.ruled_out]
            for record, likeness in zip(records, likenesses, strict=True)
        ]
        own_nodes = list(map(self._own_node, records, likenesses, builds))
        fields = self._fields.describe(records, [build.field_names for build in builds])
        separator = self._syntax.frame.separator.encode()
        return (separator.join([node, *others]) for node, others in zip(own_nodes, fields, strict=True))

    def _own_node(self, record: RecordNode, likeness: _Likeness, build: _Build) -> bytes:
        facts = [(predicate, found) for predicate, read in build.readers if (found := read(record))]
        named_facts = [(predicate, _with_names(values, build.field_names)) for predicate, values in facts]
        own = self._syntax.statements(named_facts + links_of_record(record, likeness.is_authority))
        return f"{likeness.opening}{self._syntax.continuing(RECORD, own)}{build.closing}".encode()

    def _new_likeness(self, record: RecordNode) -> _Likeness:
        is_authority = _AUTHORITY in record[TYPE]
        ruled_out = {fact.iri for fact in _settled_conditions() if not fact.condition.holds(record)}
        if not is_authority:
            ruled_out.add(_ONLY_OF_AN_AUTHORITY)
        node = self._syntax.node(RECORD, self._syntax.statements(record.shared_facts()))
        likeness = _Likeness(node.removesuffix(self._syntax.end_of_node), is_authority, frozenset(ruled_out))
        return self._likenesses.setdefault(record.likeness, likeness)

    def _build(self, key: tuple[tuple[str, ...], frozenset[str]]) -> _Build:
        tags, ruled_out = key
        names = self._name_fields(list(tags))
        by_tag, by_fact = _grouped(tags, names)
        known: Facts = [(profile().fields_by_tag.iri + tag, tuple(nodes)) for tag, nodes in by_tag.items()]
        readers = []
        for fact, read in _own_facts():
            nodes = tuple(by_fact.get(fact.iri, ()))
            if fact.iri in ruled_out or not _is_possible(fact, len(nodes)):
                continue
            if fact.reading in (_FIELDS, _TAGS) and not fact.condition.facts:
                known.append((fact.iri, nodes if fact.reading == _FIELDS else tuple(by_tag)))
            else:
                readers.append((fact.iri, read))
        closing = self._syntax.continuing(RECORD, self._syntax.statements(known)) + self._syntax.end_of_node
        return _Build(closing, names, readers)


def _grouped(tags: tuple[str, ...], names: list[str]) -> tuple[dict[str, list[Node]], dict[str, list[Node]]]:
    """The fields by their tag, and by each fact whose place they are at."""
    by_tag: dict[str, list[Node]] = {}
    by_fact: dict[str, list[Node]] = {}
    for tag, name in zip(tags, names, strict=True):
        node = Node(f"{RECORD}/{name}")
        by_tag.setdefault(tag, []).append(node)
        for iri in _FACTS_AT[tag]:
            by_fact.setdefault(iri, []).append(node)
    return by_tag, by_fact


def _is_possible(fact: Fact, fields_at_its_place: int) -> bool:
    if fact.reading not in _FROM_ITS_PLACE or LEADER in fact.place.tags:
        return True
    return fields_at_its_place >= (2 if fact.reading == _REPEATING else 1)


def _with_names(values: Values, field_names: list[str]) -> Values:
    if type(values[0]) is not FieldNode:
        return values
    fields = cast(tuple[FieldNode, ...], values)
    return tuple([Node(f"{RECORD}/{field_names[field.position - 1]}") for field in fields])


@cache
def _settled_conditions() -> list[Fact]:
    """The facts whose condition holds either of all records with one likeness, or of none."""
    facts = profile().record_facts
    settled = {iri for iri, fact in facts.items() if is_settled(fact)}
    return [fact for fact in facts.values() if fact.condition.facts and settled >= set(fact.condition.facts)]


@cache
def _own_facts() -> list[tuple[Fact, RecordReader]]:
    """Less the conditions that a likeness has settled."""
    facts = [fact for fact in profile().record_facts.values() if not is_settled(fact)]
    facts = [
        fact._replace(condition=Condition()) if fact in _settled_conditions() else fact for fact in facts
    ]
    return [(fact, record_reader(fact)) for fact in facts]


_FACTS_AT = Memo[str, list[str]](lambda tag: [fact.iri for fact, _ in _own_facts() if fact.place.covers(tag)])
