"""The process: its streams and signals, and each way to fail as one line and an exit status."""

import errno
import io
import os
import signal
import sys
from contextlib import suppress
from enum import IntEnum
from typing import NoReturn

import click

from catpolicy.base.errors import CatpolicyError
from catpolicy.base.text import squeeze
from catpolicy.cli.messages import warn
from catpolicy.cli.registry import cli

_STOPPING_SIGNALS = ("SIGTERM", "SIGHUP", "SIGBREAK")
_OUT_OF_MEMORY = (
    "Out of memory. Split the input, or give it as ISO 2709 or MARCXML, which are read as a stream."
)


class Failure(IntEnum):
    NOT_DONE = 2
    INTERRUPTED = 130
    PIPE_CLOSED = 141


def main() -> NoReturn:
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # or NumPy starts a thread for each core, to no use
    _prepare_streams()
    _stop_as_for_ctrl_c()
    sys.exit(run(sys.argv[1:]))


def run(arguments: list[str]) -> int:
    """Run a command, and give its exit status."""
    try:
        return _invoke(arguments)
    except CatpolicyError as error:
        warn(str(error))
    except KeyboardInterrupt:
        warn("Interrupted.")
        return Failure.INTERRUPTED
    except MemoryError:
        warn(_OUT_OF_MEMORY)
    except OSError as error:
        return _after_system_error(error)
    return Failure.NOT_DONE


def _invoke(arguments: list[str]) -> int:
    try:
        with cli.make_context("catpolicy", list(arguments)) as context:
            return int(cli.invoke(context) or 0)
    except click.exceptions.Exit as done:
        return done.exit_code
    except click.exceptions.NoArgsIsHelpError as error:
        print(error.format_message(), file=sys.stderr)
    except click.UsageError as error:
        command = error.ctx.command_path if error.ctx else "catpolicy"
        warn(f"{squeeze(error.format_message())} See '{command} --help'.")
    return Failure.NOT_DONE


def _after_system_error(error: OSError) -> int:
    with suppress(OSError, AttributeError):  # what is still buffered would fail again as Python exits
        descriptor = sys.stdout.fileno()
        os.dup2(os.open(os.devnull, os.O_WRONLY), descriptor)
    if _is_closed_pipe(error):
        return Failure.PIPE_CLOSED
    if error.errno == errno.ENOMEM:
        warn(_OUT_OF_MEMORY)
    else:
        reason = error.strerror or error
        warn(f"{error.filename or 'The output'}: {reason}. Check its place, and that there is room.")
    return Failure.NOT_DONE


def _is_closed_pipe(error: OSError) -> bool:
    as_windows_says_it = error.errno == errno.EINVAL and error.filename is None
    return isinstance(error, BrokenPipeError) or as_windows_says_it


def _prepare_streams() -> None:
    """A terminal keeps its encoding. A file or a pipe gets UTF-8, whatever the system's default."""
    if sys.stderr is None:
        sys.stderr = open(os.devnull, "w", encoding="utf-8")  # noqa: SIM115, PTH123 (open to the end)
    if isinstance(sys.stderr, io.TextIOWrapper) and not sys.stderr.isatty():
        sys.stderr.reconfigure(encoding="utf-8", errors="backslashreplace")
    if not isinstance(sys.stdout, io.TextIOWrapper):
        return
    if sys.stdout.isatty():
        sys.stdout.reconfigure(errors="backslashreplace")
        return
    # With a buffer, too: under PYTHONUNBUFFERED, Python overlooks a write that the system cuts short.
    sys.stdout = open(  # noqa: SIM115 (open to the end)
        sys.stdout.fileno(), "w", encoding="utf-8", errors="backslashreplace", newline="", closefd=False
    )


def _stop_as_for_ctrl_c() -> None:
    """So that drafts and workers are cleared away. A signal that nohup has turned off stays off."""
    for name in _STOPPING_SIGNALS:
        number = getattr(signal, name, None)
        if number and signal.getsignal(number) is not signal.SIG_IGN:
            signal.signal(number, signal.default_int_handler)
