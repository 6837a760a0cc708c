"""Smoothing and ARIMA fits to one yearly series, each reduced to the trend that it forecasts."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from censal.methods.smoothing import smoothed_slope

Series = NDArray[np.float64]

FEWEST_YEARS = 10  # Damped smoothing has five parameters, and statsforecast wants five years more.
MOST_AUTOCORRELATION = 0.9  # Nearer to one, an ARIMA's drift is not identified.


class Trend(NamedTuple):
    """The change in the h-th year ahead is drift + fading * damping^h."""

    drift: float
    fading: float = 0.0
    damping: float = 0.0


def line(series: Series) -> Trend:
    """The mean yearly change."""
    return Trend(float(series[-1] - series[0]) / max(len(series) - 1, 1))


def holt(series: Series) -> Trend:
    """Holt's linear smoothing, ETS(A,A,N): the last smoothed slope goes on."""
    return _smooth(series, damped=False)


def damped(series: Series) -> Trend:
    """Damped smoothing, ETS(A,Ad,N): the last smoothed slope fades at a fitted rate."""
    return _smooth(series, damped=True)


def arima(series: Series) -> Trend:
    """ARIMA(1,1,0) with drift, by conditional least squares.

    That is the regression of each change on the one before. statsforecast's optimiser finds the
    same answer, but takes minutes for the nation's counties at every origin.
    """
    if _is_only_a_line(series):
        return line(series)
    changes = np.diff(series)
    before, after = changes[:-1], changes[1:]
    spread = before.var()
    slope = np.mean((before - before.mean()) * after) / spread if spread else 0.0
    if abs(slope) <= MOST_AUTOCORRELATION:
        drift = (after.mean() - slope * before.mean()) / (1 - slope)
    else:
        slope, drift = np.sign(slope) * MOST_AUTOCORRELATION, changes.mean()
    return Trend(float(drift), float(changes[-1] - drift), float(slope))


def _is_only_a_line(series: Series) -> bool:
    """True of a series too short to fit, or with no bend to fit."""
    return len(series) < FEWEST_YEARS or not np.diff(series, 2).any()


def _smooth(series: Series, *, damped: bool) -> Trend:
    if _is_only_a_line(series):
        return line(series)
    # The optimiser's steps suit a series of about 100, whatever the county's size.
    unit = float(series.mean() / 100)
    slope, damping = smoothed_slope(series / unit, damped=damped)
    return Trend(0.0, slope * unit, damping) if damped else Trend(slope * unit)
