"""What all results have in common."""

from __future__ import annotations

import copy
import json
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray


class Result:
    """Each key of the command's `--json` is an attribute. A result prints as the command does, and shows as a
    table, with any plots, in a notebook."""

    def __init__(self, fields: dict[str, Any] | str, text: str = "", html: str = "") -> None:
        self._fields: dict[str, Any] = json.loads(fields) if isinstance(fields, str) else fields
        self._text, self._html = text, html
        vars(self).update(copy.deepcopy(self._fields))

    def to_dict(self) -> dict[str, Any]:
        """What the command prints with `--json`."""
        return copy.deepcopy(self._fields)

    def __repr__(self) -> str:
        return self._text or f"{type(self).__name__}({self._fields})"

    def _repr_html_(self) -> str | None:
        return self._html or None


class Spectrum(NamedTuple):
    """The curve of a plot, for a logarithmic axis. A line stands at its own level, and noise is averaged."""

    hz: NDArray[np.float64]
    db: NDArray[np.float64]


def spectrum(points: Sequence[tuple[float, float]]) -> Spectrum:
    return Spectrum(*np.array(points, np.float64).reshape(-1, 2).T.copy())
