"""Fallbacks take their words from one catalogue, which holds all that the project can report."""

import ast
import re

import pytest

from censal.project import PROJECT
from support.models import Models, model_files

DATA_TEST = "every_fallback_is_in_the_catalogue"
AREAS = [name for name in model_files() if name.endswith("__fallbacks")]


@pytest.fixture(scope="module")
def catalogue():
    return Models().frame("fallback_messages")


def worded(**row):
    models = Models().give("found", [row])
    [(state, step, detail)] = models.query(
        "select state_fips, step, detail from ({{ worded_fallbacks(ref('found')) }})"
    )
    return state, step, detail


def test_a_message_takes_its_cause_and_its_figures_from_the_row():
    row = {"fallback": "indicator_left_out", "county_fips": "99001", "indicator": "{base_year}"}
    assert worded(**row, cause="no_base", base_year=2020) == (
        "99",
        "county_estimates",
        "The indicator {base_year} is left out: it is missing in 2020. "
        "The other slopes share its own.",
    )


@pytest.mark.parametrize(
    "row",
    [
        {"fallback": "not_in_the_catalogue"},
        {"fallback": "no_composite", "cause": "not_in_the_catalogue"},
        {"fallback": "short_cohort_span"},
    ],
)
def test_an_unknown_code_cause_or_figure_fails_the_data_test(row):
    models = Models().give("found", [row, {"fallback": "sex_ratio_assumed"}])
    models.db.execute(models.render("create table fallbacks as {{ worded_fallbacks('found') }}"))
    models.built["fallbacks"] = "fallbacks"
    assert models.frame(DATA_TEST).fallback.tolist() == [row["fallback"]]


def test_each_code_has_one_whole_entry(catalogue):
    assert not catalogue.duplicated(["fallback", "cause"]).any()
    entries = catalogue[catalogue.cause.isna()]
    assert set(entries.fallback) == set(catalogue.fallback)
    assert set(entries.severity) == {"info", "warning", "serious"}
    assert entries.step.notna().all()
    assert entries[entries.severity != "info"].advice.notna().all()


def test_a_brief_has_no_figure_but_a_year_that_its_message_has(catalogue):
    for entry in catalogue.dropna(subset="brief").itertuples():
        assert set(re.findall(r"\{\w*\}", entry.brief)) <= {"{year}"}
        assert "{year}" not in entry.brief or "{year}" in entry.message


@pytest.mark.parametrize("model", AREAS)
def test_the_catalogue_has_each_code_of_a_model_and_the_model_each_figure(catalogue, model):
    """A build meets few of the fallbacks, so the data test alone would let a rare one slip."""
    sql = model_files()[model].read_text()
    codes = re.findall(r"'(\w+)'(?:, '(\w+)'\))? as fallback", sql)
    assert {code for pair in codes for code in pair if code} <= set(catalogue.fallback)
    of_models = catalogue[catalogue.step != "inputs"]
    messages = of_models[[f"'{code}'" in sql for code in of_models.fallback]].message
    assert set(re.findall(r"\{(\w+)\}", "".join(messages))) <= set(re.findall(r"\w+", sql))


def test_the_catalogue_has_each_kind_of_the_readers_notes(catalogue):
    kinds = set()
    for path in (PROJECT / "src" / "censal").rglob("*.py"):
        for call in ast.walk(ast.parse(path.read_text())):
            if isinstance(call, ast.Call):
                name = ast.unparse(call.func).rpartition(".")[2]
                if (at := {"note": 1, "InputNote": 1, "remark": 2}.get(name)) is not None:
                    kinds |= {a.value for a in call.args[at:][:1] if isinstance(a, ast.Constant)}
    assert "unrecognised" in kinds
    assert kinds <= set(catalogue.query("step == 'inputs'").fallback)
