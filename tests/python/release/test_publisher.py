"""The publisher's words, in the settings, the workbook and the data package."""

import json
import re
import zipfile

import openpyxl
import pytest

from censal.errors import InputError
from censal.release.wording import DRAFT, notice
from censal.settings import load_settings
from censal.states import find_state
from support.releases import PUBLISHER


def about(release):
    book = openpyxl.load_workbook(release / "population.xlsx", read_only=True)
    return book.properties, [cell for row in book["About"].values for cell in row]


def package(release):
    return json.loads((release / "datapackage.json").read_text())


def test_markup_and_formulas_reach_the_workbook_and_the_package_as_text(made_up_release):
    properties, cells = about(made_up_release)
    assert set(PUBLISHER.values()) <= set(cells)
    assert (properties.title, properties.creator) == (PUBLISHER["title"], PUBLISHER["name"])
    described = package(made_up_release)
    assert described["title"] == PUBLISHER["title"]
    assert described["contributors"][0]["title"] == PUBLISHER["name"]
    assert described["description"].endswith(PUBLISHER["notice"])
    assert "not official" not in f"{cells}{described['description']}"


def test_with_no_publisher_the_figures_are_not_official(sample_release):
    assert "not official" in str(about(sample_release)[1])
    assert "not official" in package(sample_release)["description"]
    assert "contributors" not in package(sample_release)


def test_a_draft_says_so_and_calls_nothing_certified(release):
    assert DRAFT in about(release)[1]
    assert DRAFT in package(release)["description"]
    report = (release / "report.html").read_text(encoding="utf-8")
    assert DRAFT in report
    with zipfile.ZipFile(release / "population.xlsx") as book:
        workbook = b"".join(map(book.read, book.namelist())).decode()
    # The name of a setting or a column may have the word as one of its parts.
    assert not re.search(r"\bcertified\b", (report + workbook).lower())


def test_only_a_notice_replaces_the_notice_and_never_the_samples():
    real, sample = find_state("37"), find_state("99")
    assert notice([real], "Adopted.") == "Adopted."
    assert notice([real]) == "These are not official figures."
    assert notice([real, sample], "Adopted.") == notice([sample]) + "\nAdopted."
    assert "not official" in notice([sample])


def written(folder, text):
    (folder / "censal.yml").write_text(f"publisher: {text}")
    return load_settings([folder]).publisher


def test_a_heading_is_one_line_and_a_notice_keeps_its_lines(tmp_path):
    publisher = written(tmp_path, r'{name: "Office of\n Planning ", title: 2025, notice: "A\nB\n"}')
    assert (publisher.name, publisher.title, publisher.notice) == (
        "Office of Planning",
        "2025",
        "A\nB",
    )
    assert not publisher.final
    assert written(tmp_path, "{final: true}").final


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Planning", 'publisher: "Planning" is not valid. It should be a block'),
        ("{nmae: Office}", 'Did you mean "name"?'),
        ("{name: ' '}", "publisher, name: it is blank"),
        ("{name: [A, B]}", "was not read as text"),
        ("{notice: no}", "publisher, notice: .* Put it in quotes"),
        ("{final: 2026-05-04}", "publisher, final: .* Write true or false"),
        ("{final: '<b>yes</b>'}", "publisher, final: .* Write true or false"),
        ("{final: 1}", "publisher, final: .* Write true or false"),
        ("{notice: 2026-05-04}", '"2026-05-04" was not read as text'),
        (r'{title: "A\e[2J"}', r"U\+001B"),
        (r'{title: "A\ud800"}', r"U\+D800"),
        (f"{{title: {'a' * 201}}}", "201 characters. Shorten it to 200"),
    ],
)
def test_a_bad_value_names_its_place_and_the_mend(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        written(tmp_path, text)
