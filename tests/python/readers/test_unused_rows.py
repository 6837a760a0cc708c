"""A fault in a row that is not used stops nothing. In a row that is used, it still does."""

import pytest

from support.inputs import COUNTIES, read
from support.subcounty import county_totals, subcounty

BASE = {"counties.csv": COUNTIES, "municipalities.csv": "place_fips,name\n3520270,Deming\n"}
VOTERS = "state,county,year,indicator,value\nNM,Luna,2020,voters,9\n"


def loaded(files, **flags):
    return read(BASE | files, states=["NM"], **flags)


@pytest.mark.parametrize(
    "row",
    [
        "AS,010,2020,voters,1",
        "78,St. Croix,2020,voters,1",
        ',"St. Croix Island, VI",2020,voters,1',
        ",66010,2020,voters,1",
        "TX,,2020,voters,1",
        "TX,4800100,never,voters,-1",
        "TX,Loving,2020,voters,1,234",
        "Total,,2020,voters,many",
    ],
)
def test_rows_of_other_states_territories_and_totals_may_be_faulty(row):
    found = loaded({"indicators.csv": f"{VOTERS}{row}\n"})
    assert found.rows("indicators", "county_fips, value") == [("35029", 9)]
    assert found.notes("other_states") + found.notes("passed_over")


@pytest.mark.parametrize(
    "row", ["NM,,2020,voters,1", "NM,Dona Ana,2020,voters,1,234", "TX,35013,2020,voters,1"]
)
def test_rows_that_may_be_the_states_own_may_not(row):
    assert "row 3" in loaded({"indicators.csv": f"{VOTERS}{row}\n"}).problem


def test_a_later_year_may_be_faulty_only_before_it():
    files = {"indicators.csv": "county,indicator,2020,2021\nLuna,voters,9,pending\n"}
    assert '"pending" is not a number' in loaded(files).problem
    earlier = loaded(files, launch_year=2020)
    assert earlier.rows("indicators", "year, value") == [(2020, 9)]
    assert "row 2: it has a fault" in earlier.notes("passed_over")[0]


HOUSING = "SUMLEV,STATE,COUNTY,HUESTIMATE2023,HUESTIMATE2024\n50,35,1,40,41\n"


@pytest.mark.parametrize(
    ("name", "table"),
    [
        ("co-est-alldata.csv", "bureau_estimates"),
        ("sub-est.csv", "bureau_municipal_estimates"),
        ("hu-est.csv", "county_housing"),
    ],
)
def test_so_may_a_later_year_of_the_bureaus_own_files(name, table):
    sound = county_totals() | {"sub-est.csv": subcounty(), "hu-est.csv": HOUSING}
    # The file's last cell is of 2024.
    faulty = sound | {name: sound[name].rpartition(",")[0] + ",pending\n"}
    assert '"pending" is not a number' in read(faulty, launch_year=2024).problem
    whole = read(sound, launch_year=2023).rows(table)
    earlier = read(faulty, launch_year=2023)
    lost = set(whole) - set(earlier.rows(table))
    assert not earlier.problems
    assert {2023} <= {year for (year,) in earlier.rows(table, "year")}
    assert lost
    assert not any(2023 in row for row in lost)
    assert "it has a fault" in earlier.notes("passed_over")[0]


def test_a_row_that_a_mapping_leaves_out_may_be_split_wrongly():
    entry = "tables: [{file: log.csv, table: indicators, where: {status: final}}]"
    text = "status,county,year,indicator,value\nfinal,Luna,2020,a,9\ndraft,Luna,2021,a,8\n"
    assert not loaded({"censal.yml": entry, "log.csv": text + "draft,Luna,2022,a,1,234\n"}).problems
    shifted = text + "at last,final,Luna,2022,a,5\n"
    assert "more cells" in loaded({"censal.yml": entry, "log.csv": shifted}).problem


@pytest.mark.parametrize(
    "row", [",Total,,,30", "Grand total,,,,30", ",Deming total,,,30", ",Deming,Luna,Total,30"]
)
def test_a_total_row_of_annexations_is_passed_over(row):
    text = f"case,place,county,effective_date,population\n1,Deming,Luna,2021-03-04,30\n{row}\n"
    found = loaded({"annexations.csv": text})
    assert found.rows("annexations", "population") == [(30,)]
    assert "in/annexations.csv: 1 row of totals." in found.notes("passed_over")


def test_lists_of_counties_may_have_territories_and_other_states_faults():
    totals = (
        "STATE,COUNTY,CTYNAME,POPESTIMATE2020\n35,029,Luna County,25000\n78,010,St. Croix,41000\n"
        "48,x,Loving County,64\n48,303,Lubbock, County,310000\n"
    )
    names = "state,county_fips,name\nNM,029,Luna\nAS,010,Eastern\nTX,301,\nTX,303,A\nTX,303,B\n"
    found = read({"totals.csv": totals, "counties.csv": names}, states=["NM"])
    assert found.rows("bureau_estimates", "county_fips") == [("35029",)]
    assert found.rows("counties") == [("35029", "Luna")]
