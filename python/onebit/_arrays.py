"""Any list or array as rows of bits or PCM, and back."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._call import warn
from ._errors import RequestError

MOST_CHANNELS = 64
#: Samples in one step of a model: they stay in the cache, and Ctrl-C comes through between two.
BLOCK = 1 << 16

Scalar = TypeVar("Scalar", bound=np.generic)


class Packed(NamedTuple):
    """Interleaved `float64`; or for bits a byte of each channel in turn, the earliest in the top bit."""

    name: str
    data: bytes
    is_bits: bool
    channels: int
    length: int
    rate: int


def numbers(values: ArrayLike) -> NDArray[Any]:
    """An array of real numbers, with one or two dimensions."""
    try:
        array = np.asarray(values)
    except ValueError as error:
        raise RequestError("the rows differ in length; give as many samples for each channel") from error
    if np.ma.is_masked(values):
        raise RequestError("the array has masked samples; fill them first")
    if array.dtype.kind not in "biuf":
        raise RequestError(f"the array holds {array.dtype}; give booleans, integers or floats")
    if array.ndim not in (1, 2):
        raise RequestError(f"the array has {array.ndim} dimensions; give one, or two with a row for each channel")
    return array


def rows(array: NDArray[Any], most: int = MOST_CHANNELS) -> NDArray[Any]:
    """One row a channel."""
    array = np.atleast_2d(array)
    if not 1 <= len(array) <= most:
        advice = "; is it transposed?" if 1 <= array.shape[1] <= most else ""
        raise RequestError(
            f"the array has the shape {array.shape}, but a row is a channel: 1 to {most} of them{advice}"
        )
    return array


def one_channel(values: ArrayLike) -> NDArray[Any]:
    array = numbers(values)
    if array.ndim != 1:
        raise RequestError(f"the array has the shape {array.shape}, but a model is one channel; give one dimension")
    return array


def refuse(array: NDArray[Any], is_wrong: NDArray[np.bool_], rule: str) -> None:
    """Names the first sample that is wrong, if there is one."""
    if is_wrong.any():
        place = np.unravel_index(is_wrong.argmax(), array.shape)
        channel = f" of channel {place[0]}" if array.ndim == 2 else ""
        raise RequestError(f"sample {place[-1]}{channel} is {array[place]}, but {rule}")


def are_bits(array: NDArray[Any]) -> bool:
    """Whether it holds only -1 and +1, or only 0 and 1. Nothing but zeros is silent PCM."""
    if array.dtype.kind == "b":
        return True
    high = array == 1
    return bool((high | (array == -1)).all() or high.any() and (high | (array == 0)).all())


def bits(array: NDArray[Any]) -> NDArray[np.bool_]:
    """True for +1."""
    high: NDArray[np.bool_] = array == 1
    low = -1 if (array < 0).any() else 0
    refuse(array, ~(high | (array == low)), "bits are -1 and +1, or 0 and 1")
    return high


def check_finite(array: NDArray[Any]) -> None:
    if array.dtype.kind == "f":
        refuse(array, ~np.isfinite(array), "every sample must be a finite number")


def has_own_full_scale(array: NDArray[Any]) -> bool:
    """A list of whole numbers becomes `int64`, so that type counts as plain numbers."""
    return array.dtype.kind in "iu" and array.itemsize <= 4


def pcm(array: NDArray[Any]) -> NDArray[np.float64]:
    """With full scale at 1.0."""
    floats = array.astype(np.float64, copy=False)
    if has_own_full_scale(array):
        return floats / float(1 << 8 * array.itemsize - 1) - (array.dtype.kind == "u")
    return floats


def check_for_a_loop(array: NDArray[Any]) -> None:
    """Refuses what is no number, and warns of what will be clipped."""
    if array.size == 0 or has_own_full_scale(array):
        return
    peak = max(float(array.max()), -float(array.min()))
    if not peak <= 1:
        check_finite(array)
        count = np.count_nonzero(np.abs(array) > 1)
        warn(f"samples beyond the full scale of 1.0 are clipped: {count} of {array.size}, with a peak of {peak:.6g}")


def words(array: NDArray[Any], width: int) -> NDArray[np.int32]:
    """Two's complement, as a port of so many bits takes it."""
    if array.size and array.dtype.kind not in "iu":
        raise RequestError(
            f"the array holds {array.dtype}; a model takes whole numbers, with full scale at 2**{width - 1}"
        )
    limit = 1 << width - 1
    refuse(array, (array < -limit) | (array >= limit), f"{width} bits hold {-limit} to {limit - 1}")
    return array.astype(np.int32, copy=False)


def pack(array: NDArray[Any], rate: int, is_bits: bool, name: str = "the array") -> Packed:
    channels, length = rows(array).shape
    check_finite(array)
    if array.dtype.kind == "f" and array.itemsize > 4 and not is_bits:
        refuse(array, np.abs(array) > np.finfo(np.float32).max, "full scale is 1.0, and no file holds so much")
    data = np.packbits(bits(array), axis=-1) if is_bits else pcm(array)
    return Packed(name, data.T.tobytes(), is_bits, channels, length, rate)


def unpack(data: bytearray, kind: type[Scalar], channels: int) -> NDArray[Scalar]:
    """Rows, from interleaved samples."""
    return np.ascontiguousarray(np.frombuffer(data, kind).reshape(-1, channels).T)


def blocks(array: NDArray[Any], size: int = BLOCK) -> Iterator[NDArray[Any]]:
    return (array[..., start : start + size] for start in range(0, array.shape[-1], size))


def through(
    process: Callable[[bytes], bytearray], parts: Iterator[NDArray[Any]], kind: type[Scalar]
) -> NDArray[Scalar]:
    """All that a model makes of these blocks, each of which it gets interleaved."""
    result = bytearray()
    for part in parts:
        result += process(part.T.tobytes())
    return np.frombuffer(result, kind)
