"""A crosswalk from the Missouri Census Data Center's Geocorr, read as custom areas.

Its header of column names stands over a row of labels. Codes come first, then names, then the
weight and the allocation factors. A row is the land that all of its codes share.
"""

import re
from dataclasses import dataclass
from functools import partial

import numpy as np
import pandas as pd

from censal.readers.decoding.sheets import Sheet
from censal.readers.findings import UnreadableError
from censal.readers.layout import Layout
from censal.readers.places.geography import CountyColumn
from censal.readers.reading import Reading
from censal.readers.table import Table, read_table
from censal.states import all_states

# The geographies that censal has figures for: the headers of their codes, and of their names.
_OURS = {
    "county": (r"county\d*", r"countyname|cntyname\d*"),
    "place": (r"place(fp)?\d*", r"placename|placenm\d*"),
    "cousub": (r"cousub(fp)?\d*", r"mcdname|cousubnm\d*"),
}
_NAME = re.compile(r"stab|.*(name|nm)\d*")
_WEIGHT = re.compile(r"(pop|hus)\d\d|pop2k|landsqmi|areasqmi")

# A part's share of an area is that of the rows which name it. A village that no row names takes its
# township's, and any other part that of the rows which name no town. So does a county that has
# no towns.
_SHARES_OF_PARTS = """
    with pieces as (
        select place_fips, county_fips, township_fips, population + 0.001 as population
        from inputs.bureau_municipal_estimates
        where reference = 'base' and county_fips in (select county_fips::varchar from typed)
        qualify vintage = max(vintage) over (partition by county_fips)
    ), towns as (
        select distinct county_fips, unnest([place_fips, township_fips]) as code from pieces
    ), located as (
        select typed.area, typed.county_fips::varchar as county_fips, typed.weight, typed."row",
            coalesce(places.code, subdivisions.code, '') as unit
        from typed
        left join towns as places
            on typed.county_fips = places.county_fips and typed.place = places.code
        left join towns as subdivisions
            on typed.county_fips = subdivisions.county_fips and typed.cousub = subdivisions.code
    ), shares as (
        select area, county_fips, unit, min("row") as "row",
            sum(weight) / sum(sum(weight)) over (partition by county_fips, unit) as share
        from located group by area, county_fips, unit
    ), units as (
        select county_fips, list(distinct unit) as units from located group by all
    ), parts as (
        select county_fips, place_fips,
            coalesce(population / sum(population) over (partition by county_fips, place_fips), 1)
                as of_part,
            case when place_fips in units then place_fips
                when township_fips in units then township_fips else '' end as unit
        from units left join pieces using (county_fips)
    )
    select area, county_fips, place_fips, round(sum(of_part * share), 6) as share,
        min("row") as "row"
    from parts inner join shares using (county_fips, unit)
    where area <> '' and isfinite(share) and share > 0 group by all order by all"""


@dataclass(frozen=True)
class _Columns:
    """Positions. `sources` are county and any kinds of town, and `target` the area's codes."""

    sources: dict[str, int]
    target: list[int]
    target_names: list[int]
    weight: int | None


def recognise(sheet: Sheet) -> Layout | None:
    header = sheet.row_with("afact")
    return None if header is None else Layout("Geocorr crosswalk", partial(_read, sheet, header))


def _read(sheet: Sheet, header: int, reading: Reading) -> None:
    table = read_table(sheet, header, reading.findings)
    is_label = table.where(table.column("afact"), lambda text: "factor" in text.lower())
    labels = dict(table.cells[is_label].iloc[0]) if is_label.any() else {}
    table.keep(~is_label)
    columns = _columns(table)
    if columns is None or not len(table):
        detail = (
            "Not read, since it does not join counties to other areas. In Geocorr, choose county "
            "as a source, alone or with place or county subdivision."
        )
        reading.findings.note(sheet.origin, "unrecognised", detail)
        return
    counties = CountyColumn(table, reading.gazetteer, reading.states).read(
        columns.sources["county"]
    )
    rows = pd.DataFrame({"county_fips": counties}, table.cells.index)
    rows["area"] = _area_names(table, columns, labels, counties)
    chosen = reading.in_states(counties)
    table.keep(chosen)
    rows = rows[chosen]
    if rows.empty:
        reading.findings.note(sheet.origin, "other_states", "All its rows are of other states.")
    elif len(columns.sources) == 1 and (factor := _factor(table, columns, labels)) is not None:
        rows["share"] = table.numbers(factor, whole=False, most=1)
        kept = rows[(rows.area != "") & rows.share.notna()]
        reading.store("custom_areas", sheet.origin, kept.astype({"area": "category"}))
    else:
        _store_by_weight(table, columns, rows, reading)


