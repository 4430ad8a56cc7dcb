"""Many records of ISO 2709 at once. NumPy tests their directories and delimiters together.

It reads only records that need no repair, and gives just what `iso2709.parse` would.
"""

import sys
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import accumulate, compress

import numpy as np
from numpy.typing import NDArray

from catpolicy.marc.charsets import Charset
from catpolicy.marc.damage import possible_traces
from catpolicy.marc.formats.iso2709 import ENTRY, FIELD_TERMINATOR, RECORD_TERMINATOR
from catpolicy.marc.leader import LENGTH
from catpolicy.marc.record import DELIMITER, FIELD_END, Marc
from catpolicy.marc.skeletons import ANY_TEXT, ASCII
from catpolicy.marc.source import Format, Source

_Bytes = NDArray[np.uint8]
_Numbers = NDArray[np.int64]
_Truths = NDArray[np.bool_]
_DIGITS_OF_A_LENGTH, _FIRST_DATA_TAG = 5, 10
# An entry of the directory is read as one number: a tag, a length of four digits and an offset of five.
_TAG_UNIT, _LENGTH_UNIT = 10**9, 10**5
_TAGS = np.array([sys.intern(f"{number:03}") for number in range(1000)], dtype=object)
_IS_CODE = np.isin(np.arange(256), list(b"abcdefghijklmnopqrstuvwxyz0123456789"))
_ISO2709, _UTF8, _MARC8 = Format.ISO2709, Charset.UTF8, Charset.MARC8


def parse_sound(raws: Sequence[bytes]) -> Iterator[Marc | None]:
    """One for each: None where a record is not surely sound, or is in neither UTF-8 nor ASCII."""
    survey = _Survey(raws)
    is_sound = survey.soundness()
    if not all(is_sound):
        survey = _Survey(list(compress(raws, is_sound)))
    records = survey.records()
    return (next(records) if each else None for each in is_sound)


