"""The loop that every job shares: batches out, results back in order, and one tally of them all."""

import os
from collections.abc import Generator, Iterable, Iterator
from contextlib import closing
from dataclasses import dataclass
from itertools import chain

from catpolicy.base.errors import CatpolicyError
from catpolicy.marc.reading import Reader
from catpolicy.pipeline.batches import LONG_BATCH_SIZE, Batch, batches
from catpolicy.pipeline.cluster import on_cluster
from catpolicy.pipeline.processes import in_processes, may_start_processes
from catpolicy.pipeline.tally import Tally
from catpolicy.pipeline.task import Outcome, Result, Task, TaskOn, Unit, perform

LARGE_INPUT_BYTES = 2**23
"""From here on, more processes save more time than they cost."""
MOST_JOBS = 512


@dataclass(frozen=True)
class Execution:
    """Where the work is done."""

    jobs: int | None = 1
    """The number of processes. None is this one on small input, and one for each core on large."""
    scheduler: str | None = None
    """The address of a Dask cluster, which then does all the work."""

    def __post_init__(self) -> None:
        if self.jobs is not None and (type(self.jobs) is not int or not 1 <= self.jobs <= MOST_JOBS):
            raise CatpolicyError(f"jobs is {self.jobs!r}. Give a number from 1 to {MOST_JOBS}, or None.")
        if self.scheduler is not None and not (isinstance(self.scheduler, str) and self.scheduler.strip()):
            raise CatpolicyError(f"scheduler is {self.scheduler!r}. Give an address, as in tcp://HOST:8786.")


SERIAL = Execution()


class Pipeline:
    """One pass over a reader's records. `tally` and `files` are complete when the pass is."""

    def __init__(
        self, reader: Reader, execution: Execution = SERIAL, batch_size: int = LONG_BATCH_SIZE
    ) -> None:
        self._reader, self._execution = reader, execution
        self.batches: Iterable[Batch] = batches(reader, batch_size)
        """A job that needs the records again can put a spool of them here, before the pass."""
        self.tally = Tally()
        self.files: list[str] = []
        """By the `file_number` of a batch."""
        self._processes = 1

    def run(self, task: Task[Result]) -> Generator[Result, None, None]:
        """The result of each batch, in the order of the input. Closing it ends any workers."""
        with closing(self._outcomes(task)) as outcomes:
            for result, tally in outcomes:
                self.tally.absorb(tally)
                yield result
                self._reader.tell_progress()

    def follow_up(self, task: TaskOn[Unit, Result], units: Iterator[Unit]) -> Generator[Result, None, None]:
        """A second stage, on what the pass has gathered, in as many local processes as that took."""
        work = task.start()
        if self._processes > 1:
            outcomes = in_processes(task, work, units, self._processes)
        else:
            outcomes = (perform(work, unit) for unit in units)
        with closing(outcomes):
            for result, tally in outcomes:
                self.tally.absorb(tally)
                yield result

    def _outcomes(self, task: Task[Result]) -> Generator[Outcome[Result], None, None]:
        pending = self._batches()
        if self._execution.scheduler:
            yield from on_cluster(task, pending, self._execution.scheduler)
            return
        work = task.start()
        jobs = (self._execution.jobs or usable_cores()) if may_start_processes() else 1
        for batch in pending:
            if jobs > 1 and self._is_worth_spreading():
                self._processes = jobs
                yield from in_processes(task, work, chain([batch], pending), jobs)
                return
            yield perform(work, batch)

    def _is_worth_spreading(self) -> bool:
        """A stream's size is known only by reading it, so the answer may change on the way."""
        size = self._reader.total_bytes or self._reader.bytes_read
        return self._execution.jobs is not None or size > LARGE_INPUT_BYTES

    def _batches(self) -> Iterator[Batch]:
        for batch in self.batches:
            if batch.file_number == len(self.files):
                self.files.append(batch.file)
            yield batch


def usable_cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1
