"""Small made-up tables for worked examples."""

from itertools import product

SEXES = ("female", "male")


def grid(value=None, /, **columns):
    """A row for each combination of the columns given as lists or ranges. Others are constant.

    `value` takes a row's columns as keywords and returns more of them.
    """
    axes = {n: v if isinstance(v, list | tuple | range) else [v] for n, v in columns.items()}
    rows = [dict(zip(axes, cell, strict=True)) for cell in product(*axes.values())]
    return [row | value(**row) for row in rows] if value else rows


def coverage(first_year, last_year, *, race=False):
    return grid(
        state_fips="99",
        first_age_year=first_year,
        first_race_year=first_year if race else None,
        last_year=last_year,
        last_race_year=last_year if race else None,
        race_years=last_year - first_year + 1 if race else 0,
    )
