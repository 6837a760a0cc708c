"""The Census Bureau's layouts, on small files made to its record layouts."""

import pytest

from support.inputs import delimited, read, workbook

PLACE = ["SUMLEV", "STATE", "COUNTY", "STNAME", "CTYNAME"]
LUNA = ["050", "35", "029", "New Mexico", "Luna County"]
CELLS = [
    f"{origin}{race}_{sex}"
    for origin in ("NH", "H")
    for race in ("WA", "BA", "IA", "AA", "NA", "TOM")
    for sex in ("MALE", "FEMALE")
]


def totals(sizes, **others):
    columns = {f"POPESTIMATE{year}": size * 18 * 24 for year, size in sizes.items()} | others
    return delimited([[*PLACE, *columns], [*LUNA, *columns.values()]])


def detail(sizes, total_code=0):
    """A file in which each of a year code's 24 cells holds `size` people in each age group."""
    groups = {total_code: 18 + (total_code > 0)} | dict.fromkeys(range(total_code == 0, 19), 1)
    rows = [
        [*LUNA, code, group, size * times * 24, *[size * times] * 24]
        for code, size in enumerate(sizes, 1)
        for group, times in groups.items()
    ]
    return delimited([[*PLACE, "YEAR", "AGEGRP", "TOT_POP", *CELLS], *rows])


def dates(loaded):
    return loaded.rows("bureau_detail", "distinct vintage, series, census_basis, year, reference")


TOTALS = {"any name.csv": totals({2020: 51, 2021: 53}, ESTIMATESBASE2020=21_600)}
VINTAGE_2021 = [
    (2021, "postcensal", 2020, 2020, "base"),
    (2021, "postcensal", 2020, 2020, "july"),
    (2021, "postcensal", 2020, 2021, "july"),
]


def test_totals_keep_components_and_leave_x_cells_out():
    others = {"CENSUS2010POP": "X", "ESTIMATESBASE2010": 400, "GQESTIMATESBASE2010": 7}
    others |= {"BIRTHS2010": 2, "BIRTHS2011": 9, "DOMESTICMIG2010": "A", "DOMESTICMIG2011": -5}
    loaded = read({"a.csv": totals({2010: 1, 2011: 2}, **others)})
    assert loaded.rows(
        "bureau_estimates", "vintage, year, population, births, domestic_migration"
    ) == [
        (2011, 2010, 432, 2, None),
        (2011, 2011, 864, 9, -5),
    ]
    assert loaded.rows("bureau_bases") == [
        ("35029", 2011, "postcensal", 2010, 2010, "base", 400, 7)
    ]


def test_counties_that_do_not_sum_to_their_state_are_noted():
    text = totals({2020: 1}) + "040,35,000,New Mexico,New Mexico,900\n"
    loaded = read({"a.csv": text})
    assert "New Mexico is 900, but its counties sum to 432" in loaded.notes("doubtful")[0]
    assert loaded.rows("bureau_estimates", "population") == [(432,)]


def test_intercensal_totals_by_name():
    rows = [
        ["Intercensal Estimates of the Resident Population for Counties in New Mexico"],
        ["Geographic Area", "April 1, 2010 Estimates Base", "Population Estimate (as of July 1)"],
        [None, None, *range(2010, 2020)],
        ["New Mexico", *[9] * 12],
        [".Luna County, New Mexico", *range(100, 112)],
        [".Former County, New Mexico", *[1] * 12],
        ["Note: these are made up."],
    ]
    rows[1] += [None] * 9 + ["April 1, 2020 Census"]
    loaded = read(TOTALS | {"b.xlsx": workbook(S=rows)})
    found = loaded.rows("bureau_estimates", "year, population, census_basis", "vintage = 2020")
    assert "no other file gives a code for Former County" in loaded.notes("passed_over")[0]
    assert found == [(2010 + i, 101 + i, 2020) for i in range(10)]
    assert loaded.rows("bureau_bases", "year, reference, population", "series = 'intercensal'") == [
        (2010, "base", 100),
        (2020, "census", 111),
    ]


@pytest.mark.parametrize("name", ["cc-est2021-alldata-35.csv", "download (3).csv"])
def test_detail_is_dated_by_its_name_or_its_totals(name):
    loaded = read(TOTALS | {name: detail([50, 51, 53])})
    assert dates(loaded) == VINTAGE_2021
    cell = "year = 2021 and sex = 'male' and hispanic_origin = 'hispanic' and age_from = 85"
    assert loaded.rows("bureau_detail", "race, population", cell) == [
        *[("aian", 53), ("asian", 106), ("black", 53), ("other", 53), ("white", 53)]
    ]