def _columns(table: Table) -> _Columns | None:
    keys = {at: table.keys[at] for at in table.named}
    weight = next((at for at, name in keys.items() if _WEIGHT.fullmatch(name)), None)
    before = range(table.column("afact") if weight is None else weight)
    names = [at for at in before if _NAME.fullmatch(keys.get(at, ""))]
    codes = [
        at for at in before if at not in names and keys.get(at, "state") not in ("state", "afact2")
    ]
    ours = {k: at for k, (code, _) in _OURS.items() for at in codes if re.fullmatch(code, keys[at])}
    # A file of counties and towns alone makes areas of the towns.
    target = [at for at in codes if at not in ours.values()]
    target = target or [at for at in codes if at != ours.get("county")][-1:]
    if "county" not in ours or not target:
        return None
    sources = {kind: at for kind, at in ours.items() if at not in target}
    taken = "|".join(["stab", *(_OURS[kind][1] for kind in sources)])
    return _Columns(sources, target, [a for a in names if not re.fullmatch(taken, keys[a])], weight)


def _area_names(
    table: Table, columns: _Columns, labels: dict[int, str], counties: pd.Categorical
) -> "pd.Series[str]":
    """Geocorr's name, else its label and code. Blank for land that is in no area of the kind."""

    def joined(positions: list[int]) -> "pd.Series[str]":
        cells = zip(*map(table.texts, positions), strict=True) if positions else [()] * len(table)
        return pd.Series([" ".join(filter(None, row)) for row in cells], table.cells.index, object)

    codes, names = joined(columns.target), joined(columns.target_names)
    postal = {fips: state.postal_code for fips, state in all_states().items()}
    states = pd.Series([postal.get(str(code)[:2], "") for code in counties], codes.index, object)
    kind = labels.get(columns.target[-1]) or table.headers[columns.target[-1]]
    names = names.where(names != "", f"{kind} " + codes + ", " + states)
    full_codes = states + " " + codes
    is_shared = full_codes.groupby(names).transform("nunique") > 1
    names = names.mask(is_shared, names + " (" + full_codes + ")")
    return names.mask(codes.str.fullmatch(r"|9{5}"), "")


def _factor(table: Table, columns: _Columns, labels: dict[int, str]) -> int | None:
    """The allocation factor that is a share of the county, of the one or two that the file has."""
    if not labels:
        return table.column("afact") if columns.sources["county"] < columns.target[0] else None
    factors = (table.find(name) for name in ("afact", "afact2"))
    return next(
        (at for at in factors if at is not None and re.search(r"county\d*[- ]to\b", labels[at])),
        None,
    )


def _store_by_weight(table: Table, columns: _Columns, rows: pd.DataFrame, reading: Reading) -> None:
    """Several rows may make up one part, so its shares come from their weights."""
    if columns.weight is None:
        raise UnreadableError(
            "it has no column of weights, such as pop20. Use the file as it came."
        )
    rows = rows.assign(weight=table.numbers(columns.weight, whole=False))
    states = np.array([code[:2] for code in rows.county_fips], dtype=object)
    for kind in ("place", "cousub"):
        at = columns.sources.get(kind)
        written = [""] * len(rows) if at is None else table.texts(at)
        codes = (state + text.zfill(5) for state, text in zip(states, written, strict=True))
        rows[kind] = pd.Categorical(list(map(reading.gazetteer.towns.listed_as, codes)))
    detail = (
        f"Shares are of the {table.headers[columns.weight]} in the file, so it must have every row "
        "of its counties."
    )
    reading.findings.note(table.sheet.origin, "assumed", detail)
    typed = rows.astype({"area": "category"})
    reading.store("custom_areas", table.sheet.origin, typed, _SHARES_OF_PARTS)
