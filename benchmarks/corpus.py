"""Large files made from real records, copied with distinct ids and headings."""

import gzip
import string
from collections.abc import Iterable, Iterator
from itertools import count, islice
from pathlib import Path

import pymarc

# Each stands in every record, and becomes something else of the same length in each copy.
_WORD, _NUMBER = "Qzzzzz", "#####"
_HEADINGS_OF_AUTHORITIES, _HEADINGS_OF_BIBS = "145", "1678"
_COLLECTION = b'<collection xmlns="http://www.loc.gov/MARC21/slim">', b"</collection>"


def real_authorities(folder: Path) -> list[pymarc.Record]:
    """Names and subjects interleaved, so that any first part of a corpus has the same mix."""
    readers = [pymarc.MARCReader(path.read_bytes()) for path in sorted(folder.glob("*.mrc"))]
    return [record for together in zip(*readers, strict=False) for record in together]


class Corpus:
    def __init__(self, real_records: Path, folder: Path) -> None:
        self.folder = folder
        authorities = real_authorities(real_records)
        packed = sorted((real_records / "bibliographic").glob("*.mrc.gz"))
        bibs = [record for path in packed for record in pymarc.MARCReader(gzip.decompress(path.read_bytes()))]
        # These establish most of the subjects that the bibliographic records use.
        subjects = pymarc.MARCReader((real_records / "bibliographic/subjects-constructed.mrc").read_bytes())
        self._authorities = _marked(authorities, _HEADINGS_OF_AUTHORITIES)
        self._bibs = _marked(bibs, _HEADINGS_OF_BIBS)
        self._subjects = _marked(subjects, _HEADINGS_OF_AUTHORITIES)

    def authorities(self, size: int) -> Path:
        return self._file(f"{size}.mrc", islice(_copies(self._authorities), size))

    def names(self, size: int) -> Path:
        """They have more fields than subjects, and most checks are for them."""
        return self._file(f"names-{size}.mrc", islice(_copies(self._authorities[::2]), size))

    def uncopied_authorities(self) -> Path:
        """Each real record once, so that nothing is remembered from a copy of it."""
        return self.authorities(len(self._authorities))

    def authorities_as_xml(self, size: int) -> Path:
        originals = [pymarc.record_to_xml(pymarc.Record(each)) for each in self._authorities]
        start, end = _COLLECTION
        return self._file(f"{size}.xml", [start], islice(_copies(originals), size), [end])

    def new_authorities(self, size: int) -> Path:
        """Records that no other file has."""
        return self._file(f"new-{size}.mrc", islice(_copies(self._authorities, [99999]), size))

    def bibs(self, size: int) -> Path:
        return self._file(f"bibs-{size}.mrc", islice(_copies(self._bibs), size))

    def subjects_of_bibs(self, size: int) -> Path:
        """Authority records for the subjects of `bibs(size)`."""
        copies = range(size // len(self._bibs) + 1)
        return self._file(f"subjects-{size}.mrc", _copies(self._subjects, copies))

    def _file(self, name: str, *parts: Iterable[bytes]) -> Path:
        path = self.folder / name
        if not path.exists():
            with path.open("wb") as file:
                for part in parts:
                    file.writelines(part)
        return path


def _marked(records: Iterable[pymarc.Record], blocks: str) -> list[bytes]:
    """References get the word too, so each copy has the same conflicts as the original."""
    marked = []
    for record in records:
        for field in record.fields:
            if field.tag == "001":
                field.data = f"{field.data.rstrip()}{_NUMBER}"
            elif field.tag == "010":
                _change_first_subfield(field, "{}" + _NUMBER)
            elif field.tag[0] in blocks:
                _change_first_subfield(field, _WORD + " {}")
        marked.append(record.as_marc())
    return marked


def _change_first_subfield(field: pymarc.Field, template: str) -> None:
    if "a" in field:
        at = [code for code, _ in field.subfields].index("a")
        field.subfields[at] = pymarc.Subfield("a", template.format(field["a"].rstrip()))


def _copies(originals: list[bytes], numbers: Iterable[int] | None = None) -> Iterator[bytes]:
    for number in count() if numbers is None else numbers:
        digits = f"{number:05}"
        word = "Q" + "".join(string.ascii_lowercase[int(digit)] for digit in digits)
        for each in originals:
            yield each.replace(_WORD.encode(), word.encode()).replace(_NUMBER.encode(), digits.encode())
