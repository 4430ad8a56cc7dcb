"""The profile: which facts a record has, where each comes from, and how records are sorted."""

import re
from dataclasses import dataclass
from datetime import date
from functools import cache, cached_property
from string import ascii_lowercase, digits
from typing import Any

import yaml

from catpolicy.base.errors import CatpolicyError, did_you_mean
from catpolicy.base.files import data_folder
from catpolicy.marc.location import Location
from catpolicy.marc.normalization import Comparison
from catpolicy.rdf import expand
from catpolicy.records.declarations import Clues, Condition, Fact, Part, Patterns, Rule
from catpolicy.records.places import Place

PROFILE_FILE = "ontology/profile.yaml"
SUBFIELD_CODES = ascii_lowercase + digits
_TAG = re.compile("[0-9A-Za-z]{3}")
_RULE_KEYS = ("is", "when", "unless", "means")
_FACT_KEYS = ("name", "as", "at", "means", "when", "unless", "pattern", "characters", "compare")
_Entry = dict[str, Any]


@dataclass(frozen=True)
class Profile:
    files: list[Rule]
    authority_types: re.Pattern[str]
    bibliographic_types: re.Pattern[str]
    """Both are patterns of Leader/06."""
    skipped: list[Rule]
    deleted: Condition
    established: Condition
    record_classes: list[Rule]
    heading_classes: list[Rule]
    field_classes: list[Fact]
    record_facts: dict[str, Fact]
    field_facts: list[Fact]
    """A fact may be listed twice, for different tags."""
    fields_by_tag: Fact
    subfields_by_code: Fact
    leading_parts: dict[Part, list[Place]]
    revised_comparison_from: date
    first_year: int
    lc_collections: dict[str, str]
    """By the prefix of an LCCN."""
    clues: Clues

    @cached_property
    def record_class_iris(self) -> frozenset[str]:
        return frozenset(rule.outcome for rule in (*self.record_classes, *self.heading_classes))

    @cached_property
    def field_fact_iris(self) -> frozenset[str]:
        subfields = [self.subfields_by_code.iri + code for code in SUBFIELD_CODES]
        return frozenset([*subfields, *(fact.iri for fact in self.field_facts)])

    @cached_property
    def terms(self) -> frozenset[str]:
        """Every class and fact, but for the open family of fields by tag."""
        field_classes = {each.iri for each in self.field_classes}
        return self.record_class_iris.union(field_classes, self.record_facts, self.field_fact_iris)

    @cached_property
    def conditions(self) -> list[Condition]:
        """Those that sort a record."""
        rules = (*self.files, *self.skipped, *self.record_classes)
        return [self.deleted, self.established, *(rule.condition for rule in rules)]

    def knows(self, iri: str) -> bool:
        return iri in self.terms or self.record_fact(iri) is not None

    def record_fact(self, iri: str) -> Fact | None:
        tag = iri.removeprefix(self.fields_by_tag.iri)
        if tag != iri and _TAG.fullmatch(tag):
            return Fact(iri, "fields", Place((tag,), is_exact=True))
        return self.record_facts.get(iri)

    def field_fact(self, iri: str, tag: str) -> Fact | None:
        code = self.subfield_code(iri)
        if code:
            return Fact(iri, "", Place((tag,), code)) if self.subfields_by_code.place.covers(tag) else None
        return next((fact for fact in self.field_facts if fact.iri == iri and fact.place.covers(tag)), None)

    def place_of_fields(self, iri: str) -> Place | None:
        """Where the fields are that the fact leads to, if it leads to all the fields there."""
        fact = self.record_fact(iri)
        return fact.place if fact and fact.reading == "fields" and not fact.condition.facts else None

    def fact_at(self, place: str) -> str | None:
        """The fact that gives what stands at a place, such as '008/29', unchanged."""
        plain = (fact for fact in self.record_facts.values() if not fact.reading)
        return next((fact.iri for fact in plain if str(fact.place) == place), None)

    def place_of(self, iri: str) -> Location | None:
        """Where a fact comes from, as far as that is the same in every record."""
        code = self.subfield_code(iri)
        if code:
            return Location(subfield=code)
        fact = self.record_fact(iri)
        facts = [fact] if fact else [each for each in self.field_facts if each.iri == iri]
        if len(facts) != 1 or facts[0].place.location == Location():
            return None
        return facts[0].place.location

    def comparison_on(self, day: date | None) -> Comparison:
        """With no day, the present rules."""
        if day is not None and day < self.revised_comparison_from:
            return Comparison.ORIGINAL
        return Comparison.REVISED

    def subfield_code(self, iri: str) -> str:
        is_subfield = iri[:-1] == self.subfields_by_code.iri and iri[-1] in SUBFIELD_CODES
        return iri[-1] if is_subfield else ""


