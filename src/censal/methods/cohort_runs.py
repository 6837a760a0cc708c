"""The cohort loop, run over the years. Arrays by year have the year as their first axis."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from censal.methods import Floats
from censal.methods.cohorts import Cube, Expected, Rates, Trend, advance, mobility, settle, shares
from censal.methods.state_control import (
    Control,
    age_factors,
    event_factors,
    with_ages_scaled,
    with_events_scaled,
    with_sexes_of,
)
from censal.methods.states import StateYear


class Departures(NamedTuple):
    """Each group's migrants beyond the baseline's that no assumption states as a number."""

    multiplied_migrants: Floats  # From multipliers on net migration, and their rebounds.
    floor_people: Floats  # Who would have left, had the group had them.
    target_migrants: Floats
    replacements: Floats | None = None  # Of residents who die in group quarters that have opened.


class Year(NamedTuple):
    """The population on July 1, and each group's components in the year that ends then."""

    population: Cube
    births: Floats
    deaths: Floats
    net_migration: Floats
    pull: Floats
    trend: Trend | None = None
    control: Control | None = None
    departures: Departures | None = None


@dataclass(frozen=True)
class Scenario:
    """Departures from the baseline. Each is [year, county] unless it says otherwise."""

    fertility: Floats
    mortality: Floats
    net_migration: Floats
    international_migrants: Floats
    rebounds: Floats  # [year, postponed year, county]: weights on baseline net migration.
    openings: Floats  # [year, county, sex, age]: people into or out of group quarters.
    targets: Floats | None = None  # The totals that targets fix, and NaN elsewhere.
    kept_migrants: Floats | None = None  # Those that another run's targets took.


def by_race(people: Floats, population: Cube) -> Cube:
    """Give [county, sex, age] the races of the population in each cell, else of the county."""
    county = shares(population.sum(axis=(1, 3), keepdims=True), axis=2)
    cube: Cube = people[:, :, None, :] * shares(population + 1e-9 * county, axis=2)
    return cube


def _year(before: Cube, after: Cube, expected: Expected) -> Year:
    """Net migration is the residual of the balancing equation."""
    _, births, deaths, pull = expected
    migration = after.sum(axis=-1) - before.sum(axis=-1) - births + deaths
    return Year(after, births, deaths, migration, pull)


def project(
    population: Cube,
    held: Cube,
    rates: Rates,
    totals: Floats,
    trends: Sequence[Trend] = (),
    state: Sequence[StateYear] = (),
) -> Iterator[Year]:
    """The baseline: whatever migration gives each group its forecast total.

    Rates are constant unless they have `trends`. Given their `state`, the counties together take
    its births, deaths, sexes and ages.
    """
    moving, unchanged = mobility(rates.net_migration), np.ones(len(population))
    for year, total in enumerate(totals):
        trend, control = trends[year] if trends else None, None
        expected = advance(population, held, rates.under(trend), unchanged, unchanged)
        if state:
            events = event_factors(state[year], expected, total.sum())
            expected = with_events_scaled(expected, *events)
            after, held = settle(expected.mobile, held, with_sexes_of(state[year], total), moving)
            control = Control(*events, age_factors(state[year], after, held))
            after = with_ages_scaled(after, held, control.ages)
        else:
            after, held = settle(expected.mobile, held, total, moving)
        yield _year(population, after, expected)._replace(trend=trend, control=control)
        population = after


def carry(
    population: Cube, held: Floats, rates: Rates, totals: Floats, births: Floats, deaths: Floats
) -> Iterator[Year]:
    """Years that have totals but no ages. Rates are scaled to each year's recorded events.

    `held` [year, county, sex, age], `births` and `deaths` start a year before the totals. A county
    with no record (NaN) keeps its last level. With none at all, its infants give that of fertility.
    """
    moving, unchanged = mobility(rates.net_migration), np.ones(len(population))
    held_now = by_race(held[0], population)
    trial = advance(population, held_now, rates, unchanged, unchanged)
    by_infants = _level(population[..., 0].sum(axis=(1, 2)), trial.births, unchanged)
    fertility = _level(births[0], trial.births, by_infants)
    mortality = _level(deaths[0], trial.deaths, unchanged)
    for year, total in enumerate(totals, start=1):
        trial = advance(population, held_now, rates, unchanged, unchanged)
        fertility = _level(births[year], trial.births, fertility)
        mortality = _level(deaths[year], trial.deaths, mortality)
        expected = advance(population, held_now, rates, fertility, mortality)
        after, held_now = settle(expected.mobile, by_race(held[year], population), total, moving)
        yield _year(population, after, expected)
        population = after


