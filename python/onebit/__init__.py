"""1-bit audio: design sigma-delta modulators, measure them, and write them as Verilog.

    import numpy as np, onebit

    loop = onebit.design(order=5, rate=2_822_400)
    bits = loop.modulate(np.sin(2 * np.pi * 1000 / loop.rate * np.arange(loop.rate)))
    onebit.analyze(bits, rate=loop.rate).sinad_db

A function has the name, the options and the defaults of its command, with `_` for `-`; `None` leaves an option at
its default. A rate, a level or a time is a number or the command's text, such as `"dsd128"` or `"1ns"`.

An array has one row a channel, or a single dimension for one channel. Bits are -1 and +1; 0 and 1, or booleans, are
taken too. PCM has its full scale at 1.0, which is 50 % modulation; integers of 8 to 32 bits have it at their type's.
"""

from . import models
from ._analysis import Analysis, Channel, analyze
from ._audio import Audio, Converted, convert, decimate, read, read_blocks, write
from ._design import Loop, design
from ._errors import Error, FileError, OnebitWarning, RequestError
from ._gateware import Core, Measurement, Verification, measure, verify, verilog
from ._native import VERSION as __version__
from ._pin import pin
from ._result import Result, Spectrum

__all__ = [
    "Analysis",
    "Audio",
    "Channel",
    "Converted",
    "Core",
    "Error",
    "FileError",
    "Loop",
    "Measurement",
    "OnebitWarning",
    "RequestError",
    "Result",
    "Spectrum",
    "Verification",
    "__version__",
    "analyze",
    "convert",
    "decimate",
    "design",
    "measure",
    "models",
    "pin",
    "read",
    "read_blocks",
    "verify",
    "verilog",
    "write",
]
