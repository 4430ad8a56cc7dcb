"""A field as an RDF node. Each fact is worked out when it is first asked for."""

from collections.abc import Iterable
from functools import partial

from catpolicy.base.memo import Memo
from catpolicy.marc.headings import subfield_codes
from catpolicy.marc.normalization import Comparison
from catpolicy.marc.record import subfields
from catpolicy.rdf import CP, TYPE, Triple, Value, lexical, named
from catpolicy.records.declarations import Fact
from catpolicy.records.field_readings import FieldReader, field_reader, follows_from_outline
from catpolicy.records.field_view import FieldView
from catpolicy.records.profile import SUBFIELD_CODES, profile
from catpolicy.shacl.terms import Values

Facts = list[tuple[str, Values]]
"""The values of each of some properties. There may be none."""
_FORMS = {Comparison.ORIGINAL: CP + "normalized", Comparison.REVISED: CP + "revisedForm"}


class FieldNode(FieldView):
    __slots__ = ()

    def __missing__(self, predicate: str) -> Values:
        self[predicate] = found = _READERS[predicate][self.tag](self)
        return found

    def triples(self) -> list[Triple]:
        facts = [*self.shared_facts(), *self.own_facts(subfield_codes(self.content))]
        return [(self, predicate, value) for predicate, values in facts for value in values]

    def shared_facts(self) -> Facts:
        """Those that are the same for every field with its outline."""
        return [(predicate, self[predicate]) for predicate in _SHARED_PREDICATES[self.tag]]

    def own_facts(self, codes: str) -> Facts:
        """All the others. `codes` are those of its subfields, as its outline has them."""
        return [(predicate, read(self)) for predicate, read in _OWN_READERS[self.tag, codes]]

    def key(self, rules: Comparison) -> str:
        """What the field is compared by. Empty if it is no heading or reference, or has no text."""
        form = _FORMS[rules]
        found = self.get(form) or _READERS[form][self.tag](self)  # seldom asked twice, so not stored
        return str(found[0]) if found else ""

    @property
    def normalized(self) -> str:
        return self.key(Comparison.ORIGINAL)

    def subfield_of(self, predicate: str, value: Value) -> str | None:
        """The code of the subfield that one value of a fact came from, if it came from one."""
        fact = profile().field_fact(predicate, self.tag)
        if fact is None or not (fact.place.codes or fact.characters):
            return None
        if len(fact.place.codes) == 1:
            return fact.place.codes
        if fact.compared:  # its values are codes
            return lexical(value)
        holders = (code for code, held in subfields(self.content) if _gives(fact, code, held, lexical(value)))
        return next(holders, None)


def read_together(fields: Iterable[FieldNode], predicate: str) -> None:
    """Work out one fact of many fields, which is faster than when each is asked for it."""
    readers = _READERS[predicate]
    for field in fields:
        if predicate not in field:
            field[predicate] = readers[field.tag](field)


def _gives(fact: Fact, code: str, held: str, value: str) -> bool:
    """Whether a subfield is where a value of the fact comes from."""
    if fact.characters:
        return value in held
    return code in fact.place.codes and value == held


def _reader(predicate: str, tag: str) -> FieldReader:
    if predicate == TYPE:
        classes = tuple(named(each.iri) for each in profile().field_classes if each.place.covers(tag))
        return lambda field: classes
    fact = profile().field_fact(predicate, tag)
    return field_reader(fact) if fact else _nothing


def _nothing(field: FieldView) -> Values:
    return ()


def _shared_predicates(tag: str) -> list[str]:
    facts = [fact for fact in profile().field_facts if fact.place.covers(tag)]
    return [TYPE, *(fact.iri for fact in facts if follows_from_outline(fact))]


def _own_readers(tag: str, codes: str) -> list[tuple[str, FieldReader]]:
    """Most facts are of other tags, or of subfields that the field does not have."""
    facts = [fact for fact in profile().field_facts if not follows_from_outline(fact)]
    predicates = [fact.iri for fact in facts if fact.place.covers(tag) and fact.place.is_among(codes)]
    predicates += [profile().subfields_by_code.iri + code for code in SUBFIELD_CODES if code in codes]
    return [(predicate, _READERS[predicate][tag]) for predicate in predicates]


_READERS = Memo[str, dict[str, FieldReader]](lambda predicate: Memo(partial(_reader, predicate), 2**9))
_SHARED_PREDICATES = Memo(_shared_predicates)
_OWN_READERS = Memo[tuple[str, str], list[tuple[str, FieldReader]]](lambda key: _own_readers(*key))
