"""A state projected by its components, and the control of its counties to it."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from censal.methods import Floats
from censal.methods.cohorts import Cube, Rates, Trend, advance, mobility, settle, shares


class StateYear(NamedTuple):
    """The population [sex, age] on July 1, and each sex's events in the year that ends then."""

    population: Floats
    births: Floats
    deaths: Floats


def project_state(
    population: Cube,
    held: Cube,
    rates: Rates,
    trends: Sequence[Trend],
    migrants: Floats,
    fewest: float = 0,
) -> Iterator[StateYear]:
    """Survive, add births, and add each year's net migrants, but keep at least `fewest` people.

    The cubes have one county and one race. Migrants take the ages of the state's past net rates,
    and what those do not supply is spread by mobility.
    """
    moving, unchanged = mobility(rates.net_migration), np.ones(1)
    for trend, net in zip(trends, migrants, strict=True):
        mobile, births, deaths, _ = advance(
            population, held, rates.under(trend), unchanged, unchanged
        )
        total = max(population.sum() + births.sum() - deaths.sum() + net, fewest)
        expected = (mobile + held).sum(axis=-1)
        sexes = shares((mobile * moving).sum(axis=-1) + 1e-9, axis=1)
        totals = np.maximum(expected + (total - expected.sum()) * sexes, 0)
        population, held = settle(mobile, held, total * shares(totals, axis=1), moving)
        yield StateYear(population[0, :, 0], births[0, :, 0], deaths[0, :, 0])
