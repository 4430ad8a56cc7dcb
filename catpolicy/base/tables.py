"""Tables as spreadsheets save them, and CSV that a spreadsheet opens safely."""

import csv
import io
import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, TextIO

from catpolicy.base.errors import CatpolicyError
from catpolicy.base.grids import DELIMITERS, Grid, Row, delimited_grid, workbook_grids
from catpolicy.base.text import decode, series, term_key

BYTE_ORDER_MARK = "\ufeff"
SUMMARY_SHEET = "Summary"
"""What our own workbooks call the sheet that holds no table."""
_FORMULA = re.compile(r"\s*[=+\-@]|[\t\r]")
_KEPT_AS_TEXT = re.compile(r'="(.*)"|\'\s*([=+\-@\d].*)')  # the two ways in which people and we do it
HEADER_WITHIN_ROWS = 30
_TOO_MANY_CELLS = "has more cells than the header. Put double quotes around a value that holds the delimiter."
ZIP_MARK, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"

Columns = Mapping[str, Sequence[str]]
"""Each wanted column, with the other names that its header may have."""


class TableRow(NamedTuple):
    line: int
    cells: dict[str, str]
    sheet: str = ""
    columns: Collection[str] = ()
    """Those of `cells` that its header has. The others are merely empty."""

    @property
    def place(self) -> str:
        return _place(self.sheet, self.line)


@dataclass
class Table:
    rows: list[TableRow] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    """What was passed over or doubtful, each with its file and place. The user must see them."""
    other_columns: list[str] = field(default_factory=list)
    """Those that were not asked for, as the header names them."""

    def __iter__(self) -> Iterator[TableRow]:
        return iter(self.rows)


class MissingHeaderError(CatpolicyError):
    """No row names all the columns. `found` has those of the row that comes nearest."""

    found: Sequence[str] = ()


def read_table(name: str, data: bytes, required: Columns, optional: Columns | None = None) -> Table:
    """The filled rows under the header, on every sheet that has it.

    The delimiter, the encoding, titles and the order of columns do not matter. White space is squeezed.
    """
    if data.startswith(_OLD_EXCEL):
        raise CatpolicyError(
            f"{name}: is an .xls workbook, or has a password. Save it as plain .xlsx or CSV."
        )
    reading = _Reading(name, required, optional or {})
    if data.startswith(ZIP_MARK):
        reading.read_sheets(workbook_grids(name, data))
    else:
        reading.read_text(decode(data))
    if not reading.table.rows:
        reading.table.notes.append(f"{name}: has a header, but no rows under it.")
    return reading.table


