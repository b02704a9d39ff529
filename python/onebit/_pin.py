"""The model of a real pin."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _arrays, _native
from ._call import Quantity, hertz, text
from ._errors import RequestError


def pin(
    bits: ArrayLike,
    rate: Quantity,
    *,
    skew: Quantity = 0,
    jitter: Quantity = 0,
    summed: bool = False,
    tolerance: float = 0,
) -> NDArray[np.float64]:
    """The mean level, from -1 to 1, that a real pin has in each clock. Its random faults are the same in every run.

    Args:
        bits: One pin, or a row for each; the result has their shape.
        rate: The pins' clock.
        skew: How much later a falling edge comes than a rising one.
        jitter: The RMS of the clock's white jitter.
        summed: Joins the rows through equal resistors, and gives that one node.
        tolerance: How far each of those resistors may be from its value; 1 % is 0.01.
    """
    if tolerance and not summed:
        raise RequestError("tolerance= is for the resistors of summed=True")
    array = _arrays.numbers(bits)
    high, rate = _arrays.rows(_arrays.bits(array)), hertz("rate", rate, may_doubt=False)
    faults = _native.parse_time("skew", text(skew)), _native.parse_time("jitter", text(jitter)), tolerance
    nodes = [high] if summed else np.split(high, len(high))
    levels = [
        _arrays.through(_native.Pins(len(node), rate, *faults).process, _arrays.blocks(node), np.float64)
        for node in nodes
    ]
    return np.stack(levels) if array.ndim == 2 and not summed else levels[0]
