"""`censal check`."""

from censal.cli import main
from support.inputs import COUNTIES, write

FILES = {
    "counties.csv": COUNTIES,
    "county_totals.csv": "county,2019,2020\nLuna,25000,25100\n",
    "indicators.csv": "county,year,indicator,value\nLuna,2020,voters,9000\n",
    "notes.docx": b"\0",
}


def test_it_says_what_each_file_is_and_what_is_missing(tmp_path, capsys):
    folder = write(tmp_path / "año's {data}", FILES)
    assert main(["check", str(folder)]) == 0
    found, rest = " ".join(capsys.readouterr().out.split()).split("Can be built")
    possible, missing = rest.split("Missing")
    assert "año's {data}/county_totals.csv 2019 to 2020 input table county_totals" in found
    assert "notes.docx: Not recognised" in found
    assert "launch year 2020, horizon 2056" in found
    assert possible.strip() == "County totals and their projections"
    assert "The composite county estimate: No usable indicators for New Mexico" in missing
    assert "No population by age and sex from 2010 to 2020 for New Mexico" in missing
    assert sorted(path.name for path in folder.iterdir()) == sorted(FILES)


def test_it_gives_every_problem_and_exits_2(tmp_path, capsys):
    broken = {"indicators.csv": "county,year,indicator,value\nLoon,2020,voters,-1\n"}
    assert main(["check", str(write(tmp_path, FILES | broken)), "--horizon-year", "2000"]) == 2
    county, value, horizon = capsys.readouterr().err.splitlines()
    assert 'county "Loon" is not a county of New Mexico' in county
    assert 'value "-1" is negative' in value
    assert "horizon year 2000" in horizon


def test_it_passes_over_the_empty_tables_that_init_wrote(tmp_path, capsys):
    assert main(["init", str(write(tmp_path, FILES))]) == 0
    write(tmp_path, {"deaths.csv": "county,year,deaths\nLoon,2020,9\n"})
    capsys.readouterr()
    assert main(["check", str(tmp_path)]) == 2
    heading, *files = capsys.readouterr().out.partition("\n\n")[0].splitlines()
    assert heading.startswith("Recognised 4 files, and passed over")
    assert [line.split()[0].rpartition("/")[2] for line in files] == [
        "counties.csv",
        "county_totals.csv",
        "deaths.csv",
        "indicators.csv",
    ]