@pytest.mark.parametrize(
    ("name", "sizes", "cause"),
    [
        ("download.csv", [60, 61, 63], "its YEAR codes do not say its vintage"),
        ("cc-est2021-alldata-35.csv", [60, 61, 63], "differ from that series' by 19.2%"),
        ("cc-est2021-alldata-35.csv", [50, 51, 53, 54], "YEAR codes up to 4, not 3"),
        ("cc-est2019-alldata-35.csv", [50, 51, 53], "It matches Vintage 2021"),
    ],
)
def test_a_doubtful_vintage_stops_the_build(name, sizes, cause):
    assert cause in read(TOTALS | {name: detail(sizes)}).problem


@pytest.mark.parametrize(
    ("name", "codes", "last"),
    [
        ("CC-EST2020-ALLDATA-35.csv", 13, [(2019, "july", 12), (2020, "july", 13)]),
        ("CC-EST2020-ALLDATA-35.csv", 14, [(2019, "july", 12), (2020, "july", 14)]),
        ("cc-est2020int-alldata-35.csv", 12, [(2019, "july", 11), (2020, "census", 12)]),
    ],
)
def test_the_last_year_codes_of_a_decade(name, codes, last):
    loaded = read({name: detail(range(1, codes + 1))}, states=["NM"])
    where = "year >= 2019 and race = 'white'"
    assert loaded.rows("bureau_detail", "distinct year, reference, population", where) == last


def test_infants_join_the_first_group_in_the_2000s():
    loaded = read({"renamed.csv": detail([1] * 13, total_code=99)}, states=["NM"])
    where = "year = 2010 and reference = 'july' and race = 'white' and age_from < 10"
    assert loaded.rows("bureau_detail", "distinct age_from, population, infants", where) == [
        (0, 2, 1),
        (5, 1, None),
    ]


@pytest.mark.parametrize("name", ["cc-est2021-alldata-35.csv", "download.csv"])
@pytest.mark.parametrize(
    "edited",
    [
        {"a.csv": totals({2020: 51, 2021: 80})},
        {"county_totals.csv": "county_fips,year,population\n35029,2020,22032\n35029,2021,30000\n"},
    ],
)
def test_one_year_that_agrees_to_the_person_confirms_a_vintage(name, edited):
    assert dates(read(edited | {name: detail([50, 51, 53])})) == VINTAGE_2021


def test_a_small_difference_is_noted_if_no_other_vintage_fits_better():
    loaded = read(TOTALS | {"cc-est2021-alldata-35.csv": detail([51, 52, 54])})
    assert dates(loaded) == VINTAGE_2021
    assert "differ from that series' by 1.9%" in loaded.notes("assumed")[0]


def test_postcensal_detail_under_the_intercensal_name_is_refused():
    """Both have twelve codes, a year apart."""
    july = {2010 + i: 100 + i for i in range(10)}
    files = {
        "a.csv": totals(july, CENSUS2020POP=1),
        "cc-est2020int.csv": detail([99, 99, *july.values()]),
    }
    assert "It matches Vintage 2019" in read(files).problem


def test_pooled_deaths_given_as_one_year_are_flagged():
    bureau = {"a.csv": totals({2020: 51, 2021: 53}, DEATHS2020=70, DEATHS2021=300)}
    text = "county,first_year,year,sex,deaths\nLuna,{0},2021,F,450\nLuna,{0},2021,M,450\n"
    (flag,) = read(bureau | {"deaths.csv": text.format("")}).notes("outlier")
    assert "come to 900 a year in 2021, far above the Bureau's 300" in flag
    assert not read(bureau | {"deaths.csv": text.format(2019)}).notes("outlier")


def test_own_totals_may_be_far_from_the_bureaus_detail():
    own = {"county_totals.csv": "county_fips,year,population\n35029,2021,30000\n"}
    loaded = read(own | {"cc-est2021-alldata-35.csv": detail([50, 51, 53])})
    assert dates(loaded) == VINTAGE_2021
    assert "by its name alone" in loaded.notes("assumed")[0]


def test_a_rows_sum_is_checked_only_up_to_the_launch_year():
    files = TOTALS | {"cc-est2021.csv": detail([50, 51, 53]).replace(",3,7,1272,", ",3,7,1273,")}
    assert "row 47: TOT_POP is 1,273, but the row's groups sum to 1,272" in read(files).problem
    assert not read(files, launch_year=2020).problems


def test_detail_cut_short_is_refused():
    lines = detail([50, 51, 53]).splitlines(True)
    files = TOTALS | {"cc-est2021-alldata-35.csv": "".join(lines[:3] + lines[4:])}
    assert "has no row for sex female, race aian" in read(files).problem


