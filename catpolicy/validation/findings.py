"""A finding: where a record is wrong, what to do, and which source says so."""

from dataclasses import dataclass
from datetime import date
from enum import StrEnum
from typing import NamedTuple, NotRequired, Self, TypedDict

from catpolicy.checks.fault import Fault
from catpolicy.evidence.citations import Citation
from catpolicy.marc.edits import Field
from catpolicy.marc.location import LEADER, Location
from catpolicy.marc.record import Marc, composed
from catpolicy.records.categorizer import Categorization
from catpolicy.records.identifiers import record_iri
from catpolicy.records.record_facts import RecordNode
from catpolicy.validation.fingerprints import Fingerprint, digest, record_digest


class Verdict(StrEnum):
    OUTDATED = "outdated"
    MISSED_UPDATE = "missed-update"
    WRONG_FROM_START = "wrong-from-start"
    UNDETERMINED = "undetermined"


class Status(StrEnum):
    """How a finding stands to those of an earlier run."""

    NEW = "new"
    OPEN = "open"
    MENDED = "mended"
    EXCEPTED = "excepted"


class Judgment(NamedTuple):
    """What an audit adds to a finding."""

    verdict: Verdict
    explanation: str
    change: str = ""
    """The change of policy since the day that the record passed for."""


class RecordSketch(NamedTuple):
    """What a finding keeps of a record."""

    id: str
    file: str
    position: int
    serial: int
    identity: str | None = None
    control_number: str | None = None
    lccn: str | None = None
    heading: str = ""
    heading_tag: str = ""
    created: date | None = None
    last_changed: date | None = None
    categorization: Categorization = Categorization()

    @property
    def is_stored(self) -> bool:
        """Whether it is of the file that the run is checked against, and not of the run."""
        return self.serial < 0

    @classmethod
    def of(cls, record: RecordNode, file: str) -> Self:
        heading = record.heading
        return cls(
            id=record.record_id,
            file=file,
            position=record.position,
            serial=record.serial,
            identity=record.identity,
            control_number=record.control_number or None,
            lccn=record.lccn or None,
            heading="" if heading is None else heading.shown,
            heading_tag="" if heading is None else heading.tag,
            created=record.created,
            last_changed=record.last_changed,
            categorization=record.categorization,
        )


class LocationDict(TypedDict):
    tag: str | None
    occurrence: int | None
    subfield: str | None
    position: int | None


class FindingDict(TypedDict):
    """A finding as reports and Python programs get it."""

    record: str
    control_number: str | None
    lccn: str | None
    identity: str | None
    """What tells records apart: the LCCN in its normal form, else the 003 and the 001."""
    file: str
    position: int
    heading: str
    field: str
    location: LocationDict
    found: str | None
    expected: str | None
    value: str
    """The field at fault as a catalog shows it, where that is not the heading."""
    field_text: str
    """The field at fault with its tag, indicators and codes. It is empty if the record lacks the field."""
    rule: str
    severity: str
    on: str | None
    problem: str
    """What any finding of the check means. `message` says it of this record."""
    message: str
    remedy: str
    sources: list[Citation]
    shacl: dict[str, str]
    """The SHACL result's terms by property, such as focusNode. Each is an IRI, or else as in N-Triples."""
    fingerprint: str
    """What knows the finding again in a later run."""
    status: NotRequired[str]
    """With a baseline: 'new' or 'open'."""
    lapsed_exception: NotRequired[str]
    """The reason of an exception that covered it until its field changed."""
    other_record: NotRequired[str]
    retagging: NotRequired[str]
    verdict: NotRequired[str]
    explanation: NotRequired[str]
    change: NotRequired[str]


@dataclass(frozen=True, slots=True, kw_only=True)
class Finding:
    record: RecordSketch
    fault: Fault
    field_text: str
    on: date | None
    check_iri: str
    problem: str
    message: str
    remedy: str
    sources: tuple[Citation, ...]
    other: RecordSketch | None = None
    """The record that this one clashes with."""
    retagging: str | None = None
    judgment: Judgment | None = None
    status: Status | None = None
    lapsed_exception: str | None = None

    @property
    def fingerprint(self) -> Fingerprint:
        record, location = self.record, self.fault.location
        other = self.other and (self.other.identity or self.other.heading)
        place = (location.tag, location.subfield, location.position)
        return Fingerprint(
            record=record_digest(record.identity, record.heading, record.position),
            fault=digest(self.fault.check, *place, self._value, other),
            field=digest(self.field_text or self.fault.value or record.heading),
        )

    @property
    def _value(self) -> str:
        return "" if self.fault.value == self.record.heading else self.fault.value

    def as_dict(self) -> FindingDict:
        record, fault, location = self.record, self.fault, self.fault.location
        found = FindingDict(
            record=record.id,
            control_number=record.control_number,
            lccn=record.lccn,
            identity=record.identity,
            file=record.file,
            position=record.position,
            heading=record.heading,
            field=location.tag or record.heading_tag,
            location=LocationDict(
                tag=location.tag,
                occurrence=location.occurrence,
                subfield=location.subfield,
                position=location.position,
            ),
            found=fault.found,
            expected=fault.expected,
            value=self._value,
            field_text=self.field_text,
            rule=fault.check,
            severity=fault.severity,
            on=str(self.on) if self.on else None,
            message=self.message,
            problem=self.problem,
            remedy=self.remedy,
            sources=[each.copy() for each in self.sources],
            shacl=self._shacl_terms(),
            fingerprint=str(self.fingerprint),
        )
        if self.status:
            found["status"] = self.status.value
        if self.lapsed_exception:
            found["lapsed_exception"] = self.lapsed_exception
        if self.other:
            found["other_record"] = self.other.id
        if self.retagging:
            found["retagging"] = self.retagging
        if self.judgment:
            found["verdict"] = self.judgment.verdict.value
            found["explanation"] = self.judgment.explanation
            found["change"] = self.judgment.change
        return found

    def _shacl_terms(self) -> dict[str, str]:
        """A check with no shape stands for its own shape and component."""
        return {
            "focusNode": record_iri(self.record.serial, self.record.id),
            "sourceShape": self.check_iri,
            "sourceConstraintComponent": self.check_iri,
            **dict(self.fault.terms),
        }


def field_text(tag: str, content: str) -> str:
    """A field as catalogers type it: '400 1# $a Name, $d 1900-'."""
    return str(Field(0, tag, composed(content)))


def field_text_at(location: Location, marc: Marc) -> str:
    if location.tag == LEADER:
        return field_text(LEADER, marc.leader)
    at = location.index_in(marc.tags)
    return "" if at is None else field_text(marc.tags[at], marc.contents[at])
