"""Spreads batches over processes.

Each worker has a pipe of its own, and no other process holds its end. So a worker that dies, even in the
middle of a message, shows at once as the end of that pipe. The standard library's pools share one pipe and
its lock among all workers, and then wait for ever.
"""

import multiprocessing
import pickle
import sys
import threading
from collections.abc import Callable, Generator, Iterator
from contextlib import ExitStack
from itertools import chain, cycle, islice
from typing import Any, Generic

from catpolicy.base.errors import CatpolicyError
from catpolicy.pipeline.answers_pipe import Answers
from catpolicy.pipeline.interrupts import withheld_from_children
from catpolicy.pipeline.serving_batches import Failure, serve
from catpolicy.pipeline.tally import Tally
from catpolicy.pipeline.task import Outcome, Result, TaskOn, Unit, in_order


def may_start_processes() -> bool:
    """The worker of somebody else's pool may not."""
    return not multiprocessing.current_process().daemon


def can_fork() -> bool:
    """Forking spares each worker the start-up, but is safe only on Linux and without other threads."""
    return sys.platform == "linux" and threading.active_count() == 1


def in_processes(
    task: TaskOn[Unit, Result], work: Callable[[Unit, Tally], Result], batches: Iterator[Unit], jobs: int
) -> Generator[Outcome[Result], None, None]:
    """`work` is the task as this process has started it, which a forked worker inherits."""
    first_batches = list(islice(batches, jobs))
    inherited = work if can_fork() else None
    with ExitStack() as stack:
        workers: list[_Worker[Result]] = []
        for _ in first_batches:
            workers.append(_Worker(inherited, workers))
            stack.callback(workers[-1].stop)
            workers[-1].start()
        if inherited is None:
            for worker in workers:
                worker.send(task)
        turns = cycle(workers)
        yield from in_order(
            chain(first_batches, batches), lambda batch: next(turns).submit(batch), len(workers)
        )


class _Worker(Generic[Result]):
    """A process as its parent sees it. It answers batches in the order in which it was sent them."""

    def __init__(self, inherited: Callable[..., Result] | None, elders: list["_Worker[Result]"]) -> None:
        self._is_forked = inherited is not None
        context: Any = multiprocessing.get_context("fork" if self._is_forked else "spawn")
        try:
            self._pipe, self._far_end = context.Pipe()
        except OSError as error:
            raise _cannot_start(error) from error
        self._answers = Answers(self._pipe)
        parents_ends = [each._pipe for each in (*elders, self)] if self._is_forked else []
        self._process = context.Process(
            target=serve, args=(self._far_end, inherited, parents_ends), daemon=True
        )

    def start(self) -> None:
        try:
            with withheld_from_children(spawning=not self._is_forked):
                self._process.start()
        except OSError as error:
            raise _cannot_start(error) from error
        finally:
            self._far_end.close()

    def stop(self) -> None:
        """A worker holds nothing that must be saved, so there is no need to ask it."""
        if self._process.pid is not None:
            self._process.kill()
            self._process.join()
        self._pipe.close()

    def submit(self, batch: object) -> Callable[[], Outcome[Result]]:
        self.send(batch)
        return self._receive

    def send(self, message: object) -> None:
        try:
            self._pipe.send_bytes(pickle.dumps(message, pickle.HIGHEST_PROTOCOL))
        except OSError as error:
            raise self._death() from error

    def _receive(self) -> Outcome[Result]:
        try:
            answer: Outcome[Result] | Failure = self._answers.receive()
        except (EOFError, OSError) as error:
            raise self._death() from error
        if isinstance(answer, Failure):
            raise answer.error
        return answer

    def _death(self) -> CatpolicyError:
        message = "A worker process died, so the run is not complete. Free some memory, or run with --jobs 1."
        if not self._is_forked:
            message += " A Python script must start its work under if __name__ == '__main__'."
        return CatpolicyError(message)


def _cannot_start(error: OSError) -> CatpolicyError:
    return CatpolicyError(f"A worker process cannot be started ({error.strerror}). Run with fewer --jobs.")
