"""One call of the library: its options as the command's words, and what it has to say."""

from __future__ import annotations

import atexit
import logging
import os
import sys
import tempfile
import warnings
from collections.abc import Iterable, Mapping
from pathlib import Path
from types import FrameType, TracebackType
from typing import TYPE_CHECKING, TypeAlias, TypedDict

import numpy as np

from . import _native
from ._errors import Error, OnebitWarning, RequestError

if TYPE_CHECKING:
    from typing_extensions import Self

FilePath: TypeAlias = str | os.PathLike[str]
#: A number, or the command's text for it, such as `"2.8224M"`, `"-6dB"` or `"1ns"`.
Quantity: TypeAlias = float | str

_SWITCHES = {"dither", "dop", "force", "normalize", "unsigned"}

# A job that Ctrl-C left behind may still have an output open.
atexit.register(_native.remove_unfinished)


class Capture(TypedDict, total=False):
    """What a capture from a simulator or a logic analyzer does not say of itself. `from_` is `--from`."""

    from_: str
    from_rate: Quantity
    from_channels: int
    signal: str | Iterable[str]
    clock_signal: str
    clock_edge: str


def warn(message: str) -> None:
    """Warns at the first line outside this package."""
    frame: FrameType | None = sys._getframe()
    level = 1
    while frame and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(_native.escape(message), OnebitWarning, stacklevel=level)


def text(value: object) -> str:
    """A value as it would be typed."""
    if isinstance(value, os.PathLike | bytes):
        return os.fsdecode(value)
    if isinstance(value, float | np.floating):
        return np.format_float_positional(float(value), trim="-")
    return str(value)


def _is_scalar(values: object) -> bool:
    return isinstance(values, np.ndarray) and values.ndim == 0


def several(values: object) -> list[object]:
    """One value or several, as a list. A mapping gives `KEY=VALUE`."""
    if isinstance(values, Mapping):
        for key in filter(lambda key: "=" in str(key), values):
            raise RequestError(f"the key {key!r} has a `=`, which no key may")
        return [f"{key}={text(value)}" for key, value in values.items()]
    if isinstance(values, Iterable) and not isinstance(values, str | bytes) and not _is_scalar(values):
        return list(values)
    return [values]


def words(*files: FilePath, **options: object) -> list[str]:
    """The arguments of a command. No value can pass for a flag."""
    flags = []
    for name, value in options.items():
        flag = "--" + name.rstrip("_").replace("_", "-")
        if name in _SWITCHES:
            flags += [flag] if value else []
        elif value is not None:
            flags += [f"{flag}={text(one)}" for one in several(value)]
    return [*flags, "--", *map(os.fsdecode, files)]


def checked(options: Mapping[str, object], known: Iterable[str]) -> Mapping[str, object]:
    """Refuses a keyword that is not `known`, as Python would."""
    for name in options.keys() - set(known):
        raise TypeError(f"unexpected keyword argument {name!r}")
    return options


def described(options: Capture) -> Mapping[str, object]:
    return checked(options, Capture.__annotations__)


def hertz(name: str, value: Quantity | None, *, may_doubt: bool = True) -> int:
    """Reads a rate. One that just misses a standard rate gets a warning."""
    if value is None:
        raise RequestError(f"an array does not tell its rate; give {name}=")
    rate, doubt = _native.parse_rate(name, text(value))
    if doubt and may_doubt:
        warn(doubt)
    return rate


class Call:
    """Hears a job, and holds the files that stand for objects while it runs."""

    def __init__(self) -> None:
        self._scratch: tempfile.TemporaryDirectory[str] | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: object, error: BaseException | None, trace: TracebackType | None) -> None:
        if isinstance(error, Error):
            error.args = (self.tidy(str(error)),)
        if self._scratch:
            self._scratch.cleanup()

    def file(self, name: str, contents: str) -> Path:
        """A file that lasts as long as the call."""
        self._scratch = self._scratch or tempfile.TemporaryDirectory(prefix="onebit-")
        path = Path(self._scratch.name, name)
        path.write_text(contents, encoding="utf-8")
        return path

    def tidy(self, message: str) -> str:
        """Calls those files by their names alone."""
        return message.replace(self._scratch.name + os.sep, "") if self._scratch else message

    def warn(self, message: str) -> None:
        warn(self.tidy(message))

    def note(self, message: str) -> None:
        logging.getLogger("onebit").info("%s", _native.escape(self.tidy(message)))
