"""One year of the cohort-component method.

A cube is [county, sex, race, age]: women first, and the last age open. Groups are [county, sex,
race]. The held population (prisoners, students, troops) is replaced each year and does not age.
"""

from dataclasses import dataclass, replace
from typing import NamedTuple, Self

import numpy as np

from censal.methods import Floats

Cube = Floats
FEMALE = 0

# The part of the gap to a county's usual age structure that migration closes in a year.
PULL = 0.04


class Trend(NamedTuple):
    """A year's birth rates [age] and chances of dying [sex, age], as ratios to the launch's."""

    fertility: Floats
    mortality: Floats


@dataclass(frozen=True)
class Rates:
    survival: Cube  # From an age to the next.
    infant_survival: Floats  # Groups: from birth to July 1.
    fertility: Floats  # [county, race, age], births per woman.
    boys_share: Floats  # [race]
    net_migration: Cube  # Per survivor, at the age reached.
    usual_ages: Floats  # [county, sex, age]: its usual part of the state, or 0 if unknown.
    infant_races: Floats  # [county, mother's race, child's race]

    def under(self, trend: Trend | None) -> Self:
        if trend is None or all((ratios == 1).all() for ratios in trend):
            return self
        dying = trend.mortality[:, None]
        return replace(
            self,
            survival=np.maximum(1 - (1 - self.survival) * dying, 0),
            infant_survival=np.maximum(1 - (1 - self.infant_survival) * dying[..., 0], 0),
            fertility=self.fertility * trend.fertility,
        )


class Expected(NamedTuple):
    """A year's births and deaths by group, and the mobile population at its historical rates."""

    mobile: Cube
    births: Floats
    deaths: Floats
    pull: Floats


def shares(values: Floats, axis: int) -> Floats:
    """Each value's part of its sum along an axis, or zero where that sum is."""
    total = values.sum(axis=axis, keepdims=True)
    parts: Floats = values * np.divide(1, total, out=np.zeros_like(total), where=total > 0)
    return parts


def survive(population: Cube, survival: Cube) -> Cube:
    """Age a population one year. The last axis is age, and its last cell is the open group."""
    alive = population * survival
    older = np.empty_like(alive)
    older[..., 0] = 0
    older[..., 1:] = alive[..., :-1]
    older[..., -1] += alive[..., -1]
    return older


def life_expectancy(dying: Floats) -> Floats:
    """From the chances of dying along the last axis, whose last cell is the open age's death rate.

    As in the macro life_table, infants who die live a tenth of the year, and others half.
    """
    closed = np.minimum(dying[..., :-1], 1)
    alive = np.cumprod(1 - closed, axis=-1)
    first = 1 - 0.9 * closed[..., 0]
    later = (alive[..., :-1] + alive[..., 1:]).sum(axis=-1) / 2
    years: Floats = first + later + alive[..., -1] / dying[..., -1]
    return years


def births_by_mother(population: Cube, fertility: Floats) -> Floats:
    """A year's births [county, mother's race]."""
    births: Floats = np.einsum("cra,cra->cr", population[:, FEMALE], fertility)
    return births


def in_proportion_to_survey(births: Floats, survey: Floats) -> Floats:
    """Scale births [county, race] by each race's share of the survey over its share of births."""
    state = shares(births.sum(axis=0), axis=0)
    factors = np.divide(shares(survey, axis=0), state, out=np.zeros_like(state), where=state > 0)
    scaled: Floats = births * factors
    return scaled


def infant_races(population: Cube, fertility: Floats, infants: Floats | None = None) -> Floats:
    """The chance of each race for a child, by its mother's race, that gives the races of `infants`.

    `infants` is [county, race], and by default the children under five. A race with a larger share
    of mothers' births than of children gives up the surplus, and the races with the opposite gap
    share it. Births are conserved.
    """
    mothers = shares(births_by_mother(population, fertility), axis=1)
    if infants is None:
        infants = population[..., :5].sum(axis=(1, 3))
    children = shares(infants, axis=1)
    takers = shares(np.maximum(children - mothers, 0), axis=1)
    surplus = np.maximum(mothers - children, 0) * takers.sum(axis=1, keepdims=True)
    given_up = np.divide(surplus, mothers, out=np.zeros_like(surplus), where=mothers > 0)
    kept = (1 - given_up)[:, :, None] * np.eye(mothers.shape[1])
    chances: Floats = kept + given_up[:, :, None] * takers[:, None, :]
    return chances


