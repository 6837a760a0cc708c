"""`censal build --models DIR`, and `censal.build`, through which these tests build."""

import subprocess
import sys
from decimal import Decimal

import pytest

import censal
from censal.builds.own_models import read_own_models
from censal.project import PROJECT, SAMPLE
from support.builds import open_marts
from support.models import Models
from support.releases import contents

EXAMPLE = PROJECT / "examples/town-fund"
PEOPLE = """
    select sum(population) * {} as people, [1, 2] as "A list", {{{{ launch_year() }}}} as launch
    from {{{{ ref('county_population') }}}} cross join {{{{ ref('chosen') }}}}
    where year = chosen_year"""


def write(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    return folder


def test_an_edit_is_seen_and_a_fault_leaves_the_last_release_whole(sample_build, tmp_path):
    own, out = tmp_path / "own", tmp_path / "release"

    def build(files):
        return censal.build(SAMPLE, out=str(out), models=write(own, files))

    # No YAML, and a byte-order mark as Windows editors write.
    files = {
        "models/people.sql": "\ufeff" + PEOPLE.format(1),
        "seeds/chosen.csv": "chosen_year\n2030",
    }
    assert build(files) == out
    with open_marts(out) as marts:
        [(people,)] = marts.sql(
            "select population from state_population where year = 2030"
        ).fetchall()
        assert marts.sql("from people").fetchall() == [(people, [1, 2], 2024)]
    before = contents(out)

    test = f"select * from {{{{ ref('people') }}}} where people != {people}"
    with pytest.raises(
        censal.CensalError, match=r"is_whole\.sql: the test is_whole failed"
    ) as error:
        build({"models/people.sql": PEOPLE.format(2), "tests/is_whole.sql": test})
    assert error.value.exit_status == 1
    with pytest.raises(censal.InputError, match=r"(?s)people\.sql.*no_such_model"):
        build({"models/people.sql": "select * from {{ ref('no_such_model') }}"})
    with pytest.raises(censal.InputError, match=r"(?s)people\.sql: the model people .*selct"):
        build({"models/people.sql": "selct 1 from"})
    assert contents(out) == before


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("models/county_population.sql", 'censal has a table named "county_population"'),
        ("seeds/births.csv", 'censal has a table named "births"'),
        ("models/town-fund.sql", "only lower-case letters"),
        ("models/order.sql", "reserved word"),
    ],
)
def test_a_name_that_a_release_cannot_take_is_refused_before_the_build(tmp_path, name, cause):
    with pytest.raises(censal.InputError, match=cause) as error:
        read_own_models(write(tmp_path, {"models/fine.sql": "select 1", name: "select 1"}))
    assert [str(tmp_path / name) in problem for problem in error.value.problems] == [True]


@pytest.mark.parametrize("name", ["fund.sql", "models/notes.txt"])
def test_a_folder_with_nothing_to_build_is_refused(tmp_path, name):
    with pytest.raises(censal.InputError, match="models/ or tests/"):
        read_own_models(write(tmp_path, {name: "select 1"}))


def test_importing_censal_loads_no_library():
    code = "import sys, censal; print({'duckdb', 'dbt', 'numpy', 'pydantic'} & sys.modules.keys())"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"


def test_the_example_shares_a_fund_to_the_cent_and_its_tests_can_fail():
    # A seventh of $1,000,000 is $142,857.14 and 2/7 of a cent, and four sevenths are $571,428.57
    # and 1/7. One cent is left, and of the three towns that tie for it the first code gets it.
    towns = [("9900001", 1, 0), ("9900002", 1, 0), ("9900003", 1, 0), ("9900004", 5, 1)]
    rows = [
        {"place_fips": code, "place_name": code, "year": 2024, "series": series}
        | {"population": people, "population_of_inner_towns": inner}
        for code, people, inner in towns
        for series in ("certified", "standard")
    ]
    models = Models().give("municipality_estimates", rows)
    models.give("state_population", [{"state_fips": "99"}])
    query = models.render((EXAMPLE / "models/town_fund_shares.sql").read_text())
    models.db.execute(f"create table shares as {query}")
    models.built["town_fund_shares"] = "shares"

    def failing():
        return {path.stem for path in EXAMPLE.glob("tests/*") if models.query(path.read_text())}

    assert models.query("select dollars from shares order by place_fips") == [
        (Decimal(dollars),) for dollars in ("142857.15", "142857.14", "142857.14", "571428.57")
    ]
    assert failing() == set()
    models.db.execute("update shares set dollars = dollars + 0.01 where place_fips = '9900001'")
    assert failing() == {"shares_add_up_to_the_fund", "each_share_is_within_a_cent_of_exact"}
