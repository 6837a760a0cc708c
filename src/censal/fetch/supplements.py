"""The optional files that add towns, households and a map to the county populations."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from censal.fetch.catalogue import CDC, CENSUS, FIRST_CURRENT_VINTAGE, File
from censal.states import all_states

FIRST_COUNTY_PERMITS = 1999
FIRST_PLACE_PERMITS = 2007  # Earlier files have no FIPS place codes.
SVI_YEAR = 2022

# The Building Permits Survey has a file for each of the Bureau's regions.
_REGIONS = {
    "Northeast Region/ne": "CT MA ME NH NJ NY PA RI VT",
    "Midwest Region/mw": "IA IL IN KS MI MN MO ND NE OH SD WI",
    "South Region/so": "AL AR DC DE FL GA KY LA MD MS NC OK SC TN TX VA WV",
    "West Region/we": "AK AZ CA CO HI ID MT NM NV OR UT WA WY",
}


def supplement_files(vintage: int, states: Sequence[str], without: Collection[str]) -> list[File]:
    """The files of every topic but those left out. CDC's comes last, from its own site."""
    topics = {
        "towns": _subcounty(vintage, states) + _areas(vintage),
        "housing": _housing(vintage, states),
        "shapes": [_shapes(vintage)],
        "permits": _permits(vintage, states, has_towns="towns" not in without),
        "households": _households(vintage),
    }
    return [file for topic, files in topics.items() if topic not in without for file in files]


def _first_of(first: File, *others: File) -> File:
    return replace(first, stand_ins=others)


def _subcounty(vintage: int, states: Sequence[str]) -> list[File]:
    """A vintage's own, and the last of each earlier decade."""
    files = []
    for state in states:
        own = _subcounty_choices(vintage, state, "subcounty estimates")
        files.append(_first_of(*(replace(file, vintage=vintage) for file in own)))
        if vintage >= FIRST_CURRENT_VINTAGE:
            content = "subcounty estimates, 2010s"
            earlier = (f for year in (2020, 2019) for f in _subcounty_choices(year, state, content))
            files.append(_first_of(*earlier))
    path = "datasets/2000-2009/cities/totals/sub-est2009-all.csv"
    return [*files, File(path, "subcounty estimates, 2000s")]


def _subcounty_choices(vintage: int, state: str, content: str) -> list[File]:
    """The state's file, whose code has no leading zero, and the nation's."""
    folder = f"datasets/{(vintage - 1) // 10 * 10}-{vintage}/cities"
    if vintage == 2020:
        stem, nation = f"{folder}/SUB-EST2020", "_ALL"
    else:
        stem, nation = f"{folder}/totals/sub-est{vintage}", "_all" if vintage <= 2021 else ""
    return [
        File(f"{stem}_{int(state)}.csv", content, state_fips=state),
        File(f"{stem}{nation}.csv", content),
    ]


def _areas(vintage: int) -> list[File]:
    """A vintage has the boundaries of its own year's Gazetteer, or failing that nearly so."""
    stem = "geo/docs/maps-data/data/gazetteer/{0}_Gazetteer/{0}_Gaz_{1}_national.zip"
    years = (vintage, vintage + 1, vintage - 1)
    return [
        _first_of(*(File(stem.format(year, kind), "land areas", home=CENSUS) for year in years))
        for kind in ("place", "cousubs")
    ]


def _housing(vintage: int, states: Sequence[str]) -> list[File]:
    files = [
        _first_of(
            File("datasets/2000-2010/intercensal/housing/hu-est00int-tot.csv", "housing, 2000s"),
            File("datasets/2010/2010-eval-estimates/hu-est2010.csv", "housing, 2000s"),
        )
    ]
    stem = "datasets/2010-2020/housing/HU-EST2020"
    files += [
        _first_of(
            File(f"{stem}_{int(state)}.csv", "housing, 2010s", state_fips=state),
            File(f"{stem}_ALL.csv", "housing, 2010s"),
        )
        for state in states
    ]
    if vintage > FIRST_CURRENT_VINTAGE:
        path = f"tables/2020-{vintage}/housing/totals/CO-EST{vintage}-HU.xlsx"
        files.append(File(path, "housing units", vintage=vintage))
    return files


def _shapes(vintage: int) -> File:
    """The vintage's own year has its counties. Those of 2018 differ in only two states."""
    stem = "geo/tiger/GENZ{0}/shp/cb_{0}_us_county_20m.zip"
    years = dict.fromkeys((vintage, 2018))
    return _first_of(*(File(stem.format(year), "county shapes", home=CENSUS) for year in years))


def _permits(vintage: int, states: Sequence[str], has_towns: bool) -> list[File]:
    postal_codes = {all_states()[state].postal_code for state in states}
    series = [("County/co", "building permits by county", FIRST_COUNTY_PERMITS)] + [
        (f"Place/{stem}", "building permits by place", FIRST_PLACE_PERMITS)
        for stem, members in _REGIONS.items()
        if has_towns and postal_codes & set(members.split())
    ]
    return [
        File(f"econ/bps/{stem}{year}a.txt", content, home=CENSUS, columns=("SURVEY",))
        for stem, content, first_year in series
        for year in range(vintage, first_year - 1, -1)
    ]


def _households(vintage: int) -> list[File]:
    path = f"Documents/Data/{SVI_YEAR}/csv/states_counties/SVI_{SVI_YEAR}_US_county.csv"
    file = File(path, "households", home=CDC, columns=("FIPS", "E_HH"))
    return [file] if vintage >= SVI_YEAR else []