class _Reading:
    def __init__(self, name: str, required: Columns, optional: Columns) -> None:
        self._name, self._required = name, list(required)
        self._keys = {
            column: [term_key(header) for header in (column, *others)]
            for column, others in {**required, **optional}.items()
        }
        self._nearest: tuple[str, list[str]] = ("", [])
        self.table = Table()

    def read_text(self, text: str) -> None:
        for delimiter in DELIMITERS:
            if self._read(delimited_grid(text, delimiter)):
                return
        raise self._missing_header()

    def read_sheets(self, grids: list[Grid]) -> None:
        passed_over = [grid for grid in grids if not self._read(grid)]
        if len(passed_over) == len(grids):
            raise self._missing_header()
        for grid in passed_over:
            if grid.rows and grid.sheet != SUMMARY_SHEET:
                lacking = f"no row names the columns {series(self._required)}"
                self.table.notes.append(f"{self._name}: sheet {grid.sheet!r} was passed over, as {lacking}.")

    def _read(self, grid: Grid) -> bool:
        """False, if it has no header."""
        at = self._header_index(grid)
        if at is None:
            return False
        if grid.fault:
            raise CatpolicyError(self._about(grid, *grid.fault))
        self.table.notes += [self._about(grid, *note) for note in grid.notes]
        header = grid.rows[at]
        for row in grid.rows[:at]:
            self._pass_over(grid, row, self._places(header.cells), "it stands above the header")
        wanted = {at for places in self._places(header.cells).values() for at in places}
        self.table.other_columns += [
            name for at, name in enumerate(header.cells) if name and at not in wanted
        ]
        self._read_body(grid, header, grid.rows[at + 1 :])
        return True

    def _header_index(self, grid: Grid) -> int | None:
        for at, row in enumerate(grid.rows[:HEADER_WITHIN_ROWS]):
            places = self._places(row.cells)
            found = [column for column in self._required if column in places]
            if found == self._required:
                return at
            if len(found) > len(self._nearest[1]):
                self._nearest = (_place(grid.sheet, row.line), found)
        return None

    def _places(self, header: list[str]) -> dict[str, list[int]]:
        """Where each column is, under the first of its names that the header has."""
        keys, places = [term_key(cell) for cell in header], {}
        for column, names in self._keys.items():
            if name := next((each for each in names if each in keys), None):
                places[column] = [at for at, key in enumerate(keys) if key == name]
        return places

    def _read_body(self, grid: Grid, header: Row, body: list[Row]) -> None:
        places, names = self._places(header.cells), set(header.cells) | {""}
        for row in body:
            if names == {*row.cells, ""}:  # the header again, perhaps in another order
                places = self._places(row.cells)
            elif row.cells[0].startswith("# "):
                self._pass_over(grid, row, places, "it starts with #")
            elif not grid.sheet and any(row.cells[len(header.cells) :]):
                raise CatpolicyError(self._about(grid, row.line, _TOO_MANY_CELLS))
            else:
                cells = {column: self._cell(grid, row, column, places) for column in self._keys}
                self.table.rows.append(TableRow(row.line, cells, grid.sheet, places))

    def _cell(self, grid: Grid, row: Row, column: str, places: dict[str, list[int]]) -> str:
        texts = _filled(row, places.get(column, []))
        if len(texts) > 1:
            advice = f"two columns are named {column}, and differ. Keep one, and give each value its own row."
            raise CatpolicyError(self._about(grid, row.line, advice))
        text = texts.pop() if texts else ""
        guarded = _KEPT_AS_TEXT.fullmatch(text)
        return (guarded[1] or guarded[2] or "") if guarded else text

    def _pass_over(self, grid: Grid, row: Row, places: dict[str, list[int]], reason: str) -> None:
        """A title or a comment goes without a word, but not a row that could be data."""
        if len(self._required) > 1 and all(_filled(row, places[column]) for column in self._required):
            self.table.notes.append(self._about(grid, row.line, f"was passed over, as {reason}."))

    def _about(self, grid: Grid, line: int, text: str) -> str:
        return f"{self._name}, {_place(grid.sheet, line)}: {text}"

    def _missing_header(self) -> MissingHeaderError:
        place, found = self._nearest
        lacking = series(column for column in self._required if column not in found)
        if found:
            problem = f", {place}: the header has {series(found)}, but lacks the column {lacking}. Add it."
        else:
            problem = f": no row names the columns {lacking}. Add that header row."
        error = MissingHeaderError(self._name + problem)
        error.found = found
        return error


def _filled(row: Row, places: list[int]) -> set[str]:
    return {row.cells[at] for at in places if at < len(row.cells) and row.cells[at]}


def _place(sheet: str, line: int) -> str:
    return f"sheet {sheet!r}, row {line}" if sheet else f"line {line}"


def write_csv(out: TextIO, rows: Iterable[Iterable[object]]) -> None:
    """Write rows so that no cell runs as a formula."""
    csv.writer(out).writerows([_as_text(cell) for cell in row] for row in rows)


def csv_text(rows: Iterable[Iterable[object]]) -> str:
    """A small table, with the byte order mark only where Excel needs it."""
    write_csv(out := io.StringIO(), rows)
    text = out.getvalue()
    return text if text.isascii() else BYTE_ORDER_MARK + text


def _as_text(cell: object) -> str:
    text = "" if cell is None else str(cell)
    return f"'{text}" if _FORMULA.match(text) and not re.fullmatch(r"-\d+(\.\d+)?", text) else text
