"""The rules of the MARC format for one day and scope, and the places in a record that break them."""

import re
from collections import Counter
from datetime import date
from functools import cache, cached_property
from typing import NamedTuple

from catpolicy.base.memo import Memo
from catpolicy.checks.format_rules import Flaw, FormatRule, rules_of
from catpolicy.checks.format_settings import Tolerance, format_settings
from catpolicy.evidence.marc_format import (
    CONTROL_PREFIX,
    FIELD,
    FIRST_INDICATOR,
    SECOND_INDICATOR,
    SUBFIELD,
    FormatField,
    format_fields,
)
from catpolicy.marc.location import LEADER
from catpolicy.marc.record import FIXED_DATA_LENGTH, Lack, composed
from catpolicy.rdf import CP, lexical
from catpolicy.records.field_facts import FieldNode
from catpolicy.records.field_readings import subfield_finder
from catpolicy.records.outlines import Outline
from catpolicy.records.record_facts import RecordNode

FIXED_DATA = "008"
UNKNOWN_TAG = FormatRule(Flaw.UNDEFINED, "XXX", FIELD)
SCRIPT, NON_LATIN = CP + "script", "non-Latin"
_CONTROL = "w"
_MADE_UP_008 = Lack.FIXED_DATA  # an enum is slow to look into for every record
_control_subfields = subfield_finder(_CONTROL)
_FACTS = {FIRST_INDICATOR: "indicator1", SECOND_INDICATOR: "indicator2", SUBFIELD: "subfieldCodes"}


class Breach(NamedTuple):
    rule: FormatRule
    field: FieldNode | None = None
    """None for a position of the leader or the 008, and for a field that is repeated."""


class _Suspicion(NamedTuple):
    """What an outline says against a field."""

    rules: list[FormatRule]
    """It breaks these, unless its script spares it."""
    control_block: str = ""
    """If it has a $w, the block of tags whose rules judge that."""


def fact_of(rule: FormatRule) -> str:
    """The property whose values the rule's pattern is for, without its prefix."""
    if rule.part.startswith(CONTROL_PREFIX):
        return "subfield_w"
    if rule.positions:
        return "leader" if rule.tag == LEADER else "fixedData"
    return "repeatedSubfield" if rule.flaw is Flaw.REPEATED else _FACTS[rule.part]


def is_about_record(rule: FormatRule) -> bool:
    if rule.part == FIELD:
        return rule.flaw is Flaw.REPEATED
    return rule.tag in (LEADER, FIXED_DATA)


class FormatTable:
    """The rules of a tag are made when a record first has it."""

    def __init__(self, day: date, tolerances: tuple[Tolerance, ...]) -> None:
        self.day, self._tolerances = day, tolerances
        self._rules = Memo(self._rules_of)
        self._is_single = Memo(self._is_single_tag).__getitem__
        self._suspicion = Memo(self._suspicion_of).__getitem__
        self._broken_controls = Memo(self._rules_broken_by_controls)
        self._broken_positions = Memo(self._breaches_by_positions)

    @cached_property
    def rules(self) -> list[FormatRule]:
        return [UNKNOWN_TAG, *(rule for tag in format_fields() for rule in self._rules[tag])]

    def tags_of(self, rule: FormatRule) -> list[str]:
        if not rule.part.startswith(CONTROL_PREFIX):
            return [rule.tag]
        return [tag for tag in defined_tags() if tag[0] == rule.tag[0] and _has_control_subfield(tag)]

    def breaches(self, record: RecordNode) -> list[Breach]:
        marc = record.marc
        singles = list(filter(self._is_single, marc.tags))
        found = _repeated_fields(singles) if len(set(singles)) < len(singles) else []
        is_in_doubt = _MADE_UP_008 in marc.lacks or (found and len(record[CP + "fixedData"]) > 1)
        fixed_data = "" if is_in_doubt else composed(record.fixed_data)
        found += self._broken_positions[marc.leader[5:12], marc.leader[17:], fixed_data[6:]]
        suspicions = list(map(self._suspicion, record.outlines))
        for at, suspicion in enumerate(suspicions) if any(suspicions) else ():
            if suspicion:
                found += self._breaches_by_field(suspicion, record, at)
        return found

    def _breaches_by_field(self, suspicion: _Suspicion, record: RecordNode, at: int) -> list[Breach]:
        broken = [rule for rule in suspicion.rules if not _spares(rule, record.field(at))]
        if suspicion.control_block:
            texts = _control_subfields(record.marc.contents[at])
            broken += self._broken_controls[suspicion.control_block, *texts]
        return [Breach(rule, record.field(at)) for rule in broken]

    def _rules_of(self, tag: str) -> list[FormatRule]:
        field = format_fields().get(tag)
        return rules_of(field, self.day, self._tolerances) if field else []

    def _is_single_tag(self, tag: str) -> bool:
        return FormatRule(Flaw.REPEATED, tag, FIELD) in self._rules[tag]

    def _suspicion_of(self, outline: Outline) -> _Suspicion | None:
        tag = outline.tag
        if tag not in defined_tags():
            return None if re.search(format_settings().local_tags, tag) else _Suspicion([UNKNOWN_TAG])
        rules = [rule for rule in self._rules[tag] if not is_about_record(rule) and _breaks(outline, rule)]
        has_control = _CONTROL in outline.codes and _has_control_subfield(tag)
        return _Suspicion(rules, f"{tag[0]}XX" if has_control else "") if rules or has_control else None

    def _rules_broken_by_controls(self, key: tuple[str, ...]) -> list[FormatRule]:
        block, *texts = key
        return [
            rule for rule in self._rules[block] if any(rule.is_broken_by(composed(each)) for each in texts)
        ]

    def _breaches_by_positions(self, codes: tuple[str, ...]) -> list[Breach]:
        """The leader's lengths and the 008's date are left out, so that records share the answer."""
        leader_start, leader_end, fixed_codes = codes
        texts = {LEADER: f"00000{leader_start}00000{leader_end}", FIXED_DATA: f"000000{fixed_codes}"}
        if len(texts[FIXED_DATA]) != FIXED_DATA_LENGTH:  # its codes cannot be told apart
            del texts[FIXED_DATA]
        rules = [rule for tag in texts for rule in self._rules[tag] if rule.positions]
        return [Breach(rule) for rule in rules if rule.is_broken_by(texts[rule.tag])]


@cache
def defined_tags() -> dict[str, FormatField]:
    return {tag: field for tag, field in format_fields().items() if tag.isdigit()}


def _has_control_subfield(tag: str) -> bool:
    elements = format_fields()[tag].elements
    return any(each.part == SUBFIELD and _CONTROL in each.codes for each in elements)


def _repeated_fields(tags: list[str]) -> list[Breach]:
    return [
        Breach(FormatRule(Flaw.REPEATED, tag, FIELD)) for tag, count in Counter(tags).items() if count > 1
    ]


def _breaks(outline: Outline, rule: FormatRule) -> bool:
    if rule.part == FIELD:
        return True
    return any(rule.is_broken_by(lexical(each)) for each in outline.values(CP + fact_of(rule)) or ())


def _spares(rule: FormatRule, field: FieldNode) -> bool:
    return rule.spares_non_latin and NON_LATIN in field[SCRIPT]
