"""Make a year of the counties' cohort loop agree with their state's."""

from typing import NamedTuple

import numpy as np

from censal.methods import Floats
from censal.methods.cohorts import Cube, Expected, shares
from censal.methods.states import StateYear

_ROUNDS = 6  # The counties start near the state, and each round closes most of the gap.


class Control(NamedTuple):
    """What every county's births, deaths and ages [sex, age] are multiplied by."""

    births: float
    deaths: float
    ages: Floats


def _ratio(wanted: Floats, found: Floats) -> Floats:
    ratio: Floats = np.divide(wanted, found, out=np.ones_like(found), where=found > 0)
    return ratio


def with_sexes_of(state: StateYear, totals: Floats) -> Floats:
    """Groups with the state's sex ratio overall, and each county's races unchanged."""
    sexes = shares(state.population.sum(axis=-1), axis=0) * totals.sum()
    races = totals.sum(axis=1, keepdims=True)
    for _ in range(_ROUNDS):
        totals = races * shares(totals * _ratio(sexes, totals.sum(axis=(0, 2)))[:, None], axis=1)
    return totals


def event_factors(state: StateYear, expected: Expected, people: float) -> tuple[float, float]:
    """The factors that give `people` the state's crude rates of birth and death."""
    size = people / max(state.population.sum(), 1)
    births, deaths = _ratio(
        size * np.array([state.births.sum(), state.deaths.sum()]),
        np.array([expected.births.sum(), expected.deaths.sum()]),
    )
    return births, deaths


def with_events_scaled(expected: Expected, births: float, deaths: float) -> Expected:
    expected.mobile[..., 0] *= births
    return expected._replace(births=expected.births * births, deaths=expected.deaths * deaths)


def age_factors(state: StateYear, population: Cube, held: Cube) -> Floats:
    """The factors for `with_ages_scaled` that give each sex the state's ages, by raking."""
    ages = shares(state.population, axis=-1) * population.sum(axis=(0, 2, 3))[:, None]
    wanted = np.maximum(ages - held.sum(axis=(0, 2)), 0)
    mobile = np.moveaxis(population - held, 1, 0).reshape(len(ages), -1, ages.shape[-1])
    groups = mobile.sum(axis=-1, keepdims=True)
    factors: Floats = np.ones_like(ages)
    for _ in range(_ROUNDS):
        weights = _ratio(groups, mobile @ factors[..., None])
        # The limits keep a state of very few people, whose margins may not both be met, finite.
        factors = _ratio(wanted, (weights.swapaxes(1, 2) @ mobile)[:, 0]).clip(0.1, 10)
    return factors


def with_ages_scaled(population: Cube, held: Cube, factors: Floats) -> Cube:
    """Scale the ages of those not held, and keep each group's total."""
    mobile = np.maximum(population - held, 0)
    ages = shares(mobile * factors[:, None], axis=-1)
    scaled: Cube = held + mobile.sum(axis=-1, keepdims=True) * ages
    return scaled
