"""A worker's answers on their way through its pipe.

`Connection` copies a long message several times as it receives it, and a batch of RDF has megabytes. So an
answer is unpickled as it comes in, except on Windows, where a pipe is no plain file.
"""

import os
import pickle
from multiprocessing.connection import Connection
from typing import Any

_PIPES_ARE_FILES = os.name == "posix"


class Pickled(list[bytes]):
    """An answer in parts. Long bytes in it are parts as they are, and are not copied."""

    def __init__(self, answer: object) -> None:
        pickle.dump(answer, self, pickle.HIGHEST_PROTOCOL)

    def write(self, part: bytes) -> None:
        self.append(part)


def send_answer(pipe: Connection, answer: Pickled) -> None:
    if not _PIPES_ARE_FILES:
        pipe.send_bytes(b"".join(answer))
        return
    with open(pipe.fileno(), "wb", closefd=False) as file:
        file.writelines(answer)


class Answers:
    def __init__(self, pipe: Connection) -> None:
        self._pipe = pipe
        self._file = open(pipe.fileno(), "rb", closefd=False) if _PIPES_ARE_FILES else None  # noqa: SIM115

    def receive(self) -> Any:
        """Raises EOFError or OSError if the worker has died."""
        if self._file is None:
            return pickle.loads(self._pipe.recv_bytes())
        try:
            return pickle.load(self._file)
        except pickle.UnpicklingError as error:  # it broke off
            raise EOFError from error
