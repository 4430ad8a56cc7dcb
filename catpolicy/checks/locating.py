"""A SHACL result as a fault in a record. Annotations on the shape say where it is and how to word it."""

import re
from contextlib import suppress
from functools import lru_cache

from catpolicy.base.errors import CatpolicyError
from catpolicy.checks.fault import Fault
from catpolicy.checks.sighting import Culprit, Sighting, sight
from catpolicy.checks.spots import Spot, read_spot
from catpolicy.evidence.model import SEVERITIES
from catpolicy.marc.location import Location
from catpolicy.rdf import CP, SH, Node, lexical, named, to_oxigraph
from catpolicy.records.field_facts import FieldNode
from catpolicy.records.profile import profile
from catpolicy.records.record_facts import RecordNode
from catpolicy.shacl.terms import Result, node_kind

OWN_BLANKS = ("place", "found", "expected")
"""What a message can name in braces, besides any spot of the record."""
_BLANK = re.compile(r"\{([^{}]+)\}")
_OUR_SEVERITIES = {SH + theirs: ours for ours, theirs in SEVERITIES.items()}
_LONGEST_QUOTED = 200


def blanks_in(wording: str) -> list[str]:
    return _BLANK.findall(wording)


def fault_of(result: Result, owner: Node, record: RecordNode) -> Fault:
    """`owner` is the shape with a target that the failed shape belongs to."""
    shape = result.shape
    field = next((term for term in (result.value, result.focus) if isinstance(term, FieldNode)), None)
    literal = "" if isinstance(result.value, Node | None) else lexical(result.value)
    sighting = _sighting(result, owner, record, field)
    expected = shape.text(CP + "expected") or _only_value(result)
    wording = _filled(shape.text(CP + "wording"), sighting, expected, record, field)
    return Fault(
        check=owner.text(CP + "checkId"),
        severity=_OUR_SEVERITIES.get(shape.text(SH + "severity"), "violation"),
        message=result.message or wording or shape.text(SH + "message"),
        location=sighting.location,
        found=literal or sighting.found,
        expected=expected or None,
        value=literal if field is None else field.shown,
        terms=_terms(result),
    )


def _sighting(result: Result, owner: Node, record: RecordNode, field: FieldNode | None) -> Sighting:
    at = result.shape.text(CP + "at") or owner.text(CP + "at")
    return (
        sight(read_spot(at), record, field, _culprits(result.shape))
        if at
        else _by_path(result, record, field)
    )


@lru_cache(maxsize=2**10)
def _culprits(shape: Node) -> list[Culprit]:
    return [
        Culprit(read_spot(node.text(CP + "at")).codes, re.compile(pattern), should_match)
        for node in shape.nodes(CP + "culprit")
        for predicate, should_match in ((CP + "matching", True), (CP + "notMatching", False))
        for pattern in node.texts(predicate)
    ]


def _by_path(result: Result, record: RecordNode, field: FieldNode | None) -> Sighting:
    """Where a shape does not say, the profile may know where the fact at its path comes from."""
    place = profile().place_of(result.shape.text(SH + "path")) or Location()
    tags = (place.tag,) if place.tag and field is None else ()
    return sight(Spot(tags, place.position, place.subfield or ""), record, field)


def _only_value(result: Result) -> str:
    is_about_one_value = result.component == SH + "HasValueConstraintComponent"
    return result.shape.text(SH + "hasValue") if is_about_one_value else ""


def _filled(
    wording: str, sighting: Sighting, expected: str, record: RecordNode, field: FieldNode | None
) -> str:
    own = dict(zip(OWN_BLANKS, (str(sighting.location), sighting.found, expected), strict=True))

    def filling(blank: re.Match[str]) -> str:
        if blank[1] in own:
            return in_words(own[blank[1]])
        with suppress(CatpolicyError):  # a user's own shape may have braces that mean something else
            return in_words(sight(read_spot(blank[1]), record, field).found)
        return blank[0]

    return _BLANK.sub(filling, wording)


def in_words(value: str | None) -> str:
    if value is None:
        return "missing"
    if value == " ":
        return "blank"
    text = value.replace("\r", "\\r").replace("\n", "\\n")
    return text if len(text) <= _LONGEST_QUOTED else text[:_LONGEST_QUOTED] + "..."


def _terms(result: Result) -> tuple[tuple[str, str], ...]:
    paths = [each for each in result.shape.nodes(SH + "path") if node_kind(each) == "IRI"]
    parts = {
        "focusNode": result.focus,
        "resultPath": paths[0] if paths else None,
        "sourceShape": result.shape,
        "sourceConstraintComponent": named(result.component),
        "value": result.value,
    }
    return tuple(
        (name, term.id if isinstance(term, Node) else str(to_oxigraph(term)))
        for name, term in parts.items()
        if term is not None
    )
