"""Which categories a record belongs to, and on what evidence. It knows no day."""

from collections.abc import Mapping
from enum import StrEnum
from functools import lru_cache
from typing import NamedTuple

from catpolicy.base.text import fold, term_key
from catpolicy.evidence.lexicon import Lexicon
from catpolicy.marc.headings import display, shown_subfields, split_qualifier, subfield_codes
from catpolicy.marc.record import DELIMITER, Marc, subfields, values
from catpolicy.records.identifiers import id_key
from catpolicy.records.name_nouns import NameNouns
from catpolicy.records.profile import profile

__all__ = ["Categorization", "Categorizer", "CategoryEvidence", "id_key"]

_RELATIONSHIP = "w"
_Term = tuple[str, str]
"""Where it stands, and its text."""


class CategoryEvidence(StrEnum):
    NONE = ""
    USER = "user"
    RECORD = "record"
    NAME = "name"


class Categorization(NamedTuple):
    categories: tuple[str, ...] = ()
    evidence: CategoryEvidence = CategoryEvidence.NONE
    clue: str = ""


_NONE = Categorization()


class Categorizer:
    def __init__(self, lexicon: Lexicon, assigned: Mapping[str, tuple[str, ...]]) -> None:
        """`assigned` has the user's categories by `id_key`. An empty tuple says that a record has none."""
        self._terms, self._ambiguous = lexicon.record_terms, lexicon.ambiguous_terms
        self._assigned = assigned
        self._named_by = lru_cache(maxsize=4096)(self._look_up)
        self._clues = clues = profile().clues
        self._term_tag, self._broader_tag = clues.terms.tags[0], clues.broader_term.tags[0]
        self._place_subfield = DELIMITER + clues.broader_place
        self._nouns = NameNouns(lexicon, clues)

    def categorize(self, record_id: str, record: Marc, tag: str, heading: str) -> Categorization:
        given = (
            self._assigned.get(id_key(record_id), record.categories) if self._assigned else record.categories
        )
        if given is not None:
            return Categorization(given, CategoryEvidence.USER)
        if not self._may_show_one(record, tag, heading):
            return _NONE
        codes = set(subfield_codes(heading))
        if not codes.isdisjoint(self._clues.subdivisions):
            return _NONE
        terms = self._terms_in_fields(record) + self._terms_in_qualifier(tag, heading, codes)
        return self._from_terms(terms) or self._from_name(tag, heading, codes) or _NONE

    def is_place(self, qualifier: str) -> bool:
        """Whether a part of a qualifier is a place, rather than a kind of thing, a number or a date."""
        return not (qualifier[0].isdigit() or fold(qualifier) in self._ambiguous or self._named_by(qualifier))

    def _may_show_one(self, record: Marc, tag: str, heading: str) -> bool:
        """A quick look, which rules most records out."""
        if tag in self._clues.words_in or self._term_tag in record.tags:
            return True
        if ")" in heading and tag not in self._clues.no_qualifier_in:
            return True
        return self._broader_tag in record.tags and self._place_subfield in "".join(record.contents)

    def _look_up(self, term: str) -> tuple[str, ...]:
        return () if fold(term) in self._ambiguous else self._terms.get(term_key(term), ())

    def _terms_in_fields(self, record: Marc) -> list[_Term]:
        terms = []
        for content in record.every(self._term_tag):
            terms += [(self._term_tag, term) for term in values(content, self._clues.terms.codes)]
        for content in record.every(self._broader_tag):
            if self._place_subfield in content and (term := self._broader_term(content)):
                terms.append((self._broader_tag, term))
        return terms

    def _broader_term(self, content: str) -> str:
        """Its text, if it is subdivided by place. The order of the subfields does not matter."""
        clues = self._clues
        if not any(code.startswith(clues.broader_relation) for code in values(content, _RELATIONSHIP)):
            return ""
        leading = dict(shown_subfields(content)[:2])
        return leading.get(clues.broader_term.codes, "") if clues.broader_place in leading else ""

    def _terms_in_qualifier(self, tag: str, heading: str, codes: set[str]) -> list[_Term]:
        clues = self._clues
        if (
            ")" not in heading
            or tag in clues.no_qualifier_in
            or not codes.isdisjoint(clues.no_qualifier_with)
        ):
            return []
        known = filter(self._named_by, split_qualifier(display(heading))[1])
        # Only a singular names one thing.
        return [("qualifier", part) for part in known if fold(part) == term_key(part)]

    def _from_terms(self, terms: list[_Term]) -> Categorization | None:
        clues = {f'{place} "{term}"': self._named_by(term) for place, term in terms if self._named_by(term)}
        if not clues:
            return None
        categories = sorted({id for ids in clues.values() for id in ids})
        return Categorization(tuple(categories), CategoryEvidence.RECORD, "; ".join(clues))

    def _from_name(self, tag: str, heading: str, codes: set[str]) -> Categorization | None:
        if tag not in self._clues.words_in or not codes or not codes.isdisjoint(self._clues.no_words_with):
            return None
        noun = self._nouns.find(split_qualifier(subfields(heading)[0][1])[0])
        if noun is None:
            return None
        return Categorization(noun.categories, CategoryEvidence.NAME, f'word "{noun.text}" in the name')
