"""The headings of one run, on disk, in the tables of working_index.sql."""

from collections.abc import Iterator
from datetime import date
from importlib.resources import files
from itertools import chain
from typing import NamedTuple

from catpolicy.authorities.authority import UNNUMBERED, day_of
from catpolicy.authorities.working_rows import Row, Rows
from catpolicy.base.scratch import scratch_database, scratch_errors

_ROWS_AT_ONCE = 32
_FINISHING = (
    "CREATE INDEX by_key ON record (key, pool, identity)",
    "INSERT INTO shared_key SELECT key FROM record GROUP BY key HAVING count(*) > 1",
    "INSERT INTO matched_link SELECT * FROM link WHERE key IN (SELECT key FROM record)",
)


class IndexedRecord(NamedTuple):
    serial: int
    identity: str | None
    tag: str
    content: str
    created: date | None
    last_changed: date | None
    id: str
    control_number: str
    lccn: str
    file: int
    position: int


class WorkingIndex:
    def __init__(self) -> None:
        self.database = scratch_database(files(__package__).joinpath("working_index.sql").read_text("utf-8"))

    def close(self) -> None:
        self.database.close()

    def add(self, rows: Rows) -> None:
        with scratch_errors():
            self._insert("record", rows.record)
            self._insert("link", rows.link)
            self._insert("version", rows.version)

    def _insert(self, table: str, rows: list[Row]) -> None:
        """Many rows to a statement, which is faster than `executemany`."""
        for start in range(0, len(rows), _ROWS_AT_ONCE):
            some = rows[start : start + _ROWS_AT_ONCE]
            one_row = f"({','.join('?' * len(some[0]))})"
            statement = f"INSERT INTO {table} VALUES {','.join([one_row] * len(some))}"
            self.database.execute(statement, list(chain.from_iterable(some)))

    def distinct_keys(self) -> Iterator[str]:
        """Of all the headings and links so far. Rows may be added meanwhile."""
        self.database.execute("CREATE INDEX by_version ON version (identity)")
        self.database.execute("CREATE TABLE sought AS SELECT key FROM record UNION SELECT key FROM link")
        return (key for (key,) in self.database.execute("SELECT key FROM sought WHERE key <> ''"))

    def has_version_of(self, identity: str) -> bool:
        return bool(self.database.execute("SELECT 1 FROM version WHERE identity = ?", [identity]).fetchone())

    def finish(self) -> None:
        """Make it ready for queries. Sorting once is far cheaper than keeping the rows in order."""
        with scratch_errors():
            for statement in _FINISHING:
                self.database.execute(statement)

    def record(self, serial: int) -> IndexedRecord:
        query = f"SELECT {', '.join(IndexedRecord._fields)} FROM record WHERE serial = ?"
        _, identity, tag, content, created, changed, *rest = self.database.execute(query, [serial]).fetchone()
        if identity.startswith(UNNUMBERED):
            identity = None
        return IndexedRecord(serial, identity, tag, content, day_of(created), day_of(changed), *rest)
