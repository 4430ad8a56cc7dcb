"""A record as rows of the working index. They avoid bool, None and date, which sqlite3 binds slowly."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache

from catpolicy.authorities.authority import UNNUMBERED, day_number
from catpolicy.marc.normalization import Comparison, comparison_key, is_latin
from catpolicy.marc.record import Lack
from catpolicy.records.field_facts import FieldNode
from catpolicy.records.hierarchy import Part, leading_parts, may_have
from catpolicy.records.outlines import Outline
from catpolicy.records.record_facts import RecordNode

Row = tuple[str | int | None, ...]
NAMES = "name"
REFERENCE = "reference"
_SEE_ALSO = "see also"
_SUBDIVISION_TAGS = "18"
_REFERENCE_RECORDS = ("b", "c")  # in 008/09
_LCSH_BY_DEFAULT = ("", " ", "|")  # in 008/11
_GUESSED_TAGS = Lack.TAGS  # an enum is slow to look into for every record


@dataclass
class Rows:
    """For the tables of that name, whose columns working_index.sql explains."""

    record: list[Row] = field(default_factory=list)
    link: list[Row] = field(default_factory=list)
    version: list[Row] = field(default_factory=list)


@dataclass(frozen=True)
class RowMaker:
    comparison: Comparison
    complete: bool
    """Adds the rows that only a whole file can be checked for."""

    def add(self, rows: Rows, record: RecordNode, file_number: int, is_reported: bool) -> None:
        heading = record.heading
        if heading is None or _GUESSED_TAGS in record.marc.lacks:
            return
        key = heading.key(self.comparison) if record.is_established else ""
        if key:
            rows.link += self._links(record, heading)
        elif not record.is_name and record.fixed_data[9:10] in _REFERENCE_RECORDS:
            rows.link.append(self._link(record, heading, 1, REFERENCE))
        else:
            return
        rows.record.append(
            (
                record.serial,
                key or None,
                pool_of(record.is_name, heading.tag, record.fixed_data[11:12]),
                record.identity or f"{UNNUMBERED}{record.serial}",
                heading.tag,
                heading.content,
                record.fixed_data[10:11],
                day_number(record.created),
                day_number(record.last_changed),
                record.record_id,
                record.control_number,
                record.lccn,
                file_number,
                record.position,
                int(is_reported),
            )
        )

    def _links(self, record: RecordNode, heading: FieldNode) -> list[Row]:
        links: list[Row] = []
        if record.is_name:
            for part in _parts_of_heading(record.outlines[heading.position - 1]):
                links += self._parts(record, heading, 1, part)
        needs_records = self.complete and record.is_name
        for reference, occurrence in _numbered(record, "4"):
            links.append(self._link(record, reference, occurrence, REFERENCE))
            if needs_records:
                links += self._parts(record, reference, occurrence, Part.REFERRED_THROUGH)
        if needs_records:
            links += [self._link(record, *each, _SEE_ALSO) for each in _numbered(record, "5")]
        return links

    def _link(self, record: RecordNode, field: FieldNode, occurrence: int, role: str) -> Row:
        return record.serial, role, field.key(self.comparison), field.tag, occurrence, field.content, 0, 0

    def _parts(self, record: RecordNode, field: FieldNode, occurrence: int, part: Part) -> Iterator[Row]:
        tag, content = field.tag, field.content
        for leading in leading_parts(tag, content, part):
            if key := comparison_key(tag, leading, self.comparison):
                yield (
                    record.serial,
                    part.value,
                    key,
                    tag,
                    occurrence,
                    content,
                    len(leading),
                    int(is_latin(content)),
                )


@lru_cache(maxsize=2**10)
def pool_of(is_name: bool, tag: str, subject_system: str) -> str:
    """Headings clash only within a pool: the names, or the headings or subdivisions of one thesaurus."""
    if is_name:
        return NAMES
    kind = "subdivision" if tag.startswith(_SUBDIVISION_TAGS) else "subject"
    return f"{kind} {'a' if subject_system in _LCSH_BY_DEFAULT else subject_system}"


@lru_cache(maxsize=2**10)
def _parts_of_heading(outline: Outline) -> list[Part]:
    return [part for part in (Part.PARENT, Part.BASE) if may_have(outline.tag, outline.codes, part)]


def _numbered(record: RecordNode, block: str) -> list[tuple[FieldNode, int]]:
    """Each field of the block with its occurrence among those of its tag."""
    if block not in record.blocks:
        return []
    seen: dict[str, int] = {}
    numbered = []
    for each in record.block(block):
        seen[each.tag] = occurrence = seen.get(each.tag, 0) + 1
        numbered.append((each, occurrence))
    return numbered
