"""Hold towns to their targets and capacities, while each county keeps its total.

A part is a town within one county. A whole town may have parts in several counties, and a village
is part of its township too, so the two sets of totals overlap and are met by raking. Each held town
has one factor on its parts' people, and each county's parts are then scaled to its total.
"""

from dataclasses import dataclass

import numpy as np

from censal.methods import Counts, Floats
from censal.methods.rounding import round_to_total

_MOST_ROUNDS = 2000
_SETTLED_PEOPLE = 1e-4
_LARGEST_LOG_FACTOR = 30  # Only an impossible figure reaches it.
_HALF = np.array(0.5)


@dataclass(frozen=True)
class Towns:
    """The held towns and the parts of their counties, all numbered from 0."""

    county: Counts  # [part]
    town: Counts  # [member]. A member is a part that lies in a held town.
    part: Counts  # [member]
    share: Floats  # [member]: how much of the part lies in the town.
    is_own: Counts  # [member]: 1 for the town's own part, and 0 for a town inside it.

    def totals(self, people: Floats) -> Floats:
        return np.bincount(self.town, self.share * people[self.part]).astype(float)


def hold_towns(
    towns: Towns, paths: Floats, staying: Floats, targets: Floats, capacities: Floats
) -> Counts:
    """Each part's people [year, part], given its `paths` and those `staying` whatever happens.

    `targets` [year, town] are NaN after a town's last, when it keeps the factor that it reached.
    `capacities` [town] are infinite where there are none. A figure that cannot be met is missed,
    and the counties still keep their totals.
    """
    held = np.empty(paths.shape, dtype=np.int64)
    log_factors, kept = np.zeros(len(capacities)), np.zeros(len(capacities))
    for year, (path, stay) in enumerate(zip(paths, staying, strict=True)):
        has_target = ~np.isnan(targets[year])
        goals = np.fmin(targets[year], capacities)
        ceilings = np.where(has_target, _LARGEST_LOG_FACTOR, kept)
        people, log_factors = _rake(towns, path, stay, goals, ceilings, log_factors)
        kept = np.where(has_target, log_factors, kept)
        # A town within rounding of its capacity is fixed too, lest it be rounded over.
        totals = towns.totals(people)
        is_fixed = has_target | (totals > capacities - 1 - np.bincount(towns.town))
        wanted = np.where(has_target, goals, np.minimum(np.rint(totals), capacities))
        held[year] = _round(towns, people, stay, np.where(is_fixed, wanted, np.nan))
    return held


def _rake(
    towns: Towns, path: Floats, staying: Floats, goals: Floats, ceilings: Floats, start: Floats
) -> tuple[Floats, Floats]:
    """The parts' people, and the log of each town's factor, which may not pass its ceiling."""
    room = np.bincount(towns.county, path - staying)[towns.county]
    # The trace gives an empty town somewhere to put its first people.
    mobile = path - staying + 1e-6 * np.bincount(towns.part, towns.is_own, len(path))
    wanted = np.maximum(goals - towns.totals(staying), 1e-6)
    overlap = np.bincount(towns.part).max()

    log_factors, moved = np.minimum(start, ceilings), np.full_like(path, np.inf)
    for _ in range(_MOST_ROUNDS):
        factors = np.exp(np.bincount(towns.part, towns.share * log_factors[towns.town], len(path)))
        scaled = mobile * factors
        in_county = np.bincount(towns.county, scaled)[towns.county]
        before, moved = moved, room * scaled / np.maximum(in_county, 1e-300)
        step = np.log(wanted) - np.log(np.maximum(towns.totals(moved), 1e-300))
        following = np.clip(log_factors + step / overlap, -_LARGEST_LOG_FACTOR, ceilings)
        # A nearly empty town hardly moves while its factor is still far from settled.
        if np.abs(moved - before).max() < _SETTLED_PEOPLE and (following - log_factors).max() < 0.1:
            break
        log_factors = following
    return staying + moved, log_factors


def _round(towns: Towns, people: Floats, staying: Floats, wanted: Floats) -> Counts:
    """Whole people: first the towns that are `wanted` at a figure, then the rest of each county."""
    whole, is_fixed = np.floor(people + 0.5), np.zeros(len(people), dtype=bool)
    mobile = np.maximum(people - staying, 0)
    # Villages come before the townships that they lie in.
    for town in np.argsort(np.bincount(towns.town, 1 - towns.is_own), kind="stable"):
        if not np.isnan(wanted[town]):
            parts, shares = towns.part[towns.town == town], towns.share[towns.town == town]
            is_free = ~is_fixed[parts] & (shares == 1)
            others = np.floor(shares * whole[parts] + 0.5)[~is_free].sum()
            _share_out(whole, parts[is_free], staying, mobile, wanted[town] - others)
            is_fixed[parts] = True

    for county, total in enumerate(np.rint(np.bincount(towns.county, people))):
        inside = towns.county == county
        rest = total - whole[inside & is_fixed].sum()
        if not _share_out(whole, np.flatnonzero(inside & ~is_fixed), staying, mobile, rest):
            # The county cannot hold its towns' figures, and its own total comes first.
            _share_out(whole, np.flatnonzero(inside), staying, mobile, total)
    return whole.astype(np.int64)


def _share_out(whole: Floats, parts: Counts, staying: Floats, mobile: Floats, total: float) -> bool:
    """Make these parts of `whole` sum to `total`, if they can."""
    spare = round(total - staying[parts].sum())
    if spare < 0 or (spare > 0 and not mobile[parts].sum() > 0):
        return False
    if len(parts):
        whole[parts] = staying[parts] + round_to_total(mobile[parts], np.array(spare), _HALF)
    return True
