"""The life of a worker process. Two threads tend its pipe, so that neither side ever waits to write."""

import os
import pickle
import sys
import traceback
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from multiprocessing.connection import Connection
from queue import SimpleQueue
from threading import Thread
from typing import NoReturn, TypeVar

from catpolicy.pipeline.answers_pipe import Pickled, send_answer
from catpolicy.pipeline.interrupts import leave_to_parent
from catpolicy.pipeline.task import Work, perform

Message = TypeVar("Message")
_THREAD_SWITCH_SECONDS = 0.0005
"""The parent waits this long for each part of a batch that is too large for the pipe."""


@dataclass
class Failure:
    """An error of the task, to be raised again in the parent."""

    error: Exception


def serve(pipe: Connection, work: Work[object] | None, parents_ends: list[Connection]) -> NoReturn:
    """Answer batches until the pipe ends. A worker that has inherited no `work` is first sent its task."""
    leave_to_parent()
    for end in parents_ends:  # or the pipes would stay open when the parent dies
        end.close()
    sys.setswitchinterval(_THREAD_SWITCH_SECONDS)
    inbox: SimpleQueue[bytes] = SimpleQueue()
    outbox: SimpleQueue[Pickled] = SimpleQueue()
    Thread(target=_relay, args=(pipe.recv_bytes, inbox.put), daemon=True).start()
    Thread(target=_relay, args=(outbox.get, partial(send_answer, pipe)), daemon=True).start()
    while True:
        try:
            work = work or pickle.loads(inbox.get()).start()
            outbox.put(Pickled(perform(work, pickle.loads(inbox.get()))))
        except Exception as error:
            error.add_note(f"In a worker:\n{traceback.format_exc()}")
            outbox.put(Pickled(Failure(error)))


def _relay(take: Callable[[], Message], give: Callable[[Message], None]) -> NoReturn:
    """If the parent is gone, or memory is, end the whole process."""
    try:
        while True:
            give(take())
    finally:
        os._exit(1)
