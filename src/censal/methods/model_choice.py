"""Choose a series' model by how well it would have projected the series' last years."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from censal.methods import Floats
from censal.methods.time_series import Series, Trend, arima, damped, holt, line

# Fourteen years of detail then leave the ten that smoothing needs.
YEARS_SCORED = 4


class Path(NamedTuple):
    """After h years: population * exp(rate * h), plus drift + fading * damping^k in each year k."""

    population: float
    rate: float = 0.0
    drift: float = 0.0
    fading: float = 0.0
    damping: float = 0.0

    def forecast(self, years: int) -> Floats:
        ahead = np.arange(1, years + 1)
        changes = np.cumsum(self.drift + self.fading * self.damping**ahead)
        people: Floats = self.population * np.exp(self.rate * ahead) + changes
        return people


def _exponential(series: Series) -> Path:
    first, last = np.maximum(series[[0, -1]], 1)
    return Path(float(series[-1]), rate=float(np.log(last / first)) / (len(series) - 1))


def _from_trend(fit: Callable[[Series], Trend]) -> Callable[[Series], Path]:
    return lambda series: Path(float(series[-1]), 0.0, *fit(series))


MODELS = {
    "linear": _from_trend(line),
    "exponential": _exponential,
    "holt": _from_trend(holt),
    "damped": _from_trend(damped),
    "arima": _from_trend(arima),
}


def choose_model(series: Series) -> tuple[str, float, Path]:
    """The model with the lowest MAPE over the last years, that MAPE, and its fit to all years.

    A tie goes to the model listed first, which is the simpler.
    """
    known, later = series[:-YEARS_SCORED], series[-YEARS_SCORED:]
    errors = {}
    for name, fit in MODELS.items():
        misses = np.abs(fit(known).forecast(YEARS_SCORED) - later) / np.maximum(later, 1)
        errors[name] = round(100 * float(misses.mean()), 4)
    best = min(errors, key=errors.__getitem__)
    return best, errors[best], MODELS[best](series)
