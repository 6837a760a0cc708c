"""The Bureau's files on towns: subcounty estimates, permit offices, housing and land areas."""

import pandas as pd
import pytest

from support.inputs import COUNTIES, archive, load, read
from support.paths import DATA, needs_real_data
from support.subcounty import (
    ALDER,
    AREAS,
    BALANCE,
    BIRCH,
    BROOK,
    CEDAR,
    DOCK,
    ENCLAVE,
    METRO,
    REMAINDER,
    county_totals,
    subcounty,
    yearly,
)

TABLE = "bureau_municipal_estimates"
TOTALS = county_totals()
FILES = TOTALS | {"sub-est2024_35.csv": subcounty()}


def test_each_county_is_partitioned_among_the_governments_that_it_has():
    loaded = read(FILES)
    columns = "county_fips, place_fips, township_fips, consolidated_city_fips, population"
    assert loaded.rows(TABLE, columns, "reference = 'base'") == [
        ("35001", ALDER, None, None, 700),
        ("35001", BROOK, ALDER, None, 300),
        ("35001", BROOK, BIRCH, None, 100),
        ("35001", BIRCH, None, None, 1900),
        ("35001", CEDAR, None, None, 500),
        ("35001", DOCK, None, None, 4000),
        ("35001", REMAINDER, None, None, 50),
        ("35013", BALANCE, None, METRO, 9000),
        ("35013", ENCLAVE, None, METRO, 1000),
        ("35029", REMAINDER, None, None, 800),
    ]
    names = dict(loaded.rows("municipalities", "place_fips, name"))
    assert set(names) == {ALDER, BIRCH, CEDAR, BROOK, DOCK, METRO, BALANCE, ENCLAVE}
    assert (names[ALDER], names[BROOK]) == ("Alder town", "Brook village")


