import pytest

from support.inputs import COUNTIES, load, read
from support.models import Models
from support.paths import DATA, needs_real_data

SEXES = ("female", "male")
FERTILITY = "year,age,place_of_birth,births_per_1000_females\n2030,20,all,50.5\n"
MORTALITY = "year,age,sex,deaths_per_1000_people\n" + "".join(
    f"{year},0,{sex},4.25\n" for year in (2030, 2031, 2105) for sex in SEXES
)
MIGRATION = "year,age,sex,immigration_status,migration_flow,number_of_people\n" + "".join(
    f"{year},{age},{sex},{status},{flow},{people}\n"
    for year in (2030, 2031)
    for age in (-1, 0, "1+")
    for sex in SEXES
    for status in ("LPR+", "OFN")
    for flow, people in (("immigration", "10.0"), ("emigration", "13.0"))
)


def outlook(files, **flags):
    return read({"counties.csv": COUNTIES, **files}, states=["NM"], **flags)


def trustees(year, sexes=SEXES, kind="Per"):
    return {
        f"{kind}LifeTables_{sex[0].upper()}_Alt2_TR{year}.csv": (
            "United States life table functions\nbased on the Alternative 2 mortality "
            f"probabilities used in the {year} Trustees Report.\n{sex.title()}s\n"
            "Year,x,q(x),l(x)\n2030,0,0.005,100000\n2030,1,0.0004,99500\n"
        )
        for sex in sexes
    }


def test_cbos_files_become_rates_and_net_migrants():
    fertility = FERTILITY + "2030,20,foreign-born,80\n"
    loaded = outlook({"a.csv": fertility, "b.csv": MORTALITY, "c.csv": MIGRATION})
    assert loaded.rows("outlook_fertility") == [(2030, 20, 0.0505, None)]
    assert loaded.rows("outlook_mortality", "distinct year, death_probability") == [
        (2030, 0.00425),
        (2031, 0.00425),
    ]
    assert loaded.rows("outlook_migration", "distinct age, net_migrants") == [(0, -12), (1, -6)]


def test_projected_life_tables_are_an_outlook_and_no_life_table():
    loaded = outlook(trustees(2026) | trustees(2026, kind="Coh"))
    assert loaded.rows("outlook_mortality", where="age = 1") == [
        (2030, sex, 1, 0.0004, 2026) for sex in SEXES
    ]
    assert loaded.rows("life_table") == []
    assert len(loaded.notes("passed_over")) == 2


@pytest.mark.parametrize(
    ("launch_year", "vintages"),
    [(2018, []), (2019, [2020]), (2023, [2020]), (2024, [2026]), (2027, [None])],
)
def test_a_launch_sees_the_newest_outlook_of_its_time(launch_year, vintages):
    rows = [{"year": 2030, "vintage": vintage} for vintage in (2020, 2026, None)]
    models = Models(launch_year=launch_year).give("outlook_mortality", rows)
    assert models.query("select vintage from {{ ref('stg_outlook_mortality') }}") == [
        (vintage,) for vintage in vintages
    ]


@pytest.mark.parametrize(
    ("files", "message"),
    [
        (trustees(2026, ["female"]), "no row for males aged 0 in 2030"),
        ({"a.csv": FERTILITY + "2031,21,all,50\n"}, "no row for females aged 21 in 2030"),
        ({"a.csv": FERTILITY + "2030,20,all,51\n"}, "row 3: year 2030, age 20 is a duplicate"),
        ({"a.csv": FERTILITY.replace("all", "native-born")}, 'the place_of_birth "all"'),
        ({"a.csv": FERTILITY.replace("50.5", "-5")}, 'row 2: births_per_1000_females "-5"'),
        ({"c.csv": MIGRATION + MIGRATION.splitlines()[1]}, "row 50: it repeats an earlier row"),
        ({"c.csv": MIGRATION.rsplit("\n", 2)[0]}, "fewer rows for 2031 than for 2030"),
        ({"c.csv": MIGRATION.replace(",emigration", ",net", 1)}, 'row 3: migration_flow "net"'),
    ],
)
def test_a_damaged_outlook_is_refused(files, message):
    assert message in outlook(files, launch_year=2024).problem


@needs_real_data
def test_the_real_files():
    loaded = load([DATA / "outlook"], states=["DC"])
    assert 1.5 < loaded.value("outlook_fertility", "sum(births_per_woman)", "year = 2040") < 1.65
    assert 1.1e6 < loaded.value("outlook_migration", "sum(net_migrants)", "year = 2052") < 1.2e6
    girls = "year = 2021 and age = 0 and sex = 'female'"
    assert loaded.value("outlook_mortality", "death_probability", girls) == pytest.approx(0.005063)
