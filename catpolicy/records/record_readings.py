"""The ways in which a fact is read from a record. The profile names them after `as`."""

import re
from collections.abc import Callable
from functools import lru_cache
from itertools import compress, count
from string import digits

from catpolicy.base.memo import Memo
from catpolicy.evidence.mapping import link
from catpolicy.marc.headings import display
from catpolicy.marc.location import LEADER
from catpolicy.rdf import Value, integer
from catpolicy.records.declarations import Condition, Fact
from catpolicy.records.field_facts import FieldNode
from catpolicy.records.field_readings import distinct, refuse_unknown_readings, subfield_finder
from catpolicy.records.places import Place
from catpolicy.records.profile import Profile
from catpolicy.records.record_view import RecordView
from catpolicy.shacl.terms import Values

RecordReader = Callable[[RecordView], Values]


def record_reader(fact: Fact) -> RecordReader:
    read = _SIMPLE_READINGS.get(fact.reading) or _READINGS[fact.reading](fact)
    if fact.condition == Condition():
        return read
    return lambda record: read(record) if fact.condition.holds(record) else ()


def check_record_readings(profile: Profile) -> None:
    refuse_unknown_readings(list(profile.record_facts.values()), [*_SIMPLE_READINGS, *_READINGS])


def _present(value: Value | None) -> Values:
    return (value,) if value else ()


def _as_written(fact: Fact) -> RecordReader:
    """Some positions, some subfields or a whole control field."""
    place, tag = fact.place, fact.place.tags[0]
    if place.positions:
        return _positions(place)
    if place.codes:
        find = subfield_finder(place.codes)
        return lambda record: distinct(
            [text.strip() for each in record.marc.every(tag) for text in find(each)]
        )
    if tag == LEADER:
        return lambda record: (record.marc.leader,)
    return lambda record: distinct(record.marc.every(tag))


def _positions(place: Place) -> RecordReader:
    start, stop, tag = place.positions.start, place.positions.stop, place.tags[0]

    def read(record: RecordView) -> Values:
        text = record.marc.leader if tag == LEADER else record.marc.first(tag)
        return (text[start:stop],) if len(text) >= stop else ()

    return read


def _length(fact: Fact) -> RecordReader:
    """Of the first such field, as text, like the codes that it is tested with."""
    tag = fact.place.tags[0]
    return lambda record: (str(len(record.marc.first(tag))),) if tag in record.marc.tags else ()


def _codes(fact: Fact) -> RecordReader:
    """Subfields of the first such field, whatever their case and closing punctuation."""
    tag, find = fact.place.tags[0], subfield_finder(fact.place.codes)

    @lru_cache(maxsize=2**12)
    def codes_in(content: str) -> Values:
        return distinct([text.strip(" .").lower() for text in find(content)])

    return lambda record: codes_in(record.marc.first(tag))


def _text(fact: Fact) -> RecordReader:
    tag = fact.place.tags[0]
    return lambda record: distinct([display(each) for each in record.marc.every(tag)])


def _fields(fact: Fact) -> Callable[[RecordView], tuple[FieldNode, ...]]:
    if block := fact.place.block:
        return lambda record: record.block(block)
    covers = Memo(fact.place.covers).__getitem__

    def read(record: RecordView) -> tuple[FieldNode, ...]:
        places = compress(count(), map(covers, record.marc.tags))
        return tuple(map(record.field, places))

    return read


def _repeating_fields(fact: Fact) -> RecordReader:
    fields_of = _fields(fact)

    def read(record: RecordView) -> Values:
        fields = fields_of(record)
        if len(fields) < 2:
            return ()
        seen, repeating = set(), []
        for field in fields:
            form = tuple([field[iri] for iri in fact.compared])
            if form in seen and all(form):
                repeating.append(field)
            seen.add(form)
        return tuple(repeating)

    return read


def _fields_with_characters(fact: Fact) -> RecordReader:
    fields_of, search = _fields(fact), re.compile(f"[{re.escape(fact.characters)}]").search

    def read(record: RecordView) -> Values:
        text = "".join(record.marc.contents)
        for character in fact.characters:
            if character in text:
                return tuple(each for each in fields_of(record) if search(each.content))
        return ()

    return read


def _lccn_prefix(record: RecordView) -> Values:
    prefix = record.lccn.rstrip(digits)
    if prefix and not prefix.isalpha():
        prefix = re.split("[^a-z]", prefix, maxsplit=1)[0]
    return (prefix,) if prefix else ()


_SIMPLE_READINGS: dict[str, RecordReader] = {
    "id": lambda record: (record.record_id,),
    "serial": lambda record: (integer(record.serial),),
    "lccn": lambda record: _present(record.lccn),
    "lccn prefix": _lccn_prefix,
    "file": lambda record: (record.file,),
    "skip reason": lambda record: _present(record.skip_reason),
    "lacks": lambda record: tuple(map(str, record.marc.lacks)),
    "day made": lambda record: _present(record.created),
    "day changed": lambda record: _present(record.updated),
    "categories": lambda record: tuple(link("category", id) for id in record.categorization.categories),
    "category evidence": lambda record: _present(str(record.categorization.evidence)),
    "tags": lambda record: tuple(dict.fromkeys(record.marc.tags)),
    "heading tag": lambda record: () if record.heading is None else (record.heading.tag,),
    "heading text": lambda record: () if record.heading is None else (record.heading.shown,),
}
_READINGS: dict[str, Callable[[Fact], RecordReader]] = {
    "": _as_written,
    "length": _length,
    "codes": _codes,
    "text": _text,
    "fields": _fields,
    "repeating fields": _repeating_fields,
    "fields with characters": _fields_with_characters,
}
