"""Which vintage a file of county characteristics is, since its YEAR codes do not say."""

import re
from dataclasses import dataclass

import pandas as pd

from censal.readers.decoding.sheets import Sheet
from censal.readers.findings import UnreadableError, listed
from censal.readers.reading import Reading

# Usual differences from county totals. Neighbouring vintages of one series differ by 0.1 to 0.4%;
# a year's shift or another census base gives about 1% or more, another decade about 5% or more.
_SAME_VINTAGE = 0.001
_SAME_SERIES = 0.005
_SAME_YEARS = 0.03


@dataclass(frozen=True)
class Vintage:
    """`dates[code - 1]` is a YEAR code's year and reference: None for an April 1 estimate."""

    year: int
    series: str
    census_basis: int
    dates: tuple[tuple[int, str] | None, ...]

    def __str__(self) -> str:
        if self.series == "postcensal":
            return f"Vintage {self.year}"
        return f"the {self.year - 10}-{self.year} intercensal series"


def _julys(first: int, last: int) -> tuple[tuple[int, str], ...]:
    return tuple((year, "july") for year in range(first, last + 1))


def _postcensal(year: int, codes: int) -> Vintage:
    census = (year - 1) // 10 * 10
    april = ((census, "census"), (census, "base")) if census < 2020 else ((census, "base"),)
    dates: tuple[tuple[int, str] | None, ...] = april + _julys(census, year)
    if year % 10 == 0 and codes == len(dates) + 1:
        dates = (*dates[:-1], None, dates[-1])
    return Vintage(year, "postcensal", census, dates)


def _intercensal(year: int) -> Vintage:
    dates = ((year - 10, "base"), *_julys(year - 10, year - 1), (year, "census"))
    return Vintage(year, "intercensal", year, dates + (_julys(year, year) if year == 2010 else ()))


def _named(stem: str, codes: int) -> Vintage | None:
    found = re.search(r"c[co][-_ ]?est[-_ ]?(00|20\d\d)[-_ ]?(int)?", stem.lower())
    if found is None:
        return None
    if found[1] == "00":
        return _intercensal(2010)
    return _intercensal(int(found[1])) if found[2] else _postcensal(int(found[1]), codes)


class _Comparison:
    """A file's totals (county_fips, code, people) beside the county totals that are loaded."""

    def __init__(self, totals: pd.DataFrame, reading: Reading) -> None:
        self.totals = totals
        self.known = reading.database.execute(
            """select county_fips, year, population, series, vintage, census_basis
            from inputs.bureau_estimates where population is not null and county_fips[:2] in $1
            union all select county_fips, year, population, 'own', 0, 0
            from inputs.county_totals where population is not null and county_fips[:2] in $1""",
            [sorted({code[:2] for code in totals.county_fips.unique()})],
        ).df()

    def gap(self, vintage: Vintage, *shared: str) -> float | None:
        """The relative difference from the nearest series that has these years and `shared` traits.

        It is the mean over years of the median county's, so that a few edited counties do not
        count. A year in which most counties agree to the person makes it 0.
        """
        traits = {**vars(vintage), "vintage": vintage.year}
        known = self.known
        for trait in shared:
            known = known[known[trait] == traits[trait]]
        years = {i: date[0] for i, date in enumerate(vintage.dates, 1) if date and "july" in date}
        dated = self.totals.assign(year=self.totals.code.map(years))
        pairs = dated.merge(known, on=["county_fips", "year"])
        if pairs.empty:
            return None
        gaps = (pairs.people - pairs.population).abs() / pairs.population.clip(lower=1)
        yearly = gaps.groupby([pairs.series, pairs.vintage, pairs.year]).median()
        return 0 if yearly.min() == 0 else float(yearly.groupby(level=[0, 1]).mean().min())

    def matching(self, possible: list[Vintage]) -> list[Vintage]:
        gaps = {vintage: self.gap(vintage, "series", "census_basis") for vintage in possible}
        near = [vintage for vintage, gap in gaps.items() if gap is not None and gap <= _SAME_SERIES]
        return near or [vintage for vintage in possible if self.gap(vintage) == 0]


def _with_codes(codes: int) -> list[Vintage]:
    """The vintages that have this many YEAR codes."""
    vintages = [_postcensal(year, codes) for year in range(2001, 2051)]
    vintages += [_intercensal(year) for year in range(2020, 2051, 10)]
    return [vintage for vintage in vintages if len(vintage.dates) == codes]


def identify(sheet: Sheet, totals: pd.DataFrame, reading: Reading, *, infants: bool) -> Vintage:
    """The vintage of `totals` (county_fips, code, people), by name if the totals agree.

    `infants` says that the file has the age codes that only the 2000s intercensal series has.
    """
    codes = int(totals.code.max())
    named = _intercensal(2010) if infants else _named(sheet.stem, codes)
    if named and codes <= len(named.dates) and reading.is_later(named.census_basis):
        return named
    comparison = _Comparison(totals, reading)
    if named:
        if note := _confirm(named, codes, comparison):
            reading.findings.note(sheet.origin, "assumed", f"Taken for {named}{note}.")
        return named
    matching = comparison.matching(_with_codes(codes))
    if len(matching) != 1:
        choices = listed(matching, "or") if matching else "no series of county totals given"
        raise UnreadableError(
            f"its YEAR codes do not say its vintage, and its totals match {choices}. Give it "
            "the Bureau's name, such as cc-est2024-alldata-37.csv, or add its county totals."
        )
    detail = f"Taken for {matching[0]}, whose county totals it matches."
    reading.findings.note(sheet.origin, "assumed", detail)
    return matching[0]


def _confirm(named: Vintage, codes: int, comparison: _Comparison) -> str | None:
    """Refuse a file whose totals do not fit the vintage in its name. Returns any doubt left."""
    exact = comparison.gap(named, "series", "vintage")
    if codes <= len(named.dates) and exact is not None and exact <= _SAME_VINTAGE:
        return None
    possible = _with_codes(codes)
    matching, loose = comparison.matching(possible), comparison.gap(named)
    rivals = [vintage for vintage in matching if vintage != named]
    differs = f"its totals differ from that series' by {exact or 0:.1%}"
    if codes > len(named.dates):
        doubt = f"it has YEAR codes up to {codes}, not {len(named.dates)}"
    elif exact is not None:
        gaps = [gap for other in possible if (gap := comparison.gap(other)) is not None]
        if named in possible and loose == min(gaps) and exact <= _SAME_YEARS:
            return f", though {differs}"
        doubt = differs
    elif rivals and named not in matching:
        doubt = "its totals are those of another series"
    elif loose is not None and loose <= _SAME_YEARS:
        return None
    elif loose is None or (comparison.known.series == "own").all():
        return " by its name alone: no county totals confirm it"
    else:
        doubt = f"its totals differ from the county totals of those years by {loose:.1%}"
    hint = f" It matches {listed(rivals, 'or')}." if rivals else ""
    raise UnreadableError(
        f"it seems to be {named}, but {doubt}.{hint} Give it the name under which the Bureau "
        "published it, or download it again."
    )
