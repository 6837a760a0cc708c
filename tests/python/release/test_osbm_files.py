"""OSBM's four data files. Every cell is checked against a sum made here from its mart."""

import re
import statistics

import pandas as pd
import pytest

from support.builds import open_marts

FILE_2_HEADER = (
    "fips,county,region,cog,msa,year,race,sex,age0to2,age3to4,age5,age6to9,age10to13,age14,age15,"
    "age16to17,age18to19,age20to24,age25to34,age35to44,age45to54,age55to59,age60to64,age65to74,"
    "age75to84,age85to99,age100,total,medage,age0to17,age18to24,age25to44,age45to64,age65plus"
)
HISP = "if(hispanic_origin = 'hispanic', 'Hispanic', 'non-Hispanic')"
RACE_GROUP = "if(race_group = 'white', 'White', 'non-White')"
HISPRACE = """case origin_race when 'hispanic' then 'Hispanic'
    when 'non_hispanic_white' then 'non-Hispanic White' else 'non-Hispanic non-White' end"""
AGEGRP = "if(age_from = 85, '85plus', age_from || 'to' || (age_from + 4))"


def read(release, name):
    return pd.read_csv(release / "csv" / f"{name}.csv", dtype={"fips": str})


def header(release, name):
    return (release / "csv" / f"{name}.csv").read_text(encoding="utf-8").partition("\n")[0]


def sums(release, mart, labels, measures):
    """The mart by every combination of the labels and their totals, for counties and states."""
    with open_marts(release) as db:
        return db.sql(f"""
            select fips, year, {", ".join(f"coalesce({n}_, 'Total') as {n}" for n in labels)},
                {", ".join(f"{sql} as {name}" for name, sql in measures.items())}
            from (
                select *, unnest([county_fips, county_fips[:2] || '000']) as fips,
                    {", ".join(f"{sql} as {name}_" for name, sql in labels.items())}
                from {mart}
            )
            group by fips, year, cube ({", ".join(f"{name}_" for name in labels)})""").df()


def assert_same(found, expected, key):
    found, expected = (table.set_index(key).sort_index() for table in (found, expected))
    pd.testing.assert_frame_equal(
        found[expected.columns], expected, check_dtype=False, check_index_type=False, rtol=0
    )


def test_the_headers_are_osbms(made_up_release):
    ages = ",".join(f"age{age}" for age in range(101))
    years = ",".join([*(f"tot{year}" for year in range(2020, 2032)), "county"])
    assert header(made_up_release, "sex_single_ages") == (
        f"fips,county,region,cog,msa,year,sex,{ages},total,medage"
    )
    assert header(made_up_release, "sex_race_age_groups") == FILE_2_HEADER
    assert header(made_up_release, "origin_race_sex") == f"fips,hisp,race,sex,{years}"
    assert header(made_up_release, "origin_sex_age_groups") == f"fips,hisprace,sex,agegrp,{years}"


@pytest.mark.parametrize(
    ("name", "mart", "labels"),
    [
        ("sex_single_ages", "population_by_age_sex", ["sex"]),
        ("sex_race_age_groups", "population_by_race_age_sex", ["race", "sex"]),
    ],
)
def test_files_by_age_sum_to_their_marts(release, name, mart, labels):
    found = read(release, name)
    measures = {"total": "sum(population)"}
    for column in found.columns:
        if match := re.fullmatch(r"age(\d+)(?:to(\d+)|(plus))?", column):
            first, last, is_open = match.groups()
            ages = f"age between {first} and {100 if is_open else last or first}"
            measures[column] = f"sum(population) filter ({ages})"
    expected = sums(release, mart, {label: label for label in labels}, measures)
    assert_same(found, expected, ["fips", "year", *labels])


@pytest.mark.parametrize(
    ("name", "mart", "labels"),
    [
        ("origin_race_sex", "population_by_origin_race_sex", {"hisp": HISP, "race": RACE_GROUP}),
        (
            "origin_sex_age_groups",
            "population_by_origin_age_sex",
            {"hisprace": HISPRACE, "agegrp": AGEGRP},
        ),
    ],
)
def test_files_with_years_across_sum_to_their_marts(release, name, mart, labels):
    labels = labels | {"sex": "sex"}
    found = read(release, name)
    names = read(release, "sex_single_ages").groupby("fips").county.first()
    assert found.pop("county").tolist() == names[found.fips].tolist()
    found = found.melt(["fips", *labels], var_name="year").dropna()
    found["year"] = found["year"].str.removeprefix("tot").astype(int)
    expected = sums(release, mart, labels, {"value": "sum(population)"})
    assert_same(found, expected, ["fips", "year", *labels])


def test_median_age_is_the_grouped_median(made_up_release):
    rows = read(made_up_release, "sex_single_ages").query("year == 2025")
    assert len(rows) == 6 * 3
    for _, row in rows.iterrows():
        middles = [age + 0.5 for age in range(101) for _ in range(row[f"age{age}"])]
        assert row["medage"] == pytest.approx(statistics.median_grouped(middles), abs=0.00501)


def test_median_age_agrees_with_the_indicator_marts(release):
    found = read(release, "sex_single_ages").query("sex == 'Total'")
    with open_marts(release) as db:
        expected = db.sql("""
            from (
                select county_fips as fips, year, median_age as medage from county_indicators
                union all select state_fips || '000', year, median_age from state_indicators
            ) where medage is not null""").df()
    assert_same(found, expected, ["fips", "year"])


def test_nobody_has_no_median_age(made_up_release):
    rows = read(made_up_release, "sex_race_age_groups")
    assert set(rows[rows["medage"].isna()].eval("fips + race")) == {"10005aian"}


def test_areas_are_named_as_osbm_names_them_and_no_name_is_a_formula(made_up_release):
    rows = read(made_up_release, "sex_single_ages")[["fips", "county", "region", "cog"]]
    assert rows.drop_duplicates().fillna("").to_numpy().tolist() == [
        ["10001", "Ash", "North", "'=1+1"],
        ["10003", "</script><script>window.attacked = 1</script>", "North", "'@cog"],
        ["10005", '\'=HYPERLINK("x", "Doña Ana, O\'Hara")', "'-South", ""],
        ["10000", "State", "", ""],
        ["15001", "Birch Parish", "", ""],
        ["15000", "State", "", ""],
    ]