def pull_to_usual(survivors: Floats, usual_ages: Floats) -> Floats:
    """Extra net migrants per survivor [county, sex, age], toward the county's usual ages.

    Cohort rates alone compound every accident of a cohort's size. But a place's homes and jobs go
    on drawing the same ages, so its share of the state's people at an age tends to return.
    """
    counted = survivors * (usual_ages > 0)
    usual = usual_ages * survivors.sum(axis=0)
    usual = shares(usual.reshape(len(usual), -1), axis=1).reshape(usual.shape)
    usual *= counted.sum(axis=(1, 2), keepdims=True)
    gap = np.divide(usual - counted, counted, out=np.zeros_like(usual), where=counted > 0)
    pull: Floats = PULL * np.minimum(gap, 2)
    return pull


def advance(
    population: Cube,
    held: Cube,
    rates: Rates,
    fertility_level: Floats,
    mortality_level: Floats,
    childless: Cube | None = None,
    pull: Floats | None = None,
) -> Expected:
    """Apply a year's deaths, historical migration and births. The levels are [county] multipliers.

    `childless` are residents of group quarters that the fertility rates do not allow for.
    A given `pull` stands in for the one that this population would have.
    """
    survival = rates.survival
    infant_survival = rates.infant_survival
    if (mortality_level != 1).any():  # A multiple of the death rate is a power of survival.
        survival = survival ** mortality_level[:, None, None, None]
        infant_survival = infant_survival ** mortality_level[:, None, None]
    deaths = population.sum(axis=-1) - np.einsum("csra,csra->csr", population, survival)
    mobile = survive(population - held, survival)
    if pull is None:
        pull = pull_to_usual(mobile.sum(axis=2), rates.usual_ages)
    mobile *= 1 + rates.net_migration + pull[:, :, None, :]

    women = (population[:, FEMALE] + mobile[:, FEMALE] + held[:, FEMALE]) / 2
    if childless is not None:
        women = np.maximum(women - childless[:, FEMALE], 0)
    by_mother = np.einsum("cra,cra->cr", women, rates.fertility) * fertility_level[:, None]
    by_child = np.einsum("cm,cmr->cr", by_mother, rates.infant_races)
    births = by_child[:, None, :] * np.stack([1 - rates.boys_share, rates.boys_share])

    mobile[..., 0] = births * infant_survival * (1 + rates.net_migration[..., 0])
    return Expected(mobile, births, deaths + births * (1 - infant_survival), pull)


def mobility(net_migration: Cube) -> Cube:
    """How readily each age moves: a Rogers-Castro schedule, plus the county's own net rate.

    The second term makes a retirement county's slowdown fall on retirees, not on the young alone.
    """
    age = np.arange(net_migration.shape[-1]) + 0.5
    children = 0.02 * np.exp(-0.1 * age)
    workers = 0.06 * np.exp(-0.1 * (age - 20) - np.exp(-0.4 * (age - 20)))
    # About one in seven people in their early twenties changes county in a year, and one in thirty
    # of the old.
    profile: Cube = 3.5 * (children + workers + 0.01) + np.abs(net_migration) / 2
    return profile


def settle(mobile: Cube, held: Cube, totals: Floats, moving: Cube) -> tuple[Cube, Cube]:
    """Add or remove migrants until each group has its total. Returns it, and its held part.

    Leavers come from the group's own ages, by `moving`. Arrivals have a mix of its ages and the
    county's, so that a group of a few old people does not attract only old people.
    """
    held_total = held.sum(axis=-1)
    fits = np.divide(totals, held_total, out=np.ones_like(totals), where=held_total > totals)
    held = held * fits[..., None]
    wanted = np.maximum(totals - held_total, 0)
    gap = wanted - mobile.sum(axis=-1)

    ages = shares(mobile, axis=-1)
    # The trace gives an empty county somewhere to put its first people.
    county_ages = shares(mobile.sum(axis=2, keepdims=True) + 1e-9, axis=-1)
    ages += county_ages * (gap > 0)[..., None]
    moved = mobile + gap[..., None] * shares(ages * moving, axis=-1)
    # No age loses more than nine tenths in a year. The others make up what that leaves.
    moved = np.maximum(moved, mobile / 10)
    return held + wanted[..., None] * shares(moved, axis=-1), held
