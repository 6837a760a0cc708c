"""Score a state's graduated ages and inferred group quarters against published figures.

    python calibration/base_population.py STATE FOLDER...

The folders hold the Bureau's five-year groups, and its single ages, which are hidden from the
models and serve as the answer. With groups from before 2020, the step at that census is measured.
With group_quarters_types.csv, so are the types inferred without it.
"""

import argparse
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import duckdb
import numpy as np
import pandas as pd
from command import need_rows, run
from past_launches import Models
from scipy.interpolate import PchipInterpolator

from censal.builds.loading import stage
from censal.methods import Floats
from censal.methods.graduation import five_year_groups, scale_to_groups
from censal.settings import Settings

CENSUS = 2020

# One row per county, year and sex that both have, with ages to 100 and to 85 and over.
_AGES = """
    with graduated as (
        select county_fips, year, sex, age, sum(people) as people
        from (select *, unnest(range(101)) as age, unnest(population) as people
              from {{ ref('py_single_ages') }})
        group by all
    )
    select county_fips, year, ours, theirs
    from (select county_fips, year, sex, list(people order by age) as ours
          from graduated group by all)
    join (select county_fips, year, sex, list(population order by age) as theirs
          from published_ages group by all) using (county_fips, year, sex)
    semi join {{ ref('stg_bureau_detail') }} using (county_fips, year)
    order by county_fips, year, sex"""

_GIVEN = """
    select year, age_from, population from {{ ref('stg_bureau_detail') }}
    where reference = 'july' and series = 'postcensal'
    qualify rank() over (partition by year order by census_basis desc, vintage desc) = 1"""


def without_single_ages(state: str, folders: Sequence[Path]) -> Any:
    """The models, with the Bureau's totals, and with its single ages set aside as the answer."""
    database = duckdb.connect()
    stage(database, folders, Settings(states=(state,), composite_weight=0))
    need_rows(database, "bureau_single_ages", "single ages (cc-est*-syasex)")
    need_rows(database, f"bureau_detail where year >= {CENSUS}", "age groups (cc-est*-alldata)")
    database.execute("""
        create table published_ages as from inputs.bureau_single_ages where reference = 'july';
        delete from inputs.bureau_single_ages""")
    return Models(database, has_towns=False)


def graduations(models: Any) -> pd.DataFrame:
    """Absolute errors under 85, in per cent, once each method is scaled to the published groups."""
    rows = models.db.sql(models.render(_AGES)).df()
    shape = (rows["county_fips"].nunique(), rows["year"].nunique(), 2, -1)
    ours, truth = (np.stack(rows[name]).astype(float).reshape(shape) for name in ("ours", "theirs"))
    groups = five_year_groups(truth)
    running = np.insert(groups.cumsum(axis=-1), 0, 0, axis=-1)
    pchip = PchipInterpolator(np.arange(0, 91, 5), running, axis=-1)(np.arange(87))
    methods = {
        "censal": ours,
        "PCHIP": np.pad(np.diff(pchip), [(0, 0)] * 3 + [(0, 15)]),
        "equal fifths": np.ones_like(ours),
    }

    def scores(ages: Floats) -> dict[str, float]:
        errors = scale_to_groups(ages + 1e-9, groups)[..., :85] - truth[..., :85]
        return {
            "counties": np.abs(errors).sum() / truth[..., :85].sum(),
            "ages 15 to 24": np.abs(errors[..., 15:25]).sum() / truth[..., 15:25].sum(),
            "state": np.abs(errors.sum(axis=0)).sum() / truth[..., :85].sum(),
        }

    return 100 * pd.DataFrame({name: scores(ages) for name, ages in methods.items()}).T


def steps(models: Any) -> list[float]:
    """As given and as revised: half the summed absolute second difference of the age shares."""
    found = []
    for rows in (models.db.sql(models.render(_GIVEN)).df(), models.frame("int_detail__age_groups")):
        years = rows[rows["year"].between(CENSUS - 2, CENSUS)]
        people = years.pivot_table("population", "year", "age_from", "sum").to_numpy(float)
        if len(people) < 3:
            return []
        shares = people / people.sum(axis=1, keepdims=True)
        found.append(float(np.abs(np.diff(shares, n=2, axis=0)).sum() / 2))
    return found


def misplaced(models: Any) -> tuple[float, float]:
    """The share of residents in the wrong type: as inferred, and by the state's true mix."""
    counted, inferred = (
        models.frame(name).pivot_table("population", "county_fips", "type", "sum").astype(float)
        for name in ("stg_group_quarters_types", "int_detail__group_quarters_inferred")
    )
    truth = counted.reindex_like(inferred).fillna(0).to_numpy()

    def share(guess: Floats) -> float:
        scaled = guess / guess.sum(axis=-1, keepdims=True) * truth.sum(axis=1, keepdims=True)
        return float(np.abs(scaled - truth).sum() / 2 / truth.sum())

    return share(inferred.to_numpy()), share(truth.sum(axis=0))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("state")
    parser.add_argument("folders", nargs="+", type=Path, metavar="FOLDER")
    arguments = parser.parse_args()
    models = without_single_ages(arguments.state, arguments.folders)
    print(graduations(models).round(2).to_string())
    if found := steps(models):
        print("Step in the age shares: given {:.2%}, revised {:.2%}".format(*found))
    if len(models.frame("stg_group_quarters_types")):
        inferred, one_mix = misplaced(models)
        print(f"Residents in the wrong type: inferred {inferred:.1%}, state's mix {one_mix:.1%}")


if __name__ == "__main__":
    run(main)