class _Survey:
    """Where the fields and subfields of some records lie, going by their terminators and delimiters."""

    def __init__(self, raws: Sequence[bytes]) -> None:
        self._raws, self._joined = raws, b"".join([*raws, bytes(LENGTH)])  # so that no look passes the end
        self._data = np.frombuffer(self._joined, np.uint8)
        bounds = np.array([0, *accumulate(map(len, raws))], np.int64)
        self._starts, self._ends = bounds[:-1], bounds[1:]

        terminators = np.flatnonzero(self._data == ord(FIELD_TERMINATOR))
        if len(terminators) * ENTRY > len(self._data):  # more than can be listed, and costly in memory
            terminators = terminators[:0]
        records = self._record_at(terminators)
        encloses_a_field = records[:-1] == records[1:]
        self._field_starts = terminators[:-1][encloses_a_field] + 1
        self._field_ends = terminators[1:][encloses_a_field]
        self._owners = records[1:][encloses_a_field]
        self._field_counts = np.bincount(self._owners, minlength=len(raws))
        self._delimiters = np.flatnonzero(self._data == ord(DELIMITER))
        # A delimiter outside any field, in a damaged record, counts for the next field.
        self._subfield_counts = np.diff(np.searchsorted(self._delimiters, self._field_ends), prepend=0)

        first_fields = np.cumsum(self._field_counts) - self._field_counts
        self._places = np.arange(len(self._owners)) - first_fields[self._owners]
        self._entries = self._windows(self._starts[self._owners] + LENGTH + ENTRY * self._places, ENTRY)
        self._tags, self._stated_extents = np.divmod(_number(self._entries), _TAG_UNIT)
        self._is_data = self._tags >= _FIRST_DATA_TAG
        self._bases = LENGTH + ENTRY * self._field_counts + 1

    def soundness(self) -> list[bool]:
        is_sound = self._has_sound_frame()
        is_sound[self._owners[~(self._is_listed_rightly() & self._suits_its_tag())]] = False
        has_code = _IS_CODE[self._data[self._delimiters + 1]]
        is_sound[self._record_at(self._delimiters[~has_code])] = False
        verdicts: list[bool] = is_sound.tolist()
        return verdicts

    def records(self) -> Iterator[Marc | None]:
        """Their structure must be sound. None for one whose text needs a closer look."""
        ends = self._ends.tolist()
        doubtful = {bisect_right(ends, at) for at in possible_traces(self._joined)}
        tags, skeletons, stop = _TAGS[self._tags].tolist(), self._skeletons(), 0
        for number, (raw, base) in enumerate(zip(self._raws, self._bases.tolist(), strict=True)):
            start, stop = stop, stop + (base - LENGTH) // ENTRY
            leader = raw[:LENGTH].decode()
            is_unicode = leader[9] == "a"
            try:
                contents = raw[base:-2].decode("utf-8" if is_unicode else "ascii").split(FIELD_END)
            except UnicodeDecodeError:
                yield None
                continue
            source = Source(_ISO2709, _UTF8 if is_unicode else _MARC8, raw)
            record = Marc(leader, tags[start:stop], contents, (), (), None, source)
            record.skeletons = skeletons[start:stop]
            yield None if number in doubtful else record

    def _has_sound_frame(self) -> _Truths:
        """Of each record."""
        leaders = self._windows(self._starts, LENGTH)
        stated_length = leaders[:, :_DIGITS_OF_A_LENGTH]
        sound: _Truths = (
            (self._field_counts > 0)
            & _all_between(leaders, " ", "~")
            & _all_between(stated_length, "0", "9")
            & (_number(stated_length) == self._ends - self._starts)
            & _all_between(leaders[:, 10:12], "2", "2")
            & (self._data[self._ends - 2] == ord(FIELD_TERMINATOR))
            & (self._data[self._ends - 1] == ord(RECORD_TERMINATOR))
        )
        return sound

    def _is_listed_rightly(self) -> _Truths:
        """Of each field."""
        offsets = self._field_starts - (self._starts + self._bases)[self._owners]
        lengths = self._field_ends - self._field_starts + 1
        listed: _Truths = (
            _all_between(self._entries, "0", "9")
            & (self._stated_extents == lengths * _LENGTH_UNIT + offsets)
            & ((offsets == 0) == (self._places == 0))
        )
        return listed

    def _suits_its_tag(self) -> _Truths:
        """Of each field. Control fields come first and are plain. The others have subfields."""
        follows_data = np.roll(self._is_data, 1) & (self._places > 0)
        as_control = (self._tags > 0) & ~follows_data & (self._subfield_counts == 0)
        has_indicators = _all_between(self._windows(self._field_starts, 2), " ", "~")
        as_data = has_indicators & (self._data[self._field_starts + 2] == ord(DELIMITER))
        suits: _Truths = np.where(self._is_data, as_data, as_control)
        return suits

    def _skeletons(self) -> list[str]:
        """Each field gets a row of text, with a terminator, and then its codes are put in."""
        has_any_text = self._highest_bytes() > 127
        rows = np.column_stack(
            [
                self._entries[:, :3],
                np.where(has_any_text & self._is_data, np.uint8(ord(ANY_TEXT)), np.uint8(ord(ASCII))),
                np.where(self._is_data, self._data[self._field_starts], np.uint8(ord(" "))),
                np.where(self._is_data, self._data[self._field_starts + 1], np.uint8(ord(" "))),
                np.full(len(self._is_data), ord(FIELD_END), np.uint8),
            ]
        )
        width = rows.shape[1]
        before_terminators = np.repeat(np.arange(width - 1, rows.size, width), self._subfield_counts)
        text = np.insert(rows.ravel(), before_terminators, self._data[self._delimiters + 1])
        return text.tobytes().decode().split(FIELD_END)

    def _highest_bytes(self) -> _Bytes:
        """Of each field, with what follows it up to the next. Leaders and directories are ASCII."""
        highest: _Bytes = np.maximum.reduceat(self._data, self._field_starts)
        return highest

    def _record_at(self, places: _Numbers) -> _Numbers:
        return np.searchsorted(self._ends, places, side="right")

    def _windows(self, starts: _Numbers, width: int) -> _Bytes:
        """A row of bytes from each start. A damaged record may point past the end, and gets the last row."""
        count = len(self._joined) - width + 1
        every_row = np.ndarray(count, f"V{width}", self._joined, strides=(1,))
        return every_row[np.minimum(starts, count - 1)].view(np.uint8).reshape(-1, width)


def _number(rows: _Bytes) -> _Numbers:
    """What each row of digits says."""
    numbers: _Numbers = (rows - ord("0")) @ 10 ** np.arange(rows.shape[1], dtype=np.int64)[::-1]
    return numbers


def _all_between(rows: _Bytes, first: str, last: str) -> _Truths:
    """Of each row. Those that fail are few, so it is quicker to find them than to go through the rows."""
    holds = np.ones(len(rows), np.bool_)
    holds[np.flatnonzero((rows < ord(first)) | (rows > ord(last))) // rows.shape[1]] = False
    return holds
