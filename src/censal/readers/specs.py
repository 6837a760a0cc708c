"""The input tables, as seeds/input_tables.yml declares them."""

from dataclasses import dataclass
from functools import cache

import yaml

from censal.project import INPUT_TABLES

_MEASURES = (
    "population",
    "value",
    "births",
    "deaths",
    "death_probability",
    "births_per_woman",
    "households",
    "housing_units",
    "housing_units_added",
    "pupils",
)


@dataclass(frozen=True)
class Spec:
    """One input table. `optional` columns may be absent, and `blank` ones empty."""

    name: str
    types: dict[str, str]
    key: tuple[str, ...]
    optional: tuple[str, ...]
    blank: tuple[str, ...]

    @property
    def required(self) -> list[str]:
        return [column for column in self.types if column not in self.optional]

    @property
    def measure(self) -> str | None:
        """The column that the cells fill when years run across the columns."""
        return next((column for column in _MEASURES if column in self.required), None)

    @property
    def amounts(self) -> list[str]:
        """The columns that count or measure something."""
        numeric = (column for column, kind in self.types.items() if kind in ("integer", "double"))
        return [c for c in numeric if c not in (*self.key, "age_to", "census_basis")]

    def may_be_blank(self, column: str) -> bool:
        return column in self.optional or column in self.blank


@cache
def input_tables() -> dict[str, Spec]:
    specs = {}
    loader = yaml.CSafeLoader if yaml.__with_libyaml__ else yaml.SafeLoader
    for seed in yaml.load(INPUT_TABLES.read_text(encoding="utf-8"), loader)["seeds"]:
        meta = seed["config"]["meta"]
        lists = (tuple(meta.get(name, ())) for name in ("key", "optional", "blank"))
        specs[seed["name"]] = Spec(seed["name"], seed["config"]["column_types"], *lists)
    return specs
