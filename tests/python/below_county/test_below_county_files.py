"""The files of towns' ages, custom areas and enrollment, and their faults."""

import pytest

from censal.cli import main
from censal.project import PROJECT
from censal.running.optional_parts import parts_left_out
from support.inputs import COUNTIES, delimited, read, write
from support.paths import DATA, needs_real_data
from support.subcounty import ALDER, BIRCH, BROOK, CEDAR, DOCK, REMAINDER, county_totals, subcounty

TOWNS = county_totals() | {"sub-est2024.csv": subcounty()}
NAMES = {"counties.csv": COUNTIES}


def p12(areas, header=("GEO_ID", "NAME"), form="P12_{:03}N", total=69):
    """Each line counts one male, or two females."""
    lines = [total, 23, *[1] * 23, 46, *[2] * 23]
    return delimited([[*header, *map(form.format, range(1, 50))], *([*a, *lines] for a in areas)])


@pytest.mark.parametrize(
    ("header", "areas"),
    [
        (("GEO_ID", "NAME"), [("1600000US3541000", "Dock city"), ("1600000US3577777", "Far CDP")]),
        (("GEO_ID", "NAME"), [("0600000US3500140000", "Dock town"), ("0500000US35001", "County")]),
        (("state", "place"), [("35", "41000"), ("36", "41000")]),
        (("state", "county", "county subdivision"), [("35", "001", "40000")]),
        (("NAME",), [("Dock city, New Mexico",), ("Dock CDP, New Mexico",)]),
    ],
)
def test_p12_gives_a_towns_five_year_groups_however_it_names_the_town(header, areas):
    loaded = read(TOWNS | {"DECENNIALDHC2020.P12-Data.csv": p12(areas, header)})
    lines = [1, 1, 1, 2, 3, 1, 1, 1, 1, 1, 1, 1, 2, 2, 1, 1, 1, 1]
    assert loaded.rows(
        "municipal_age_sex", "place_fips, year, sex, age_from, age_to, population"
    ) == [
        (DOCK, 2020, sex, age, age + 4 if age < 85 else None, each * count)
        for sex, each in (("female", 2), ("male", 1))
        for age, count in zip(range(0, 90, 5), lines, strict=True)
    ]


def test_p12_of_2010_and_one_whose_lines_miss_its_total():
    file, area = "DECENNIALSF12010.P12-Data.csv", [("1600000US3515000", "Brook")]
    loaded = read(TOWNS | {file: p12(area, form="P012{:03}")})
    assert loaded.rows("municipal_age_sex", "distinct place_fips, year") == [(BROOK, 2010)]
    wrong = read(TOWNS | {file: p12(area, form="P012{:03}", total=70)})
    assert "row 2: its ages sum to 69, not 70" in wrong.problem


def test_p12_without_towns_stops_nothing_and_says_what_to_add():
    loaded = read(county_totals() | {"P12.csv": p12([("1600000US3515000", "Brook")])})
    assert loaded.rows("municipal_age_sex") == []
    assert "Add the Bureau's sub-est file" in loaded.notes("unrecognised")[0]


@pytest.mark.parametrize(
    ("rows", "fault"),
    [
        (["2020,,0-17,5", "2020,,20+,5"], "no row has ages 18 to 19"),
        (["2020,,0-64,5"], "ends at age 64"),
        (["2020,M,0+,5"], "has only male rows"),
        (["2022,,0+,5"], "not a census year"),
    ],
)
def test_a_towns_ages_must_be_whole(rows, fault):
    table = "town,year,sex,age,population\n" + "".join(f"Cedar,{row}\n" for row in rows)
    assert fault in read(TOWNS | {"municipal_age_sex.csv": table}).problem


def test_rows_for_both_sexes_are_not_counted_beside_each_sexs():
    rows = "".join(f"Cedar,2020,{sex},0+,5\n" for sex in ("M", "F", "Total"))
    loaded = read(TOWNS | {"municipal_age_sex.csv": "town,year,sex,age,population\n" + rows})
    assert loaded.rows("municipal_age_sex", "sex") == [("female",), ("male",)]


