"""A log that a cataloger has marked and passed back."""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from catpolicy.base.errors import CatpolicyError
from catpolicy.base.tables import Table, TableRow, read_table
from catpolicy.base.text import squeeze
from catpolicy.fixing.entries import LOG_VERSION, Entry, RecordLabel, Status
from catpolicy.records.identifiers import id_key

_REQUIRED = {"record": (), "rule": ("check",), "before": (), "after": (), "approve": ("approved",)}
_OPTIONAL = dict.fromkeys(("status", "also", "field", "position", "key", "format_version"), ())
KEEP = "keep"
"""The answer that stops an edit, even a safe one."""
_YES = ("yes", "y", "x", "true", "1", "1.0", "ok", "approve", "approved", "✓", "✔")
_NO = ("", "no", "n", "false", "0", "0.0", "-", "refuse", "refused", "reject", "rejected")
_NUMBER_CUT_BY_A_SPREADSHEET = re.compile(r"\d([.,]\d+)?e\+\d+|\d{15}0+", re.IGNORECASE)


class Approval(NamedTuple):
    place: str
    """Its file and row, which also tell it from any other."""
    record: str
    rule: str
    before: str
    after: str
    key: str
    field: str
    position: str
    was_applied: bool
    """The log says that it was made already, so it is no news if it is not needed."""
    also: str | None = None
    """The other changes that the row showed. None if it had no place for them."""
    has_unapproved_twin: bool = False
    """Another row shows the same edit of the same record, and so only its place tells which is meant."""

    def is_for(self, entry: Entry) -> bool:
        if self.has_unapproved_twin and (self.position, self.field) != (
            str(entry.record.position),
            entry.field,
        ):
            return False
        is_spoilt = self.key and _NUMBER_CUT_BY_A_SPREADSHEET.fullmatch(self.record)
        if self.rule != entry.rule or not (is_spoilt or id_key(self.record) == id_key(entry.record.id)):
            return False
        if self.key and self.key != entry.key:
            return False
        return self.shows(self.before, entry.before) and self.shows(self.after, entry.after)

    def shows_all_of(self, entry: Entry) -> bool:
        """An edit may reach further than when it was shown, if the record has gained a field."""
        return self.also is None or self.shows(self.also, entry.also)

    def stops(self, entry: Entry) -> bool:
        """For a `keep`. Its place counts too, since stopping one edit changes how the next reads."""
        place = (entry.rule, str(entry.record.position), entry.field)
        return (self.rule, self.position, self.field) == place or self.is_for(entry)

    def shows(self, cell: str, field: str) -> bool:
        """Windows text loses foreign letters. With a key, those need not be compared."""
        field = squeeze(field)
        if cell == field or not self.key or len(cell) != len(field):
            return cell == field
        return all(theirs == ours or not ours.isascii() for theirs, ours in zip(cell, field, strict=True))

    def refused(self, reason: str, record: RecordLabel | None = None) -> Entry:
        return Entry(
            record=record or RecordLabel(self.record),
            rule=self.rule,
            status=Status.REFUSED,
            field=self.field,
            before=self.before,
            after=self.after,
            reason=f"The approval ({self.place}) is not used. {reason}",
        )


class Approvals:
    def __init__(
        self, approvals: Iterable[Approval] = (), notes: Iterable[str] = (), kept: Iterable[Approval] = ()
    ) -> None:
        self.all, self.notes = list(approvals), list(notes)
        self._kept: dict[str, list[Approval]] = defaultdict(list)
        for row in kept:
            self._kept[id_key(row.record)].append(row)
            self._kept[row.key].append(row)
        self._by_record: dict[str, list[Approval]] = defaultdict(list)
        self._by_key: dict[str, list[Approval]] = defaultdict(list)
        for approval in self.all:
            self._by_record[id_key(approval.record)].append(approval)
            self._by_key[approval.key].append(approval)

    def __bool__(self) -> bool:
        return bool(self.all)

    def of_record(self, record_id: str) -> list[Approval]:
        return self._by_record.get(id_key(record_id), []) if self.all else []

    def keeps(self, entry: Entry) -> bool:
        """Whether a cataloger wants the field left as it is."""
        rows = [*self._kept.get(id_key(entry.record.id), []), *self._kept.get(entry.key, [])]
        return any(row.stops(entry) for row in rows)

    @property
    def keeps_any(self) -> bool:
        return bool(self._kept)

    def of_entry(self, entry: Entry) -> list[Approval]:
        candidates = dict.fromkeys([*self._by_key.get(entry.key, []), *self.of_record(entry.record.id)])
        return [approval for approval in candidates if approval.is_for(entry)]


def read_approvals(logs: Iterable[tuple[str, bytes]]) -> Approvals:
    """`logs` has the name and the content of each."""
    approvals: list[Approval] = []
    kept: list[Approval] = []
    notes: list[str] = []
    for name, data in logs:
        table = _read_log(name, data)
        says_yes, says_keep = _rows_that_say(_YES, name, table), _rows_that_say((KEEP,), name, table)
        approvals += says_yes
        kept += says_keep
        notes += table.notes
        if not says_yes and not says_keep:
            notes.append(f"{name}: no row says yes under 'approve'.")
    return Approvals(approvals, notes, kept)


def _read_log(name: str, data: bytes) -> Table:
    table = read_table(name, data, _REQUIRED, _OPTIONAL)
    for row in table:
        version = row.cells["format_version"]
        if version and not re.fullmatch(rf"{LOG_VERSION}([.,]0+)?", version):
            raise CatpolicyError(
                f"{name}, {row.place}: has format version {version[:20]}, and this catpolicy reads version "
                f"{LOG_VERSION}. Upgrade catpolicy, or run fix again for a new log."
            )
    return table


def _rows_that_say(words: tuple[str, ...], name: str, table: Table) -> list[Approval]:
    marked = [(_approval(name, row), _answer(name, row) in words) for row in table]
    others = Counter(_edit_shown(each) for each, says_so in marked if not says_so)
    return [
        each._replace(has_unapproved_twin=_edit_shown(each) in others) for each, says_so in marked if says_so
    ]


def _edit_shown(approval: Approval) -> tuple[str, ...]:
    return approval.key, approval.record, approval.rule, approval.before, approval.after


def _approval(name: str, row: TableRow) -> Approval:
    cells = {column: unicodedata.normalize("NFC", text) for column, text in row.cells.items()}
    was_applied = cells["status"].casefold() == Status.APPLIED
    return Approval(
        place=f"{name}, {row.place}",
        record=cells["record"],
        rule=cells["rule"].casefold(),
        before=cells["before"],
        after=cells["after"],
        key=cells["key"].casefold(),
        field=re.sub(r"^\d+", lambda tag: tag[0].zfill(3), cells["field"]),  # a spreadsheet makes 008 into 8
        position=re.sub(r"[.,]0+$", "", cells["position"]),
        was_applied=was_applied,
        also=cells["also"] if "also" in row.columns and not was_applied else None,
    )


def _answer(name: str, row: TableRow) -> str:
    answer = row.cells["approve"].casefold().rstrip(".!")
    if answer not in (*_YES, *_NO, KEEP):
        raise CatpolicyError(
            f"{name}, {row.place}: {row.cells['approve'][:40]!r} is no answer under 'approve'. "
            "Type yes or no, or leave it empty."
        )
    is_against_a_safe_edit = answer and answer in _NO and row.cells["status"].casefold() == Status.APPLIED
    return KEEP if is_against_a_safe_edit else answer
