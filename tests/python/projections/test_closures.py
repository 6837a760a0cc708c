"""Who leaves when group quarters close, in a county with two sexes and two ages."""

import pytest

from support.models import Models
from support.tables import grid

CELLS = [("female", 30), ("female", 80), ("male", 30), ("male", 80)]
SHARES = {"correctional": [0.1, 0, 0.8, 0.1], "nursing": [0, 0.75, 0, 0.25]}
COUNTY = {"state_fips": "99", "county_fips": "99001"}


def changes(held, *stated):
    """Each cell's change by year, in a county of 1,000 prisoners and 1,000 in nursing homes."""
    cells = [{"sex": sex, "age": age} for sex, age in CELLS]
    rows = [
        COUNTY | {"component": "group_quarters", "obstacle": None} | row
        for year, people, kind in stated
        for row in grid(year=year, people=people, group_quarters_type=kind)
    ]
    profiles = [
        cell | {"type": kind, "share": share}
        for kind, shares in SHARES.items()
        for cell, share in zip(cells, shares, strict=True)
    ]
    held = [COUNTY | cell | {"year": 2024, "held": n} for cell, n in zip(cells, held, strict=True)]
    models = (
        Models()
        .give("int_projections__assumptions", rows)
        .give("group_quarters_ages", profiles)
        .give("int_rates__held_population", held)
        .give("int_county_estimates__totals", grid(**COUNTY, year=2024, group_quarters=2000))
        .give("int_detail__group_quarters_mix", grid(**COUNTY, type=list(SHARES), share=0.5))
    )
    return models.frame("int_projections__openings")


@pytest.mark.parametrize(
    ("held", "people", "kind", "expected", "not_held"),
    [
        ([100, 0, 800, 100], 500, "correctional", [50, 0, 400, 50], 0),
        ([100, 0, 800, 100], -500, "correctional", [-50, 0, -400, -50], 0),
        # A men's prison: the usual ages would take 46 women, and 20 are held.
        ([20, 0, 800, 100], -460, "correctional", [-10, 0, -400, -50], 0),
        # Students of 30 are held too, and are taken only once an age runs out.
        ([100, 0, 1000, 100], -1100, "correctional", [-100, 0, -900, -100], 0),
        ([20, 0, 800, 100], -1010, "correctional", [-20, 0, -880, -110], 90),
        ([100, 0, 800, 100], -400, "nursing", [0, -300, 0, -100], 0),
    ],
)
def test_those_who_leave_are_those_who_are_held(held, people, kind, expected, not_held):
    found = changes(held, (2026, people, kind))
    assert found.people.tolist() == pytest.approx(expected, abs=1e-3)
    assert set(found.not_held) == {not_held}


def test_a_closure_first_undoes_an_opening():
    found = changes([0, 0, 800, 100], (2026, 500, "correctional"), (2030, -590, "correctional"))
    assert found.query("year == 2030").people.tolist() == pytest.approx([-50, 0, -480, -60])
