"""How a table in a local layout becomes an input table."""

from datetime import date
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from censal.settings.section import Section


def _as_text(value: Any) -> Any:
    if isinstance(value, bool):
        raise ValueError("YAML reads a bare yes, no, true or false as a switch. Put it in quotes.")
    return value.isoformat() if isinstance(value, date) else value


def _as_list(value: Any) -> Any:
    return value if isinstance(value, list | tuple) else [value]


Text = Annotated[str, BeforeValidator(_as_text)]
Texts = Annotated[tuple[Text, ...], BeforeValidator(_as_list), Field(min_length=1)]
Rows = Annotated[tuple[int, ...], BeforeValidator(_as_list), Field(min_length=1)]
# What a cell stands for: one value, several with their shares, or none, which drops its row.
Share = Annotated[float, Field(ge=0)]
Lookup = dict[Text, Text | dict[Text, Share] | None]
AreaUnit = Literal["acres", "sq_ft", "sq_km", "sq_m", "sq_mi"]


class TableMapping(Section):
    """One entry under `tables` in censal.yml. docs/reference/mappings.md explains it."""

    file: str
    table: str
    sheet: str | None = None
    header_rows: Rows | None = None
    columns: dict[str, Texts] = Field(default_factory=dict)
    constants: dict[str, Text] = Field(default_factory=dict)
    year_from: Literal["file", "sheet", "title"] | None = None
    lookup: dict[Text, Lookup | str] = Field(default_factory=dict)
    sum_over: Texts | None = None
    where: dict[Text, Texts] = Field(default_factory=dict)
    skip_blank: Texts | None = None
    blank_is_zero: Texts | None = None
    negative_where: dict[Text, Texts] = Field(default_factory=dict)
    running_totals: bool = False
    scale: Annotated[float, Field(gt=0, allow_inf_nan=False)] | None = None
    area_unit: AreaUnit = "sq_mi"
    date_order: Literal["mdy", "dmy"] | None = None
    decimal_mark: Literal[".", ","] | None = None
