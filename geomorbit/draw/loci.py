"""Tracing a locus, with no false joins across its poles and gaps."""

from __future__ import annotations

import math
from collections.abc import Mapping
from functools import cached_property

import numpy as np
import shapely

from geomorbit.draw.paths import Box, Path, Places, pairs
from geomorbit.geometry.shapes import Locus
from geomorbit.scalar.arrays import Floats, evaluate
from geomorbit.scalar.graph import Param

_FIRST_SAMPLES = 720
_MAX_SAMPLES = 20_000
_MAX_HALVINGS = 22
_PERIODS = (1.0, math.tau, 2 * math.tau, 360.0)
# In points: samples further apart than _STEP are never joined, and the drawn line strays by _ERROR at most.
_STEP = 2.0
_ERROR = 0.04


class Tracer:
    """A locus as a function of a share, from 0 to 1, of its driver's range."""

    def __init__(self, locus: Locus, values: Mapping[Param, float]) -> None:
        self.locus, self.values = locus, values

    def _driver_at(self, shares: Floats) -> Floats:
        driver = self.locus.driver
        lower, upper = (
            None if bound is None else float(evaluate([bound], self.values)[0])
            for bound in (driver.lower, driver.upper)
        )
        drawn = self.values.get(driver, driver.value)
        if lower is not None and upper is not None:
            return lower + shares * (upper - lower)
        if self.period:
            return drawn + shares * self.period * (-1 if upper is not None else 1)
        bound = upper if lower is None else lower
        if bound is None:
            return np.tan((shares - 0.5) * math.pi) * max(1.0, abs(drawn))
        return bound + np.tan(shares * math.pi / 2) * (abs(drawn - bound) or 1.0) * (-1 if lower is None else 1)

    @cached_property
    def period(self) -> float | None:
        """After how much the locus repeats itself, as it does when a free number is used as an angle."""
        if self.locus.driver.role == "angle":
            return math.tau
        probes = self.values.get(self.locus.driver, self.locus.driver.value) + np.linspace(0, 5.9, 11)
        z = self._traced(probes)
        scale = float(np.abs(z[np.isfinite(z)]).max(initial=0))
        for period in _PERIODS if scale else ():
            if np.allclose(self._traced(probes + period), z, rtol=0, atol=1e-9 * scale, equal_nan=True):
                return period
        return None

    def at(self, shares: Floats) -> Places:
        """NaN where the traced point does not exist."""
        return self._traced(self._driver_at(shares))

    def _traced(self, driver_values: Floats) -> Places:
        traced = self.locus.traced.at
        values = {**self.values, self.locus.driver: driver_values}
        x, y, *margins = evaluate([traced.x, traced.y, *self.locus.margins], values)  # type: ignore[arg-type]
        exists = np.isfinite(x) & np.isfinite(y)
        for margin in margins:
            exists &= margin >= -1e-9
        return np.where(exists, x, np.nan) + 1j * np.where(exists, y, np.nan)

    @staticmethod
    def _first_shares() -> Floats:
        """Unevenly spaced, so as to miss the round values at which a construction tends to degenerate."""
        even = np.linspace(1e-6, 1 - 1e-6, _FIRST_SAMPLES)
        return even + 0.0137 * even * (1 - even)

    def sketch(self) -> Places:
        """Some positions from all along the locus."""
        z = self.at(self._first_shares())
        return z[np.isfinite(z)]

    def paths(self, frame: Box, scale: float) -> list[Path]:
        """The parts within a frame, in its panel's coordinates."""
        window = Box(0j, (frame.high - frame.low) * scale)
        shares = self._first_shares()
        z = (self.at(shares) - frame.low) * scale
        for _ in range(_MAX_HALVINGS):
            coarse = np.flatnonzero(_needs_halving(z, window))
            if not len(coarse) or len(z) + len(coarse) > _MAX_SAMPLES:
                break
            halves = (shares[coarse] + shares[coarse + 1]) / 2
            shares = np.insert(shares, coarse + 1, halves)
            z = np.insert(z, coarse + 1, (self.at(halves) - frame.low) * scale)
        runs = np.split(z, np.flatnonzero(~(np.abs(np.diff(z)) <= _STEP)) + 1)
        lines = [shapely.linestrings(pairs(run)) for run in runs if len(run) > 1]
        parts = shapely.get_parts(shapely.clip_by_rect(shapely.MultiLineString(lines), *window.bounds))
        kept = (part.simplify(_ERROR, preserve_topology=False) for part in parts if part.length > _STEP / 2)
        return [Path.through(*(complex(x, y) for x, y in part.coords)) for part in kept]


def _needs_halving(z: Places, window: Box) -> np.typing.NDArray[np.bool_]:
    """For each step, whether it is long and may cross the window, or leads from there to where the locus stops."""
    offset = z - window.center
    outside = np.maximum(np.abs(offset.real) - window.width / 2, np.abs(offset.imag) - window.height / 2)
    nearest, step = np.fmin(outside[:-1], outside[1:]), np.abs(np.diff(z))
    stops = np.isnan(z[:-1]) != np.isnan(z[1:])
    return np.asarray(((step > _STEP) & (nearest < step)) | (stops & (nearest < window.size)))