OLD = ("CONCIT", "FUNCSTAT")
LAYOUTS = {
    "2009": (
        {"POPCENSUS_2000": 0, "POPBASE_2000": 0} | yearly(range(2000, 2010), "POP_{}"),
        OLD,
        (2009, "postcensal", 2000, 2000, 2009),
    ),
    "2000s intercensal": (
        {"ESTIMATESBASE2000": 0} | yearly(range(2000, 2011)) | {"CENSUS2010POP": 10},
        OLD,
        (2010, "intercensal", 2010, 2010, 2010),
    ),
    "2020": (
        {"CENSUS2010POP": 0, "ESTIMATESBASE2010": 0, "POPESTIMATE042020": 9}
        | yearly(range(2010, 2021)),
        (),
        (2020, "postcensal", 2010, 2010, 2020),
    ),
    "2010s intercensal": (
        {"ESTIMATESBASE2010": 0} | yearly(range(2010, 2020)) | {"CENSUS2020POP": 10},
        (),
        (2020, "intercensal", 2020, 2020, 2019),
    ),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_layout_gives_its_series_and_the_same_towns(layout):
    columns, without, series = LAYOUTS[layout]
    loaded = read(TOTALS | {"download.csv": subcounty(columns, without=without)})
    found = """max(vintage), max(series), max(census_basis),
        max(year) filter (reference = 'census'), max(year) filter (reference = 'july')"""
    assert loaded.rows(TABLE, found) == [series]
    assert loaded.rows(
        TABLE, "place_fips, township_fips", "reference = 'base' and county_fips = '35001'"
    ) == [(ALDER, None), (BROOK, ALDER), (BROOK, BIRCH)] + [
        (code, None) for code in (BIRCH, CEDAR, DOCK, REMAINDER)
    ]


def test_the_users_names_stand_and_settle_a_namesake():
    files = TOTALS | {
        "sub-est.csv": subcounty().replace("Cedar town", "Dock town"),
        "annexations.csv": "place_fips,county,effective_date\nDock,35001,2024-05-01\n",
    }
    assert "may be Dock town (3530000) or Dock city (3541000)" in read(files).problem
    loaded = read(files | {"municipalities.csv": f"place_fips,name\n{DOCK},Dock\n"})
    assert loaded.rows("annexations", "place_fips") == [(DOCK,)]
    assert loaded.value("municipalities", "name", f"place_fips = '{DOCK}'") == "Dock"


def test_a_damaged_file_is_refused_or_doubted():
    def damaged(text):
        return read(TOTALS | {"sub-est.csv": text})

    assert "no county parts for Nash-Davis" in damaged(subcounty(areas=AREAS[:21])).problem
    assert "row 27: this area is given twice" in damaged(subcounty(areas=AREAS * 2)).problems[0]
    assert "no estimate for 2022" in damaged(subcounty(without=["POPESTIMATE2022"])).problem
    [doubt] = damaged(subcounty(areas=AREAS[:17] + AREAS[18:])).notes("doubtful")
    assert "Bernalillo County is 7,650, but its parts sum to 7,150" in doubt
    assert "county parts" in damaged(subcounty(areas=AREAS[:4])).notes("passed_over")[0]


def permits(*offices):
    header = (
        "Survey,State,6-Digit,County,FIPS Place,FIPS MCD,Number of,Place,1-unit,2-units,3-4 units,"
        f"5+ units\nDate,Code,ID,Code,Code,Code,Months Rep,Name{',Units' * 4}\n"
    )
    rows = (f"{year},{state},1,{codes},12,{name},7,0,0,0\n" for year, state, codes, name in offices)
    return {"we.txt": header + "".join(rows)}


def test_permits_reach_townships_and_a_consolidated_city_however_it_is_coded():
    offices = permits(
        (2018, 35, "001,00000,30000", "Cedar town"),
        (2019, 35, "013,     ,     ", "Nash-Davis@4"),
        (2020, 35, "013,00000,90000", "Nash-Davis"),
        (2021, 35, "013,60000,00000", "Metro"),
        (2022, 35, "013,99990,00000", "Davis County Unincorporated Area"),
        (2023, 35, "029,99990,00000", "Luna County"),
        (2023, 78, "010,00000,00000", "St. Croix"),
    )
    found = read(FILES | offices).rows("building_permits", "year, place_fips")
    assert [place for _, place in found] == [CEDAR, *[BALANCE] * 4, REMAINDER]


@pytest.mark.parametrize("row", ["AS,010", ",60010", "Virgin Islands,010"])
def test_a_territorys_row_is_of_another_state(row):
    names = f"state_fips,county_fips,name\nNM,029,Luna County\n{row},Island\n"
    loaded = read(TOTALS | {"counties.csv": names})
    assert len(loaded.rows("counties")) == 3
    assert loaded.notes("other_states") == ["in/counties.csv: 1 row of other states."]


def test_intercensal_housing_rests_on_the_later_census_and_stands_beside_the_postcensal():
    def columns(name):
        return ",".join(name.format(year) for year in range(2000, 2011))

    files = {
        "counties.csv": COUNTIES,
        "hu-est00int-tot.csv": (
            f"SUMLEV,STATE,COUNTY,HUESTBASE2000,{columns('HUEST_{}')},HUCENSUS2010\n"
            f"010,,{',99' * 13}\n040,35,{',99' * 13}\n050,35,029,10{',11' * 11},12\n"
        ),
        "hu-est2010.csv": (
            f"state,county,huestbase2000,{columns('huest_07{}')}\n35,029{',13' * 12}\n"
        ),
    }
    found = read(files, states=["NM"]).rows(
        "county_housing", "census_basis, reference, housing_units", "year = 2010"
    )
    assert found == [(2000, "july", 13), (2010, "census", 12), (2010, "july", 11)]


def test_the_gazetteer_gives_places_subdivisions_and_by_their_sum_counties():
    mile = 2_589_988
    places = (
        "USPS\tGEOID\tANSICODE\tFUNCSTAT\tALAND   \n"
        f"NM\t{BROOK}\t1\tA\t{2 * mile}\nNM\t3577000\t1\tS\t5\nPR\t7200100\t1\tS\t5\n"
    )
    subdivisions = (
        "USPS|GEOID|ANSICODE|FUNCSTAT|ALAND\n"
        f"NM|3500110000|1|A|{30 * mile}\nNM|3500150000|1|S|{70 * mile}\n"
    )
    files = {
        "a.zip": archive({"2018_Gaz_place_national.txt": places}),
        "2025_Gaz_cousubs_national.txt": subdivisions,
        "Gaz_places.txt": places,
    }
    loaded = read(TOTALS | files)
    assert loaded.rows("land_areas") == [
        (ALDER, "35001", 2025, 30),
        (BROOK, None, 2018, 2),
        (None, "35001", 2025, 100),
    ]
    assert "no year" in loaded.notes("passed_over")[0]


def test_a_gazetteer_with_no_rows_is_not_taken_for_another_states():
    loaded = read(TOTALS | {"2024_Gaz_place_national.txt": "USPS\tGEOID\tANSICODE\tALAND\n"})
    assert "no rows" in loaded.notes("passed_over")[0]
    assert not loaded.notes("other_states")


@needs_real_data
def test_the_real_files_pieces_are_the_rows_that_the_bureau_flags(tmp_path):
    files = [DATA / "towns" / f"sub-est2024_{state}.csv" for state in (2, 9, 21, 31, 36)]
    for file in files:
        (tmp_path / file.name).write_bytes(file.read_bytes())
    rows = pd.concat(pd.read_csv(file, encoding="latin-1") for file in files)
    flagged = rows[rows.PRIMGEO_FLAG == 1]
    loaded = load([tmp_path], states=["all"])
    pieces = pd.DataFrame(
        loaded.rows(TABLE, "county_fips::int, place_fips::int, population", "year = 2024")
    )
    counties = flagged.groupby(flagged.STATE * 1000 + flagged.COUNTY).POPESTIMATE2024.sum()
    assert pieces.groupby(0)[2].sum().to_dict() == counties.to_dict()
    places = rows[rows.SUMLEV == 162].eval("code = STATE * 100000 + PLACE").set_index("code")
    assert pieces.groupby(1)[2].sum()[places.index].tolist() == places.POPESTIMATE2024.tolist()
