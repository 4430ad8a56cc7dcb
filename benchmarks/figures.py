"""What is measured. Each function gives one table of docs/performance.md."""

import subprocess
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import NamedTuple

from corpus import Corpus
from timing import Command, Measure, best_of, catpolicy, measure, python

Row = tuple[str, ...]
_SHORT_ROUNDS = 3
_WARMING_UP = 10
_RECORDS_FOR_PYSHACL = 20
_READ_WITH_PYMARC = "import pymarc, sys\nfor _ in pymarc.MARCReader(open(sys.argv[1], 'rb')): pass"
_READ_WITH_MRRC = "import mrrc, sys\nfor _ in mrrc.MARCReader(sys.argv[1]): pass"
_LOAD_WITH_RDFLIB = "import rdflib, sys\nrdflib.Graph().parse(sys.argv[1])"
# pySHACL is given its graphs already parsed, and times only itself.
_VALIDATE_WITH_PYSHACL = """import pyshacl, rdflib, sys, time
shapes, data = (rdflib.Graph().parse(path) for path in sys.argv[1:])
start = time.perf_counter()
pyshacl.validate(data, shacl_graph=shapes)
print(time.perf_counter() - start)"""


class Job(NamedTuple):
    name: str
    input: Callable[[int], Path]
    arguments: Command

    def command(self, size: int, processes: int) -> Command:
        verb, *options = self.arguments
        return catpolicy(verb, self.input(size), *options, "--jobs", processes)


class Timings(NamedTuple):
    pymarc: Measure
    one: Measure
    two: Measure
    tenth: Measure
    """In two processes."""


class Bench:
    def __init__(self, corpus: Corpus, size: int, rounds: int) -> None:
        self._corpus, self._size, self._rounds = corpus, size, rounds
        self._reading: dict[Path, Measure] = {}
        self._timings: dict[str, Timings] = {}

    def jobs(self) -> Iterable[Row]:
        yield "Job", "One process", "Against pymarc", "Two processes", "Ten times the records", "Memory"
        for job in self._jobs():
            self._timings[job.name] = pymarc, one, two, tenth = self._time(job)
            yield (
                f"`{job.name}`",
                f"{one.seconds:.1f} s",
                _times(one, pymarc),
                f"{_times(one, two)} as fast",
                f"{_times(two, tenth)} as long",
                f"{max(one.megabytes, two.megabytes):.0f} MB; {tenth.megabytes:.0f} MB for a tenth",
            )

    def comparisons(self) -> Iterable[Row]:
        """After `jobs`."""
        corpus, validate, fix = self._corpus, self._timings["validate"], self._timings["fix"]
        [mrrc] = best_of(self._rounds, python(_READ_WITH_MRRC, corpus.authorities(self._size)))
        yield "Measure", "Result", "From"
        yield "`fix` against `validate`, one process", *_ratio(fix.one, validate.one)
        yield "`validate` against pymarc, on names alone", *self._validating(corpus.names(self._size // 2))
        yield "The same on the real records, uncopied", *self._validating(corpus.uncopied_authorities())
        yield "mrrc against pymarc, both only reading", *_ratio(mrrc, validate.pymarc)
        yield "Records a second, `validate` against pySHACL", *self._against_pyshacl(validate.one)
        yield "`validate` of MARCXML against ISO 2709, for a tenth of the records", *self._xml(validate.tenth)
        yield "A cold `ask` against rdflib loading the export", *self._cold_ask()

    def large_index(self, size: int) -> Iterable[Row]:
        index, ten = self._corpus.folder / "large.index", self._corpus.new_authorities(10)
        built = measure(catpolicy("index", self._corpus.authorities(size), "-o", index, "--jobs", 2))
        against, alone = best_of(
            _SHORT_ROUNDS, catpolicy("validate", ten, "--against", index), catpolicy("validate", ten)
        )
        per_million = index.stat().st_size / size
        yield f"An index of {size:,} records", "Result", "From"
        yield "Ten records against it, against ten alone", *_ratio(against, alone)
        yield "Building it in two processes", f"{built.seconds:.0f} s", f"{built.megabytes:.0f} MB of memory"
        yield "Its size for each million records", f"{per_million:,.0f} MB", f"{index.stat().st_size:,} bytes"

    def _jobs(self) -> list[Job]:
        corpus, folder = self._corpus, self._corpus.folder
        subjects = self._written("subjects.index", "index", corpus.subjects_of_bibs(self._size))
        fixed = ["-o", folder / "fixed.mrc", "--log", folder / "log.csv", "--overwrite"]
        return [
            Job("validate", corpus.authorities, ["validate", "--format", "jsonl"]),
            Job("convert", corpus.authorities, ["convert", "--format", "ntriples"]),
            Job("fix", corpus.authorities, ["fix", *fixed]),
            Job("index", corpus.authorities, ["index", "-o", folder / "timed.index", "--overwrite"]),
            Job("match", corpus.bibs, ["match", "--against", subjects, "--format", "jsonl"]),
        ]

    def _time(self, job: Job) -> Timings:
        size, path = self._size, job.input(self._size)
        measure(job.command(_WARMING_UP, 2))
        measure(python(_READ_WITH_PYMARC, job.input(_WARMING_UP)))
        commands = [job.command(size, 1), job.command(size, 2), job.command(size // 10, 2)]
        if path not in self._reading:
            self._reading[path], *measures = best_of(self._rounds, python(_READ_WITH_PYMARC, path), *commands)
        else:
            measures = best_of(self._rounds, *commands)
        return Timings(self._reading[path], *measures)

    def _validating(self, path: Path) -> Row:
        validate = catpolicy("validate", path, "--format", "jsonl", "--jobs", 1)
        return _ratio(*best_of(self._rounds, validate, python(_READ_WITH_PYMARC, path)))

    def _against_pyshacl(self, ours: Measure) -> Row:
        shapes = self._written("shapes.ttl", "shapes")
        data = self._written("few.ttl", "convert", self._corpus.authorities(_RECORDS_FOR_PYSHACL))
        seconds = float(subprocess.check_output(list(map(str, python(_VALIDATE_WITH_PYSHACL, shapes, data)))))
        rate, theirs = self._size / ours.seconds, _RECORDS_FOR_PYSHACL / seconds
        return f"{rate / theirs:,.0f} times", f"{rate:,.0f} against {theirs:.1f}"

    def _xml(self, iso: Measure) -> Row:
        path = self._corpus.authorities_as_xml(self._size // 10)
        [xml] = best_of(self._rounds, catpolicy("validate", path, "--format", "jsonl", "--jobs", 2))
        return _ratio(xml, iso)

    def _cold_ask(self) -> Row:
        graph = self._written("graph.ttl", "export")
        [ask] = best_of(_SHORT_ROUNDS, catpolicy("ask", "airports"))
        return _ratio(ask, measure(python(_LOAD_WITH_RDFLIB, graph)))

    def _written(self, name: str, *arguments: object) -> Path:
        path = self._corpus.folder / name
        measure(catpolicy(*arguments, "-o", path))
        return path


def _times(one: Measure, other: Measure) -> str:
    return f"{one.seconds / other.seconds:.2f} times"


def _ratio(one: Measure, other: Measure) -> Row:
    return _times(one, other), f"{one.seconds:.2f} s against {other.seconds:.2f} s"
