"""The catalogue of the steps in the mart `explanations`."""

import csv
from dataclasses import dataclass
from functools import cache

from censal.project import REFERENCE

# A state's steps are the sums of its counties'. A weight is shown only if they all share it.
STATE_STEPS = """
    select left(area_fips, 2) || '000' as area_fips, year, step_order, step, step_name, base_year,
        if(min(weight) = max(weight) and count(weight) = count(*), min(weight), null) as weight,
        sum(people)::bigint as people
    from explanations where area_type = 'county' group by all having sum(people) != 0"""


@dataclass(frozen=True)
class Step:
    order: int
    is_start: bool
    label: str
    meaning: str
    input_tables: frozenset[str] = frozenset()
    fallback_steps: frozenset[str] = frozenset()
    decade: int = 0


@cache
def catalogue() -> dict[str, dict[str, Step]]:
    """Each step, by the type of area and its code."""
    steps: dict[str, dict[str, Step]] = {}
    with (REFERENCE / "explanation_steps.csv").open(encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file):
            steps.setdefault(row["area_type"], {})[row["step"]] = Step(
                int(row["step_order"]),
                row["is_start"] == "true",
                row["label"],
                row["meaning"],
                frozenset(row["input_tables"].split()),
                frozenset(row["fallback_steps"].split()),
                int(row["decade"]),
            )
    return steps
