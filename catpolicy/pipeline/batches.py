"""Records in batches: the unit of work for a process or a cluster."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import repeat
from typing import Any, NamedTuple

from catpolicy.marc.formats import iso2709
from catpolicy.marc.reading import Reader
from catpolicy.marc.record import Marc, Piece, Repair, UnreadableRecordError
from catpolicy.pipeline.tally import Tally

BATCH_SIZE = 200
"""Of the first batches, so that a short run shows its progress too and can be spread over processes."""
LONG_BATCH_SIZE = 800
"""Of those after the first `_RECORDS_OF_A_SHORT_RUN`. Each step gains from more records, up to this."""
_BATCH_CHARACTERS = 2**22
_RECORDS_OF_A_SHORT_RUN = 1000
"""So few are parsed one by one, which takes less time than importing NumPy."""
_FEWEST_IN_BULK = 20


class Readable(NamedTuple):
    marc: Marc
    serial: int
    """Counts from 1 through the run."""
    position: int
    """Counts from 1 through one file."""


_readable = partial(tuple.__new__, Readable)
"""Twice as fast as calling the class."""


class Unreadable(NamedTuple):
    reason: str
    serial: int
    position: int


class Batch(NamedTuple):
    """Neighboring records of one file. Each file gives a batch, even if that is empty."""

    file: str
    file_number: int
    first_position: int
    first_serial: int
    records: list[tuple[Callable[[Any], Marc], Any]]
    """Raw records as plain tuples, which pass between processes several times as fast as named ones."""
    repairs: list[str]
    """Those made to the file, outside any record."""

    def parse(self, tally: Tally) -> Iterator[Readable | Unreadable]:
        """One item for each of `records`. The tally learns what was read, repaired and unreadable."""
        tally.read += len(self.records)
        for repair in self.repairs:
            tally.repairs.add(self.file, None, repair)
        in_bulk = self._parsed_in_bulk()
        for offset, (parser, payload) in enumerate(self.records):
            serial, position = self.first_serial + offset, self.first_position + offset
            try:
                marc = next(in_bulk) or parser(payload)
            except UnreadableRecordError as error:
                tally.unreadable.add(self.file, position, str(error))
                yield Unreadable(str(error), serial, position)
                continue
            for repair in marc.repairs:
                tally.repairs.add(self.file, position, repair)
            yield _readable((marc, serial, position))

    def _parsed_in_bulk(self) -> Iterator[Marc | None]:
        """None for each record that has to be parsed by itself."""
        payloads = [payload if parser is iso2709.parse else b"" for parser, payload in self.records]
        is_long = self.first_serial > _RECORDS_OF_A_SHORT_RUN and len(payloads) >= _FEWEST_IN_BULK
        if not is_long or not any(payloads):
            return repeat(None)
        from catpolicy.marc.formats.iso2709_bulk import parse_sound

        return parse_sound(payloads)

    def readable(self, tally: Tally) -> Iterator[Readable]:
        """For a job that only counts its unreadable records."""
        return (each for each in self.parse(tally) if isinstance(each, Readable))

    def following(self) -> "Batch":
        """An empty batch that starts where this one ends."""
        size = len(self.records)
        return Batch(
            self.file, self.file_number, self.first_position + size, self.first_serial + size, [], []
        )


def batches(reader: Reader, largest: int = LONG_BATCH_SIZE) -> Iterator[Batch]:
    serial = 1
    for number, (name, pieces) in enumerate(reader):
        for batch in _filled(Batch(name, number, 1, serial, [], []), pieces, largest):
            serial += len(batch.records)
            yield batch


def _filled(batch: Batch, pieces: Iterable[Piece], largest: int) -> Iterator[Batch]:
    characters, room = 0, _size_of(batch, largest)
    for piece in pieces:
        if isinstance(piece, Repair):
            batch.repairs.append(piece.what)
        else:
            parser, payload = piece
            batch.records.append((parser, payload))
            if isinstance(payload, (bytes, str)):
                characters += len(payload)
        room -= 1
        if not room or characters > _BATCH_CHARACTERS:
            yield batch
            batch = batch.following()
            characters, room = 0, _size_of(batch, largest)
    yield batch


def _size_of(batch: Batch, largest: int) -> int:
    return largest if batch.first_serial > _RECORDS_OF_A_SHORT_RUN else min(largest, BATCH_SIZE)