@pytest.mark.parametrize(
    ("rows", "fault"),
    [
        (["A,Bernalillo,Dock,0.6", "A,Bernalillo,Dock,0.5"], "sum to 1.1, in rows 2 and 3."),
        (["A,Bernalillo,,0.5", "A,Bernalillo,Dock,"], "sum to 1.5, in rows 2 and 3. A share of"),
        (["A,Luna,,-"], 'share "-"'),
        (["A,Luna,,25"], 'share "25"'),
        (["A,Bernalillo,Dock,0.6", "B,Bernalillo,Dock,0.6", "A,Bernalillo,,0.4"], None),
    ],
)
def test_the_shares_of_a_piece_may_not_pass_one_within_an_area(rows, fault):
    loaded = read(TOWNS | {"custom_areas.csv": "\n".join(["area,county,town,share", *rows])})
    assert fault in loaded.problem if fault else not loaded.problems


def test_geocorr_gives_the_share_of_the_county_whichever_way_it_was_run():
    rows = [
        [
            "state",
            "sduni20",
            "county",
            "stab",
            "CountyName",
            "uschlnm20",
            "pop20",
            "afact2",
            "afact",
        ],
        [
            *["Label"] * 7,
            "county-to-sduni20 allocation factor",
            "sduni20-to-county allocation factor",
        ],
        ["35", "00100", "35001", "NM", "Bernalillo NM", "Mesa Schools", 3020, 0.4, "0.7906 "],
        ["35", "00100", "35029", "NM", "Luna NM", "Mesa Schools", 800, 1, 0.2094],
        ["35", " ", "35001", "NM", "Bernalillo NM", "", 4530, 0.6, 1],
    ]
    assert read(TOWNS | {"geocorr2022_1.csv": delimited(rows)}).rows("custom_areas") == [
        ("Mesa Schools", "35001", None, 0.4),
        ("Mesa Schools", "35029", None, 1),
    ]


def test_geocorr_by_subdivision_gives_shares_of_towns_and_of_their_villages():
    """Brook village has 300 people in Alder and 100 in Birch."""
    pieces = [(10000, 1, 1000), (20000, 1, 400), (20000, 2, 1600), (30000, 2, 500)]
    pieces += [(40000, 2, 4000), (50000, 1, 50)]
    rows = [
        ["county", "cousub20", "sldu22", "pop20", "afact"],
        ["County code", "Subdivision", "Senate", "People", "allocation factor"],
        *(["35001", *piece, 1] for piece in pieces),
    ]
    loaded = read(TOWNS | {"geocorr.csv": delimited(rows)})
    for area, shares in {
        "Senate 1, NM": {ALDER: 1, BROOK: 0.8, BIRCH: 0.2, REMAINDER: 1},
        "Senate 2, NM": {BROOK: 0.2, BIRCH: 0.8, CEDAR: 1, DOCK: 1},
    }.items():
        found = loaded.rows("custom_areas", "place_fips, share", f"area = '{area}'")
        assert dict(found) == pytest.approx(shares, abs=1e-5)


MAPPING = """
tables:
  - file: pupils.csv
    table: enrollment_by_grade
    columns: {district: Name, county_fips: Name, year: Year, pupils: "{grade}"}
    lookup: {Name: %s}
"""


@pytest.mark.parametrize("lookup", ["{Deming Schools: Luna}", "list.csv"])
def test_grades_across_the_columns_and_a_districts_county_by_lookup(lookup):
    files = {
        "censal.yml": MAPPING % lookup,
        "list.csv": "State Postal Code,School District Name,County Names\n"
        "NM,Deming Schools,Luna County\n",
        "pupils.csv": "Name,Year,Pre-K,Kind,1st,Grade 2,Total\n"
        'Deming Schools,2022-23,9,"1,010",*,980,2003\nTotal,2022-23,9,1010,4,980,2003\n',
    }
    assert read(NAMES | files).rows("enrollment_by_grade") == [
        ("Deming Schools", "35029", 2023, grade, pupils)
        for grade, pupils in enumerate([1010, None, 980])
    ]


