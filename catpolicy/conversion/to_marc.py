"""Records of any kind in a MARC format."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import BinaryIO

from catpolicy.conversion.conversion_summary import UNWRITABLE
from catpolicy.marc.record import Marc, UnwritableRecordError
from catpolicy.marc.source import Format
from catpolicy.marc.writing import FRAMES, own_bytes, write_record
from catpolicy.pipeline.batches import Batch
from catpolicy.pipeline.tally import Tally
from catpolicy.pipeline.task import Work
from catpolicy.records.record_view import lccn_as_typed

MARC_FORMATS = tuple(format.value for format in FRAMES)


@dataclass(frozen=True)
class MarcTask:
    format: Format

    def start(self) -> Work[list[bytes]]:
        return self._convert

    def write(self, records: Iterable[bytes], tally: Tally, out: BinaryIO) -> None:
        FRAMES[self.format].write(records, out)

    def notes(self, tally: Tally) -> list[str]:
        return []

    def _convert(self, batch: Batch, tally: Tally) -> list[bytes]:
        written = []
        for record, _, position in batch.readable(tally):
            try:
                data, changes, losses = own_bytes(record, self.format) or write_record(record, self.format)
            except UnwritableRecordError as error:
                tally.skipped.add(batch.file, position, f"{error}{_named(record)}. Write it as marcxml")
                tally.counts[UNWRITABLE][UNWRITABLE] += 1
                continue
            for change in changes:
                tally.remarks.add(batch.file, position, change)
            for loss in losses:
                tally.remarks.add(batch.file, position, loss + _named(record))
            written.append(data)
        return written


def _named(record: Marc) -> str:
    number = lccn_as_typed(record.first("010")) or record.first("001").strip()
    return f" (record id {number[:40]})" if number else ""
