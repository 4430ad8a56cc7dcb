"""Tasks for the tests of the pipeline. They stand here so that a spawned worker can import them."""

import io
import os
import signal
from dataclasses import dataclass

from catpolicy import CatpolicyError
from catpolicy.pipeline import answers_pipe


@dataclass
class ListIds:
    """Gives each record's place and 010, and skips those whose id ends in 7."""

    def start(self):
        return self.work

    def work(self, batch, tally):
        found = []
        for marc, serial, position in batch.readable(tally):
            if marc.first("010").endswith("7"):
                tally.skipped.add(batch.file, position, "unlucky")
            else:
                found.append((serial, position, marc.first("010")[4:]))
        return found


class Flood(ListIds):
    """Its results are far larger than any pipe's buffer."""

    def work(self, batch, tally):
        return bytes(2**22)


class WhoWorks(ListIds):
    def work(self, batch, tally):
        return os.getpid(), signal.getsignal(signal.SIGINT) == signal.SIG_IGN


class Refuse(ListIds):
    def work(self, batch, tally):
        raise CatpolicyError("The task refuses.")


class Die(ListIds):
    def work(self, batch, tally):
        os._exit(1)


class DieInMidMessage(ListIds):
    """Sends the first half of a long answer, and is killed."""

    def work(self, batch, tally):
        answers_pipe.open = _DyingFile
        return bytes(2**20)


class _DyingFile(io.FileIO):
    def write(self, message):
        super().write(message[: len(message) // 2])
        os.kill(os.getpid(), signal.SIGKILL)
