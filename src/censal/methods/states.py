"""A state projected by its components, and the control of its counties to it."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from censal.methods import Floats
from censal.methods.cohorts import Cube, Rates, Trend, advance, mobility, settle, shares, survive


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

    People who leave are a part of the state's own cohort, but people who arrive are not. So an age
    that gains migrants gains the same number in every year, whatever the size of the cohort that
    they join. As a rate, a city-state's inflow of young adults would multiply its own children.
    """
    moving, unchanged = mobility(rates.net_migration), np.ones(1)
    gaining = np.maximum(rates.net_migration, 0)
    arrivals = gaining * survive(population - held, rates.survival)
    for trend, net in zip(trends, migrants, strict=True):
        survivors = survive(population - held, rates.survival)
        as_rates = np.divide(arrivals, survivors, out=gaining.copy(), where=survivors > 0)
        pull = (as_rates - gaining)[:, :, 0]
        mobile, births, deaths, _ = advance(
            population, held, rates.under(trend), unchanged, unchanged, pull=pull
        )
        total = max(population.sum() + births.sum() - deaths.sum() + net, fewest)
        expected = (mobile + held).sum(axis=-1)
        sexes = shares((mobile * moving).sum(axis=-1) + 1e-9, axis=1)
        totals = np.maximum(expected + (total - expected.sum()) * sexes, 0)
        population, held = settle(mobile, held, total * shares(totals, axis=1), moving)
        yield StateYear(population[0, :, 0], births[0, :, 0], deaths[0, :, 0])
