"""A field of a record, with the forms of it that several facts share."""

import re
from collections.abc import Callable

from catpolicy.marc.headings import display
from catpolicy.marc.record import DELIMITER, composed
from catpolicy.rdf import Node
from catpolicy.records.identifiers import record_iri

_ACCENTED_CODE = re.compile(f"{DELIMITER}[^ -~]")


class FieldView(Node):
    """It does not point to its record: with no cycle, both are freed as soon as they are done with."""

    __slots__ = ("_record", "_shown", "content", "heading", "is_place", "position", "source", "tag")

    def __init__(
        self,
        record: tuple[int, str],
        position: int,
        tag: str,
        source: str,
        is_place: Callable[[str], bool] = bool,
        heading: Node | None = None,
    ) -> None:
        """`record` is its serial number and its id, and `heading` its heading, unless this is that.

        `is_place` judges a qualifier.
        """
        self._record = record
        self.position = position
        self.tag = tag
        self.source = source
        self.content = source if source.isascii() else _with_composed_letters(source)
        self.is_place = is_place
        self.heading = heading
        self._shown: str | None = None

    @property
    def id(self) -> str:  # type: ignore[override]
        return f"{record_iri(*self._record)}/{self.position}"

    @property
    def shown(self) -> str:
        if self._shown is None:
            self._shown = display(self.content) if DELIMITER in self.content else self.content
        return self._shown


def _with_composed_letters(source: str) -> str:
    """A diacritic that opens a subfield must not join its code."""
    content = composed(source)
    if not _ACCENTED_CODE.search(content):
        return content
    indicators, *parts = source.split(DELIMITER)
    return DELIMITER.join([indicators, *(part[:1] + composed(part[1:]) for part in parts)])
