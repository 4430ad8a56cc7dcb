"""The mending of one record, step by step, with an entry in the log for each edit."""

from collections.abc import Iterator

from catpolicy.checks.fixes import Safety
from catpolicy.fixing import harm, stamp
from catpolicy.fixing.advice import Adviser, Suggestion
from catpolicy.fixing.approvals import Approval, Approvals
from catpolicy.fixing.entries import Entry, RecordLabel, applied_entries, kept_entry, pending_entry, shown
from catpolicy.fixing.pointers import HeadingChange, Pointers, following
from catpolicy.marc.edits import Draft
from catpolicy.marc.record import Marc, UnwritableRecordError
from catpolicy.marc.rewriting import rewritten

MOST_CONCERNS = 300
"""Each edit is checked on the whole record, so the work grows with the square of their number."""


class Mending:
    def __init__(
        self, record: Marc, label: RecordLabel, adviser: Adviser, approvals: Approvals, veto: str = ""
    ) -> None:
        """`veto` is why no name in the record may change: it would clash with another record."""
        self._record, self._label, self._adviser, self._veto = record, label, adviser, veto
        self._approvals = approvals
        self.draft = Draft.of(record)
        self.data: bytes | None = None
        """The record in its file's format, once it has been changed."""
        self.entries: list[Entry] = []
        self.answered: set[Approval] = set()
        self.heading_change: HeadingChange | None = None
        self.changes_a_name = False

    def apply_safe_edits(self) -> None:
        """Until none is left, since one may clear the way for another. So a second run changes nothing."""
        while True:
            earlier = self.draft
            for suggestion in self._suggestions():
                if suggestion.safety is Safety.SAFE and self._hindrance(suggestion) is None:
                    self._apply(suggestion)
            if self.draft is earlier:
                return

    def apply_approved_edits(self) -> None:
        """All are chosen before any is made, since two approved rows may show the same field."""
        while approved := self._approved():
            for shown_edit in approved:
                suggestion = self._adviser.suggestion(self.draft, shown_edit.concern)
                if suggestion and self._try(suggestion, was_approved=True):
                    self._note_names(suggestion)
            self.apply_safe_edits()
        for approval in self._approvals.of_record(self._label.id):
            if approval not in self.answered and not approval.was_applied:
                self.entries.append(approval.refused(self._why_unused(approval), self._label))
            self.answered.add(approval)

    def follow(self, pointers: Pointers) -> None:
        for pointer, change in pointers.stale_in(self.draft):
            self._try(following(self.draft, pointer, change))

    def apply_stamp(self, mark: stamp.Stamp) -> None:
        """A record that cannot take the stamp keeps its edits, and the log says so."""
        reason = f"The record was changed by {mark.agency}."
        suggestion = Suggestion(stamp.RULE, Safety.SAFE, self.draft, mark.on(self.draft), reason)
        if objection := self._unwritable(suggestion):
            self.entries.append(pending_entry(self._label, suggestion, objection))
        else:
            self._apply(suggestion)

    def log_the_rest(self) -> None:
        """What is proposed or refused is shown on the record as it now stands."""
        count = len(self._adviser.concerns(self.draft))
        for concern in self._adviser.concerns(self.draft)[:MOST_CONCERNS]:
            if suggestion := self._adviser.suggestion(self.draft, concern):
                too_many = f"The record has {count:,} faults to mend, over the limit of {MOST_CONCERNS}."
                if count > MOST_CONCERNS:
                    entry = pending_entry(self._label, suggestion, too_many)
                else:
                    entry = self._hindrance(suggestion) or pending_entry(self._label, suggestion)
                if entry not in self.entries:
                    self.entries.append(entry)

    def _suggestions(self) -> Iterator[Suggestion]:
        """Each is for the draft as it stands when its turn comes."""
        concerns = self._adviser.concerns(self.draft)
        for concern in concerns if len(concerns) <= MOST_CONCERNS else ():
            if suggestion := self._adviser.suggestion(self.draft, concern):
                yield suggestion

    def _approved(self) -> list[Suggestion]:
        found = []
        for suggestion in self._suggestions():
            entry = pending_entry(self._label, suggestion)
            rows = [each for each in self._approvals.of_entry(entry) if each.shows_all_of(entry)]
            if approval := next((each for each in rows if each not in self.answered), None):
                self.answered.add(approval)
                found.append(suggestion)
        return found

    def _why_unused(self, approval: Approval) -> str:
        offered = (pending_entry(self._label, each) for each in self._suggestions())
        if any(approval.is_for(entry) and not approval.shows_all_of(entry) for entry in offered):
            return "The edit would now change other fields than 'also' showed. Approve its new row."
        fields = [shown(field) for field in self.draft.fields]
        is_there = not approval.before or any(approval.shows(approval.before, each) for each in fields)
        is_made = any(approval.shows(approval.after, each) for each in fields)
        if is_made:
            return "The record already reads so."
        if not is_there:
            return "The field has changed since it was shown."
        return "This run proposes no such edit. Give the same options, and change only 'approve'."

    def _try(self, suggestion: Suggestion, was_approved: bool = False) -> bool:
        if refusal := self._hindrance(suggestion):
            self.entries.append(refusal)
        else:
            self._apply(suggestion, was_approved)
        return refusal is None

    def _hindrance(self, suggestion: Suggestion) -> Entry | None:
        """The row that refuses the edit, if anything stands in its way."""
        if self._approvals.keeps_any and self._is_stopped(suggestion):
            return kept_entry(self._label, suggestion)
        objection = self._objection(suggestion)
        return pending_entry(self._label, suggestion, objection) if objection else None

    def _is_stopped(self, suggestion: Suggestion) -> bool:
        """A safe edit has a row for each of its fields, and any of them stops it."""
        rows = applied_entries(self._label, suggestion, was_approved=False)
        return any(map(self._approvals.keeps, rows))

    def _objection(self, suggestion: Suggestion) -> str:
        is_vetoed = suggestion.concern is not None and any(map(harm.changes_a_name, suggestion.differences))
        if self._veto and is_vetoed:
            return self._veto
        return (
            harm.forbidden(suggestion.differences)
            or self._adviser.objection(suggestion)
            or self._unwritable(suggestion)
        )

    def _unwritable(self, suggestion: Suggestion) -> str:
        try:
            rewritten(self._record, suggestion.after.to_marc())
        except UnwritableRecordError as error:
            return f"The record cannot be written back with it: {error}."
        return ""

    def _apply(self, suggestion: Suggestion, was_approved: bool = False) -> None:
        self.draft = suggestion.after
        self.data = rewritten(self._record, self.draft.to_marc())
        self.entries += applied_entries(self._label, suggestion, was_approved)

    def _note_names(self, suggestion: Suggestion) -> None:
        self.changes_a_name |= any(map(harm.changes_a_name, suggestion.differences))
        before, after = suggestion.differences[0]
        if before and after and before.is_heading:
            first = self.heading_change.before if self.heading_change else before
            self.heading_change = HeadingChange(self._label.id, suggestion.rule, first, after)