def enrollment(changes, years=range(2016, 2020)):
    rows = [
        ["A", "Luna", year, grade, changes.get((year, grade), 400)]
        for year in years
        for grade in range(13)
    ]
    table = delimited([["district", "county", "year", "grade", "pupils"], *rows])
    return read(NAMES | {"enrollment_by_grade.csv": table})


@pytest.mark.parametrize(
    "changes",
    [{(2017, 5): 1300}, {(2019, 12): 45336}, {(2018, 3): 4}, {(2018, 3): 45300, (2018, 4): 45301}],
)
def test_a_spoilt_count_is_a_problem_that_names_it(changes):
    problems = enrollment(changes).problems
    assert len(problems) == len(changes)
    for problem, ((year, grade), pupils) in zip(problems, changes.items(), strict=True):
        row = 2 + 13 * (year - 2016) + grade
        assert f'row {row}: grade {grade} of "A" has {pupils} pupils in {year}' in problem


def test_a_spoilt_count_is_found_in_a_single_year():
    assert "has 45336 pupils" in enrollment({(2019, 9): 45336}, [2019]).problem


@pytest.mark.parametrize(
    "changes",
    [
        {(2019, grade): 6000 for grade in range(13)},
        {(2019, grade): 1500 for grade in range(9, 13)},
        {(2019, grade): 0 for grade in range(9, 13)},
        {(year, 12): 0 for year in range(2016, 2019)},
    ],
    ids=["a merger", "a high school joins", "one closes", "a grade opens"],
)
def test_a_true_change_is_not_taken_for_a_spoilt_count(changes):
    assert enrollment(changes).problems == []


@pytest.mark.parametrize(
    ("row", "fault"),
    [
        ("A,Bernalillo,2019,2,9", "the one county that holds most of its pupils"),
        ("A,Luna,2019,1-2,9", '"1-2" is not a grade'),
        ("A,Luna,2019,14,9", '"14" is not a grade'),
    ],
)
def test_a_district_has_one_county_and_single_grades(row, fault):
    table = f"district,county,year,grade,pupils\nA,Luna,2019,K,9\n{row}\n"
    assert fault in read(NAMES | {"enrollment_by_grade.csv": table}).problem


def test_a_part_is_left_out_only_without_its_input():
    assert parts_left_out(read(TOWNS).database) == ("town_ages", "areas", "enrollment")
    assert parts_left_out(enrollment({}).database) == ("towns", "town_ages", "areas")
    areas = {"custom_areas.csv": "area,county,town\nA,Bernalillo,Dock\n"}
    assert parts_left_out(read(TOWNS | areas).database) == ("enrollment",)


def test_check_says_which_table_of_towns_ages_to_download(tmp_path, capsys):
    assert main(["check", str(write(tmp_path, TOWNS))]) == 0
    assert "data.census.gov, find table P12 (sex by age) in the DHC of 2020" in " ".join(
        capsys.readouterr().out.split()
    )


@needs_real_data
@pytest.mark.parametrize(
    ("state", "name", "file", "districts", "unknown"),
    [
        (
            "NC",
            "north-carolina",
            "nc/pupils_grade_accounting.csv",
            116,
            "count(*) - count(pupils) = 15",
        ),
        ("CT", "connecticut", "ct/enrollment__2020-21_grade.csv", 166, "count(*) > count(pupils)"),
    ],
)
def test_the_example_mappings_read_the_real_files(state, name, file, districts, unknown):
    paths = ("federal/co-est2020-alldata.csv", "enrollment/sdlist-19.csv", f"enrollment/{file}")
    files = {path.rpartition("/")[2]: (DATA / path).read_bytes() for path in paths}
    files["censal.yml"] = (PROJECT / f"examples/mappings/enrollment-{name}.yml").read_text()
    found = read(files, states=[state]).rows(
        "enrollment_by_grade", f"count(distinct district), {unknown}"
    )
    assert found == [(districts, True)]
