"""The regression of population share ratios on indicator share ratios."""

from dataclasses import dataclass

import numpy as np

from censal.methods import Floats

# With fewer counties than this beyond one per coefficient, a fit mostly reproduces its noise.
SPARE_COUNTIES = 3
# An indicator of whose variance the others leave less than this unexplained adds nothing to them.
LEAST_OWN_VARIANCE = 1e-3


@dataclass(frozen=True)
class Fit:
    """The intercept comes first, then a slope for each of the indicator columns in `kept`."""

    kept: list[int]
    coefficients: Floats
    standard_errors: Floats
    r_squared: float | None


def independent_columns(indicators: Floats) -> list[int]:
    """The columns that vary, and not just as the columns before them do."""
    centred = indicators - indicators.mean(axis=0)
    kept: list[int] = []
    for index, column in enumerate(centred.T):
        earlier = centred[:, kept]
        own = column - earlier @ np.linalg.lstsq(earlier, column, rcond=None)[0]
        if _varies(column) and own.var() > LEAST_OWN_VARIANCE * column.var():
            kept.append(index)
    return kept


def has_enough_counties(indicators: Floats) -> bool:
    counties, slopes = indicators.shape
    return bool(counties >= slopes + 1 + SPARE_COUNTIES)


def fit(population: Floats, indicators: Floats) -> Fit:
    """Ordinary least squares. `population` is [county] and `indicators` is [county, indicator]."""
    kept = independent_columns(indicators)
    design = np.column_stack([np.ones(len(population)), indicators[:, kept]])
    inverse = np.linalg.pinv(design)
    coefficients = inverse @ population
    squares = float(np.sum((population - design @ coefficients) ** 2))
    # The coefficients' covariance is the residuals' variance times inverse @ inverse.T.
    variances = squares / (len(population) - len(coefficients)) * np.sum(inverse**2, axis=1)
    spread = float(len(population) * population.var())
    r_squared = 1 - squares / spread if _varies(population) else None
    return Fit(kept, coefficients, np.sqrt(variances), r_squared)


def _varies(ratios: Floats) -> bool:
    return bool(ratios.std() > 1e-9)