def _level(recorded: Floats, expected: Floats, otherwise: Floats) -> Floats:
    total = expected.sum(axis=(1, 2))
    usable = np.isfinite(recorded) & (total > 0)
    level: Floats = np.divide(recorded, total, out=otherwise.copy(), where=usable)
    return level


def adjust(
    population: Cube, held: Cube, rates: Rates, baseline: Sequence[Year], scenario: Scenario
) -> Iterator[Year]:
    """Run again with the baseline's net migration and changed components, and let totals move.

    The baseline's pull and control are kept too, so that migration does not undo a change in a
    cohort, and one county's assumptions do not touch another.
    """
    moving, opened = mobility(rates.net_migration), np.zeros_like(held)
    migration = np.array([year.net_migration for year in baseline])
    for year, unadjusted in enumerate(baseline):
        levels = scenario.fertility[year], scenario.mortality[year]
        this_year, control = rates.under(unadjusted.trend), unadjusted.control
        expected = advance(population, held, this_year, *levels, opened, unadjusted.pull)
        if control:
            expected = with_events_scaled(expected, control.births, control.deaths)

        before = population.sum(axis=-1)
        groups = shares(before.reshape(len(before), -1), axis=1).reshape(before.shape)
        arrivals = by_race(scenario.openings[year], population)
        multiplied = migration[year] * scenario.net_migration[year][:, None, None]
        multiplied += np.einsum("yc,ycsr->csr", scenario.rebounds[year], migration)
        replacements = _deaths_among(opened, population, this_year.survival, expected.deaths)
        migrants = (
            multiplied
            + replacements
            + groups * scenario.international_migrants[year][:, None, None]
            + arrivals.sum(axis=-1)
        )
        # A closure that outruns the held population at some age takes the rest from that age.
        change = np.maximum(arrivals, -held)
        mobile = np.maximum(expected.mobile + arrivals - change, 0)
        opened = opened + change

        stated = before + expected.births - expected.deaths + migrants
        total = floored = np.maximum(stated, 0)
        if scenario.kept_migrants is not None:
            kept = np.where(scenario.kept_migrants[year], scenario.kept_migrants[year], np.nan)
            with_kept = np.maximum(floored.sum(axis=(1, 2)) + kept, 0)
            total = meet_targets(total, (held + change).sum(axis=-1), with_kept)
        if scenario.targets is not None:
            total = meet_targets(total, (held + change).sum(axis=-1), scenario.targets[year])
        after, held = settle(mobile, held + change, total, moving)
        if control:
            after = with_ages_scaled(after, held, control.ages)
        departures = Departures(
            multiplied - migration[year], floored - stated, total - floored, replacements
        )
        yield _year(population, after, expected)._replace(departures=departures)
        population = after


def _deaths_among(opened: Cube, population: Cube, survival: Cube, deaths: Floats) -> Floats:
    """Each group's deaths in facilities that have opened. Those of closed ones are negative.

    A resident who dies is replaced by a migrant, and the baseline's migrants allow only for its own
    facilities. Without this, a new nursing home would drain its county's households year by year.
    """
    theirs, of_all = (((1 - survival) * people).sum(axis=-1) for people in (opened, population))
    among: Floats = np.divide(deaths * theirs, of_all, out=np.zeros_like(deaths), where=of_all > 0)
    return among


def meet_targets(totals: Floats, held: Floats, targets: Floats) -> Floats:
    """Groups that sum to their county's target, if it has one. The held are the last to give."""

    def parts(groups: Floats) -> Floats:
        # The trace gives an empty county somewhere to put its people.
        return shares(groups.reshape(len(groups), -1) + 1e-9, axis=1).reshape(groups.shape)

    held, targets = np.minimum(held, totals), targets[:, None, None]
    staying = np.minimum(held.sum(axis=(1, 2), keepdims=True), targets)
    met = staying * parts(held) + (targets - staying) * parts(totals - held)
    return np.where(np.isnan(targets), totals, met)
