"""The manual's links lead somewhere, its settings are valid, and its lists are whole."""

import re
import shlex

import pytest
import yaml

from censal.cli import parser
from censal.project import PROJECT
from censal.settings import Settings

PAGES = [PROJECT / "README.md", *sorted((PROJECT / "docs").rglob("*.md"))]


def text(page):
    return (PROJECT / page).read_text(encoding="utf-8")


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", text(page), flags=re.DOTALL)


def anchors(page):
    headings = re.findall(r"^#+ (.+)", text(page), flags=re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_each_link_reaches_its_file_and_heading(page):
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", text(page)):
        target = page.parent / path if path else page
        assert target.exists(), path
        assert not anchor or anchor in anchors(target), f"{path}#{anchor}"


@pytest.mark.parametrize("page", ["docs/guide/office-year.md", "docs/reference/settings.md"])
def test_a_pages_settings_make_one_valid_file(page):
    settings = Settings.model_validate(yaml.safe_load("".join(blocks(page, "yaml"))))
    assert settings.adjustments.targets
    assert "low" in settings.scenarios


def test_the_commands_of_an_offices_year_exist():
    lines = "".join(blocks("docs/guide/office-year.md", "sh")).splitlines()
    commands = {parser().parse_args(shlex.split(line)[1:]).command for line in lines}
    assert commands == {"fetch", "check", "build", "diff", "explain"}


def test_every_mart_is_listed():
    marts = {model.stem for model in (PROJECT / "models/marts").rglob("*.sql")}
    assert marts
    assert marts <= set(re.findall(r"`(\w+)`", text("docs/reference/marts.md")))