def test_permits_sum_sizes_of_building_and_find_the_county_office():
    upper = "Survey,State,6-Digit,County,FIPS Place,Number of,Place,1-unit,2-units,3-4 units,"
    text = (
        f"{upper}5+ units,1-unit rep\nDate,Code,ID,Code,Code,Months Rep,Name{',Units' * 5}\n \n"
        "2021,35,001,029,20270 ,12,Deming,10,2,3,40,9\n"
        "2021,35,002,029,  ,0,Luna County Unincorporated Area,7,0,0,0,0\n"
    )
    assert read(TOTALS | {"we2021a.txt": text}).rows("building_permits") == [
        ("35029", "3520270", 2021, 55, 12),
        ("35029", "3599990", 2021, 7, 0),
    ]
    assert "monthly file" in read(TOTALS | {"m.txt": text.replace("2021,", "202103,")}).problem


def test_a_townships_permits_go_to_it_if_listed_and_else_to_the_remainder():
    upper = "Survey,State,6-Digit,County,FIPS Place,FIPS MCD,Number of,Place,1-unit,2-units,"
    text = (
        f"{upper}3-4 units,5+ units\nDate,Code,ID,Code,Code,Code,Months Rep,Name{',Units' * 4}\n"
        "2021,35,001,029,00000 ,05140 ,12,Listed town,10,0,0,0\n"
        "2021,35,002,029,00000 ,06000 ,12,Other township,7,0,0,0\n"
        "2021,35,003,000,99990 ,00000 ,12,Balance of state,5,0,0,0\n"
    )
    towns = {"municipalities.csv": "place_fips,name\n3505140,Listed\n"}
    loaded = read(TOTALS | towns | {"ne2021a.txt": text})
    found = loaded.rows("building_permits", "place_fips, housing_units")
    assert found == [("3505140", 10), ("3599990", 7)]
    assert "Balance of state" in loaded.notes("passed_over")[0]


def by_name(title, heading, areas, years=(2020, 2021)):
    rows = [
        [f"Annual Estimates of {title} for Counties in the United States"],
        ["Geographic Area", "April 1, 2020 Estimates Base", f"{heading} Estimate (as of July 1)"],
        [None, None, *years],
        *([f".{area}", 10 * i, 10 * i + 1, 10 * i + 2] for i, area in enumerate(areas, 1)),
    ]
    return workbook(S=rows)


def test_housing_units_by_name():
    book = by_name("Housing Units", "Housing Unit", ["Luna County, New Mexico"])
    assert read(TOTALS | {"CO-EST2021-HU.xlsx": book}).rows("county_housing") == [
        ("35029", 2021, 2020, 2020, "base", 10),
        ("35029", 2021, 2020, 2020, "july", 11),
        ("35029", 2021, 2020, 2021, "july", 12),
    ]


def test_names_that_are_easily_confused():
    names = {
        "02020": ("Anchorage Municipality", "Alaska"),
        "02110": ("Juneau City and Borough", "Alaska"),
        "11001": ("District of Columbia", "District of Columbia"),
        "15001": ("Hawaii County", "Hawaii"),
        "22059": ("LaSalle Parish", "Louisiana"),
        "24005": ("Baltimore County", "Maryland"),
        "24033": ("Prince George's County", "Maryland"),
        "24510": ("Baltimore city", "Maryland"),
        "29186": ("Ste. Genevieve County", "Missouri"),
        "29189": ("St. Louis County", "Missouri"),
        "29510": ("St. Louis city", "Missouri"),
        "32510": ("Carson City", "Nevada"),
        "49049": ("Utah County", "Utah"),
        "51036": ("Charles City County", "Virginia"),
        "72097": ("Mayagüez Municipio", "Puerto Rico"),
    }
    areas = [", ".join(name).replace("LaSalle", "La Salle") for name in names.values()]
    files = {
        "counties.csv": delimited(
            [["county_fips", "name"], *((c, n[0]) for c, n in names.items())]
        ),
        "a.xlsx": by_name("the Resident Population", "Population", areas),
    }
    found = read(files, states=["all"]).rows("bureau_bases", "county_fips, population")
    assert found == [(code, 10 * i) for i, code in enumerate(names, 1)]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (detail([]), "it has no rows of counties"),
        (by_name("Housing Units", "Housing Unit", []), "it has no rows of counties"),
        (by_name("Housing Units", "Housing Unit", ["Luna, NM"], ("", 2021)), '"2020" is missing'),
    ],
    ids=["no detail", "no names", "no year"],
)
def test_a_file_that_has_lost_its_rows_or_a_year_is_refused(content, cause):
    assert cause in read(TOTALS | {"download": content}).problem
