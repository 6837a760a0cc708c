"""Graduation: five-year age groups into single years, by a monotone spline on the running total.

The last axis is age: 18 groups (the last is 85 and over) or 101 single ages (the last is open).
"""

from functools import cache

import numpy as np

from censal.methods import Floats

GROUP_STARTS = np.arange(0, 86, 5)
GROUP_OF_AGE = np.minimum(np.arange(101) // 5, 17)
TRACE = 1e-6  # Of a person, added to keep every age within reach of scaling and raking.

# Children are graduated apart from adults, so that what happens at 18 does not bend ages before it.
_CHILD_KNOTS = (0, 5, 10, 15, 18)
_ADULT_KNOTS = (18, *range(20, 101, 5))
# Only the young adults in group quarters make a bulge that a spline would smear. At the oldest
# ages it is the whole population that is smooth, so the taking out fades from age 40 to 80.
_TAKEN_OUT = np.clip((80 - np.arange(101)) / 40, 0, 1)
# Ages 15-17 lie this far from ages 10-14 toward ages 15-19, counting a gap only up to the size
# that birth cohorts can make. A wider gap is students coming or going, and falls on 18-19.
_GAP_AT_SCHOOL = 0.5
_WIDEST_COHORT_GAP = 0.15
# Hyman's limit of 3 keeps ages positive. A lower one also stops a trough forming after a bulge.
_STEEPEST = 2.0


def five_year_groups(ages: Floats) -> Floats:
    groups: Floats = np.add.reduceat(ages, GROUP_STARTS, axis=-1)
    return groups


def scale_to_groups(ages: Floats, groups: Floats) -> Floats:
    """Scale single ages, of which each group must have some, to the totals of the groups."""
    scaled: Floats = ages * (groups / five_year_groups(ages))[..., GROUP_OF_AGE]
    return scaled


def spline(counts: Floats, knots: tuple[int, ...], start: Floats | None = None) -> Floats:
    """Split the counts between knots into single years, keeping each count and staying positive.

    The running total is a cubic spline whose slopes at the knots are limited to between zero and
    a multiple of the density on either side. `start` is the density at the first knot, if known.
    """
    to_slopes, from_counts, from_slopes = _operators(knots)
    density = counts / np.diff(knots)
    padded = np.concatenate([density[..., :1], density, density[..., -1:]], axis=-1)
    slopes = counts @ to_slopes
    if start is not None:
        slopes[..., :1] = start
    slopes = np.clip(slopes, 0, _STEEPEST * np.minimum(padded[..., :-1], padded[..., 1:]))
    ages: Floats = np.maximum(counts @ from_counts + slopes @ from_slopes, 0)
    return ages


@cache
def _operators(knots: tuple[int, ...]) -> tuple[Floats, Floats, Floats]:
    """Splines are linear in their data, so three matrices serve every county at once."""
    # SciPy takes half a second to import, which a rebuild that graduates nothing is spared.
    from scipy.interpolate import CubicHermiteSpline, CubicSpline

    size, birthdays = len(knots), np.arange(knots[0], knots[-1] + 1)
    running = np.tri(size, size - 1, -1)
    # A natural spline levels off at its ends. Any other swings there, as at age 0.
    to_slopes = CubicSpline(knots, running, bc_type="natural")(knots, 1)
    from_counts = CubicHermiteSpline(knots, running, np.zeros_like(running))(birthdays)
    from_slopes = CubicHermiteSpline(knots, np.zeros((size, size)), np.eye(size))(birthdays)
    return to_slopes.T, np.diff(from_counts, axis=0).T, np.diff(from_slopes, axis=0).T


def graduate(groups: Floats, oldest: Floats, group_quarters: Floats | None = None) -> Floats:
    """Single ages that sum to the groups. `oldest` is the share of 85+ at each age, 85 to 100.

    Group quarters, given by single age, are taken out first and put back afterwards.
    """
    younger, teenage = groups[..., 2], groups[..., 3]
    gap = np.clip(teenage - younger, -_WIDEST_COHORT_GAP * younger, _WIDEST_COHORT_GAP * younger)
    at_school = 3 / 5 * (younger + _GAP_AT_SCHOOL * gap)
    if group_quarters is None:
        return _households(groups, at_school, oldest)

    group_quarters = group_quarters * _TAKEN_OUT
    in_groups = five_year_groups(group_quarters)
    # An assumed age profile may ask for more people than a group has.
    fits = np.minimum(1, 0.9 * groups / np.maximum(in_groups, 1e-9))
    households = _households(groups - fits * in_groups, at_school, oldest)
    ages: Floats = households + fits[..., GROUP_OF_AGE] * group_quarters
    return ages


def _households(groups: Floats, at_school: Floats, oldest: Floats) -> Floats:
    # However many leave after school, a fifth of the group is left at 18 and 19.
    at_school = np.minimum(at_school, 0.8 * groups[..., 3])[..., None]
    children = np.concatenate([groups[..., :3], at_school], axis=-1)
    old = groups[..., -1:] * oldest
    old_groups = np.add.reduceat(old[..., :-1], [0, 5, 10], axis=-1)
    adults = np.concatenate([groups[..., 3:4] - at_school, groups[..., 4:-1], old_groups], axis=-1)
    young = spline(children, _CHILD_KNOTS)
    grown = spline(adults, _ADULT_KNOTS, start=young[..., -1:])
    # The spline joins 85-89 to age 84. From 90 on the given shape is better than any spline.
    return np.concatenate([young, grown[..., :-10], old[..., 5:]], axis=-1)


def stable_oldest(person_years: Floats, groups: Floats) -> Floats:
    """Shares of 85+ at each age, from the life table's person-years at 80 to 100.

    Older cohorts began smaller, so age a weighs L(a) * exp(-r * a). The growth rate r is the one
    that gives the population's own ratio of 85+ to 80-84, which also joins the curve to age 84.
    """
    rates = np.linspace(-0.02, 0.08, 201)
    curves = person_years[..., None, :] * np.exp(-np.outer(rates, np.arange(21)))
    implied = curves[..., 5:].sum(axis=-1) / curves.sum(axis=-1)
    actual = groups[..., -1] / np.maximum(groups[..., -2:].sum(axis=-1), 1)
    rate = rates[np.abs(implied - actual[..., None]).argmin(axis=-1)]
    weights = person_years[..., 5:] * np.exp(-rate[..., None] * np.arange(16))
    shares: Floats = weights / weights.sum(axis=-1, keepdims=True)
    return shares
