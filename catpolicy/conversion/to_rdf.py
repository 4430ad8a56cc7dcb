"""Authority records as RDF."""

from collections.abc import Iterable
from contextlib import closing
from dataclasses import dataclass
from typing import BinaryIO, NamedTuple

from catpolicy import rdf
from catpolicy.conversion.authority_records import AuthorityRecords, Categorizing
from catpolicy.conversion.descriptions import Describer
from catpolicy.conversion.stable_iris import UsedNames, stable_field_names, stable_name
from catpolicy.conversion.syntaxes import RECORD, SYNTAXES
from catpolicy.evidence.model import FORMAT_VERSION
from catpolicy.marc.writing import Frame
from catpolicy.pipeline.batches import Batch
from catpolicy.pipeline.tally import Tally
from catpolicy.pipeline.task import Work

RDF_FORMATS = tuple(SYNTAXES)
_RECORD = RECORD.encode()


class Unnamed(NamedTuple):
    """A record's RDF. Only the process that sees all the records can tell whether its name is taken."""

    name: str
    data: bytes
    file: str
    position: int


@dataclass(frozen=True)
class _ToRdf:
    format: str
    categorizing: Categorizing

    def notes(self, tally: Tally) -> list[str]:
        return self.categorizing.unmatched_rows(tally)

    @property
    def _frame(self) -> Frame:
        syntax = SYNTAXES[self.format]
        version = syntax.statements([(rdf.CP + "formatVersion", (rdf.integer(FORMAT_VERSION),))])
        return syntax.frame._replace(first=syntax.node(rdf.BASE + "records", version))


@dataclass(frozen=True)
class RdfTask(_ToRdf):
    """A record's IRI holds its place in the run."""

    def start(self) -> Work[list[bytes]]:
        records, describer = AuthorityRecords(self.categorizing), Describer(SYNTAXES[self.format])
        separator = self._frame.separator.encode()

        def convert(batch: Batch, tally: Tally) -> list[bytes]:
            """All as one item, which passes between processes without being copied on the way."""
            found = records.of(batch, tally)
            described = zip(found, describer.describe(found), strict=True)
            named = [data.replace(_RECORD, record.id.encode()) for record, data in described]
            return [separator.join(named)] if named else []

        return convert

    def write(self, records: Iterable[bytes], tally: Tally, out: BinaryIO) -> None:
        self._frame.write(records, out)


@dataclass(frozen=True)
class StableRdfTask(_ToRdf):
    """A record's IRI is its id under `base`."""

    base: str

    def start(self) -> Work[list[Unnamed]]:
        records, describer = (
            AuthorityRecords(self.categorizing),
            Describer(SYNTAXES[self.format], stable_field_names),
        )

        def convert(batch: Batch, tally: Tally) -> list[Unnamed]:
            found = records.of(batch, tally)
            described = zip(found, describer.describe(found), strict=True)
            return [Unnamed(stable_name(each), data, batch.file, each.position) for each, data in described]

        return convert

    def write(self, records: Iterable[Unnamed], tally: Tally, out: BinaryIO) -> None:
        with closing(UsedNames()) as used:
            self._frame.write((self._named(record, used, tally) for record in records), out)

    def _named(self, record: Unnamed, used: UsedNames, tally: Tally) -> bytes:
        name = used.distinct(record.name)
        if name != record.name:
            remark = "has the id of an earlier record, so its IRI ends in ~2 or a higher number"
            tally.remarks.add(record.file, record.position, remark)
        return record.data.replace(_RECORD, (self.base + name).encode())
