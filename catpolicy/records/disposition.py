"""A record's file, classes and reason to be skipped. Records that are alike share them."""

from dataclasses import dataclass, field
from functools import cache

from catpolicy.marc.location import LEADER
from catpolicy.rdf import named
from catpolicy.records.declarations import Condition, Fact, first_outcome
from catpolicy.records.profile import profile
from catpolicy.records.record_readings import RecordReader, record_reader
from catpolicy.records.record_view import RecordView
from catpolicy.shacl.terms import Values

_MOST_REMEMBERED = 2**13
_SETTLED_READINGS = ("file", "skip reason", "lacks", "heading tag", "categories", "category evidence")
_SETTLED_POSITIONS = {LEADER: {*range(5, 12), *range(17, 24)}, "008": set(range(6, 40))}
"""All but the lengths and the date, which few records share."""


@dataclass(eq=False, slots=True)
class Disposition:
    """Records share one if they agree in every fact that `is_settled`, leaving their categories aside."""

    file: str
    skip_reason: str
    is_authority: bool
    is_deleted: bool
    is_established: bool
    classes: dict[tuple[tuple[str, ...], str], Values] = field(default_factory=dict)


_dispositions: dict[tuple[object, ...], Disposition] = {}


def disposition_of(record: RecordView) -> Disposition:
    leader, heading = record.marc.leader, record.heading
    key: tuple[object, ...] = (
        leader[5:12],
        leader[17:],
        record.fixed_data[6:] or _length_of_008(record),
        record.marc.lacks,
        None if heading is None else heading.tag,
    )
    for read in _other_readers():
        key += (read(record),)
    disposition = _dispositions.get(key)
    if disposition is None:
        if len(_dispositions) == _MOST_REMEMBERED:
            _dispositions.clear()
        disposition = _dispositions[key] = _work_out(record)
    return disposition


def classes_of_record(record: RecordView, disposition: Disposition) -> Values:
    found = record.categorization
    key = (found.categories, found.evidence)
    if key not in disposition.classes:
        iris = [rule.outcome for rule in profile().record_classes if rule.condition.holds(record)]
        disposition.classes[key] = tuple(map(named, dict.fromkeys(iris)))
    return disposition.classes[key]


def is_settled(fact: Fact) -> bool:
    """Whether records with one disposition and the same categories are sure to agree in the fact."""
    return _follows_from_codes(fact) or fact.iri in _other_facts_in_rules()


def _length_of_008(record: RecordView) -> int | None:
    """For one that ends before its codes begin."""
    return len(record.fixed_data) if "008" in record.marc.tags else None


def _work_out(record: RecordView) -> Disposition:
    record.file = first_outcome(profile().files, record)  # the next rules may ask for it
    record.skip_reason = first_outcome(profile().skipped, record)
    is_deleted, is_established = profile().deleted.holds(record), profile().established.holds(record)
    is_authority = bool(profile().authority_types.fullmatch(record.marc.leader[6]))
    return Disposition(record.file, record.skip_reason, is_authority, is_deleted, is_established)


def _follows_from_codes(fact: Fact) -> bool:
    if fact.condition != Condition():
        return False
    if fact.reading == "length":
        return fact.place.tag == "008"
    if fact.reading:
        return fact.reading in _SETTLED_READINGS
    settled = _SETTLED_POSITIONS.get(fact.place.tags[0], set())
    return bool(fact.place.positions) and settled.issuperset(fact.place.positions)


@cache
def _other_facts_in_rules() -> dict[str, Fact]:
    named_in_rules = dict.fromkeys(iri for condition in profile().conditions for iri in condition.facts)
    facts = filter(None, map(profile().record_fact, named_in_rules))
    return {fact.iri: fact for fact in facts if not _follows_from_codes(fact)}


@cache
def _other_readers() -> list[RecordReader]:
    return list(map(record_reader, _other_facts_in_rules().values()))
