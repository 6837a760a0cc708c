"""Exponential smoothing with a trend, by statsforecast's compiled core.

Importing the package takes seconds, and its wrapper adds half to each fit. So the core is loaded
alone, and given the starting values and bounds of `statsforecast.ets.ets_f`. The core is private:
pyproject.toml pins its version, and a test holds the two to the same result.
"""

import sys
from functools import cache
from importlib.machinery import PathFinder
from importlib.util import find_spec, module_from_spec
from typing import Any

import numpy as np

from censal.methods import Floats

_CORE = "statsforecast._lib"
_LEAST, _MOST = 0.0001, 0.9999
_LEAST_DAMPING, _MOST_DAMPING = 0.8, 0.98
_ALPHA = _LEAST + 0.2 * (_MOST - _LEAST)
_BETA = _LEAST + 0.1 * (_ALPHA - _LEAST)
_DAMPING = _LEAST_DAMPING + 0.99 * (_MOST_DAMPING - _LEAST_DAMPING)
_FIRST_YEARS = np.column_stack([np.ones(10), np.arange(1, 11)])


@cache
def _core() -> Any:
    if _CORE not in sys.modules:
        package = find_spec("statsforecast")
        spec = package and PathFinder.find_spec(_CORE, package.submodule_search_locations)
        if not spec or not spec.loader:
            raise ModuleNotFoundError(f"No module named {_CORE}", name=_CORE)
        # Registered, because a compiled module cannot be loaded a second time.
        sys.modules[_CORE] = module_from_spec(spec)
        spec.loader.exec_module(sys.modules[_CORE])
    return sys.modules[_CORE].ets


def smoothed_slope(series: Floats, *, damped: bool) -> tuple[float, float]:
    """The last slope and the damping of ETS(A,A,N) or ETS(A,Ad,N), fitted to ten years or more."""
    ets = _core()
    form = (ets.Component.Additive, ets.Component.Additive, ets.Component.Nothing)
    level, slope = np.linalg.lstsq(_FIRST_YEARS, series[:10], rcond=-1)[0]
    if abs(level + slope) < 1e-8:
        level, slope = level * (1 + 1e-3), slope * (1 - 1e-3)

    damping = _DAMPING if damped else 1.0
    parameters = [
        (_ALPHA, _LEAST, _MOST),
        (_BETA, _LEAST, _ALPHA),
        *[(damping, _LEAST_DAMPING, _MOST_DAMPING)] * damped,
        (level, -np.inf, np.inf),
        (slope, -np.inf, np.inf),
    ]
    start, lower, upper = map(np.array, zip(*parameters, strict=True))
    fitted = ets.optimize(
        *(start, series, 2, *form, ets.Criterion.Likelihood, 1, 1),
        *(True, True, False, damped),  # Which of alpha, beta, gamma and the damping to fit.
        *(_ALPHA, _BETA, 0.0, damping, lower, upper, 1e-4, 1_000, True),
    )[0]

    damping = float(fitted[2]) if damped else 1.0
    states = np.empty(2 * len(series) + 2)
    states[:2] = fitted[-2:]
    errors, mse = np.empty_like(series), np.empty(1)
    ets.calc(states, errors, mse, 1, series, *form, fitted[0], fitted[1], 0.0, damping, 1)
    return float(states[-1]), damping