@cache
def profile() -> Profile:
    return read_profile((data_folder("ontology") / "profile.yaml").read_text("utf-8"))


def read_profile(text: str) -> Profile:
    try:
        found = _profile(yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader)))
        _refuse_unknown_facts(found)
    except KeyError as error:
        raise CatpolicyError(f"{PROFILE_FILE}: the key or prefix {error} is missing. Add it.") from error
    except (ValueError, re.error, yaml.YAMLError) as error:
        raise CatpolicyError(f"{PROFILE_FILE}: {error}") from error
    return found


def _profile(data: _Entry) -> Profile:
    record_facts = map(_fact, data["record facts"])
    return Profile(
        files=[_rule(each) for each in data["files"]],
        authority_types=re.compile(data["record types"]["authority"]),
        bibliographic_types=re.compile(data["record types"]["bibliographic"]),
        skipped=[_rule(each) for each in data["skipped"]],
        deleted=_condition(data["deleted"]),
        established=_condition(data["established"]),
        record_classes=[_class_rule(each) for each in data["record classes"]],
        heading_classes=[_class_rule(each) for each in data["heading classes"]],
        field_classes=[_fact(each) for each in data["field classes"]],
        record_facts={fact.iri: fact for fact in record_facts},
        field_facts=[_fact(each) for each in data["field facts"]],
        fields_by_tag=_fact(data["fields by tag"]),
        subfields_by_code=_fact(data["subfields by code"]),
        leading_parts={part: [Place.parse(each) for each in data["leading parts"][part]] for part in Part},
        revised_comparison_from=date.fromisoformat(data["revised comparison from"]),
        first_year=int(data["first year"]),
        lc_collections={each: name for name, prefixes in data["lc collections"].items() for each in prefixes},
        clues=_clues(data["category clues"]),
    )


def _fact(entry: _Entry) -> Fact:
    _refuse_unknown_keys(entry, _FACT_KEYS)
    return Fact(
        iri=expand(entry["name"]),
        reading=entry.get("as", ""),
        place=Place.parse(entry["at"]) if "at" in entry else Place(),
        meaning=entry.get("means", ""),
        condition=_condition(entry),
        pattern=entry.get("pattern", ""),
        characters=entry.get("characters", ""),
        compared=tuple(map(expand, entry.get("compare", ()))),
    )


def _rule(entry: _Entry) -> Rule:
    _refuse_unknown_keys(entry, _RULE_KEYS)
    return Rule(entry["is"], _condition(entry), entry.get("means", ""))


def _class_rule(entry: _Entry) -> Rule:
    return _rule(entry)._replace(outcome=expand(entry["is"]))


def _condition(entry: _Entry) -> Condition:
    return Condition(_patterns(entry.get("when", {})), _patterns(entry.get("unless", {})))


def _patterns(entry: dict[str, str]) -> Patterns:
    return tuple((expand(fact), re.compile(pattern, re.DOTALL)) for fact, pattern in entry.items())


def _clues(entry: _Entry) -> Clues:
    broader, qualifier, words = entry["broader term"], entry["qualifier"], entry["name words"]
    return Clues(
        subdivisions=entry["subdivisions"],
        terms=Place.parse(entry["terms"]),
        broader_term=Place.parse(broader["at"]),
        broader_relation=broader["relation"],
        broader_place=broader["place"],
        no_qualifier_in=tuple(qualifier["not of"].split()),
        no_qualifier_with=qualifier["not with"],
        words_in=tuple(words["of"].split()),
        no_words_with=words["not with"],
        linking_words=tuple(words["linking words"]),
        longest_term=int(words["longest"]),
    )


def _refuse_unknown_keys(entry: _Entry, keys: tuple[str, ...]) -> None:
    for key in entry.keys() - keys:
        raise ValueError(f"{key!r} is not a key of {next(iter(entry.values()))}.{did_you_mean(key, keys)}")


def _refuse_unknown_facts(found: Profile) -> None:
    """A condition on a misspelt fact would never hold, and nothing would say so."""
    facts = (*found.record_facts.values(), *found.field_facts)
    conditions = [*found.conditions, *(rule.condition for rule in found.heading_classes)]
    conditions += [fact.condition for fact in facts]
    named = [iri for each in conditions for iri in each.facts]
    for iri in (*named, *(iri for fact in facts for iri in fact.compared)):
        if not found.knows(iri):
            names = [term.rpartition("#")[2] for term in found.terms]
            name = iri.rpartition("#")[2]
            raise ValueError(f"no fact is called {name!r}.{did_you_mean(name, names)}")
