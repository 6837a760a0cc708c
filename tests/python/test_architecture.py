"""The dbt project runs one way, and says what each model holds. Read from dbt's manifest."""

import json
import re
from pathlib import PurePath

import pytest

from censal.project import PROJECT
from censal.readers.specs import input_tables
from censal.running.optional_parts import OPTIONAL_PARTS
from support.models import Models, model_files


@pytest.fixture(scope="module")
def areas():
    """The areas in order, as the table in the architecture page draws them."""
    page = (PROJECT / "docs/architecture.md").read_text(encoding="utf-8")
    return re.findall(r"^\| \d+ \| `(\w+)`", page, flags=re.MULTILINE)


@pytest.fixture(scope="module")
def nodes(sample_build):
    manifest = json.loads((sample_build / "work/target/manifest.json").read_text(encoding="utf-8"))
    return manifest["nodes"]


@pytest.fixture(scope="module")
def models(nodes):
    return [node for node in nodes.values() if node["resource_type"] == "model"]


@pytest.fixture(scope="module")
def reads(nodes, models):
    pairs = [(model, parent) for model in models for parent in model["depends_on"]["nodes"]]
    return [(model, nodes[parent]) for model, parent in pairs if not parent.startswith("source.")]


def area(model):
    first, second, *_ = PurePath(model["path"]).parts
    return second if first == "intermediate" else first


def test_a_model_reads_only_its_own_area_and_earlier_ones(areas, models, reads):
    assert {area(model) for model in models} == set(areas)
    assert any(model["language"] == "python" for model, _ in reads)
    assert [
        (model["name"], parent["name"])
        for model, parent in reads
        if parent in models and areas.index(area(parent)) > areas.index(area(model))
    ] == []


def test_the_top_level_is_that_of_a_dbt_project_with_its_python_models_apart(models):
    assert {path.name for path in PROJECT.iterdir()} >= {
        *("dbt_project.yml", "README.md", "models", "python_models"),
        *("seeds", "macros", "tests", "profiles"),
    }
    places = {(m["language"], PurePath(m["original_file_path"]).parts[0]) for m in models}
    assert places == {("sql", "models"), ("python", "python_models")}


def test_the_lineage_starts_from_a_source_for_each_input_table(models):
    staged = [model["depends_on"]["nodes"] for model in models if area(model) == "staging"]
    sources = {parent for parents in staged for parent in parents if parent.startswith("source.")}
    assert sources == {f"source.censal.inputs.{table}" for table in input_tables()}


def test_only_staging_and_backtests_read_an_input_table(reads):
    readers = {area(m) for m, parent in reads if PurePath(parent["path"]).parts[0] == "sample"}
    assert readers == {"staging", "backtest"}


def test_every_model_is_described(models):
    assert [model["name"] for model in models if not model["description"].strip()] == []


def test_every_column_that_another_area_can_read_is_described(sample_build, models, reads):
    built = Models().reuse(sample_build)
    shared = {p["name"]: p for model, p in reads if p in models and area(p) != area(model)}
    assert len(shared) > 40
    wrong = {}
    for name, model in shared.items():
        described = {column for column, entry in model["columns"].items() if entry["description"]}
        if difference := described ^ set(built.db.sql(f"from {built.ref(name)}").columns):
            wrong[name] = difference
    assert wrong == {}


def test_settings_are_read_only_through_their_macros():
    files = [*model_files().values(), *(PROJECT / "macros").glob("*.sql")]
    direct = [path.name for path in files if re.search(r"ref\(.settings.\)", path.read_text())]
    assert direct == ["settings.sql"]


@pytest.mark.parametrize(
    "tags", [{"towns", "town_ages"}, {"town_ages"}, {"areas"}, {"enrollment"}, {*OPTIONAL_PARTS}]
)
def test_a_build_reads_no_model_of_a_part_that_it_leaves_out(nodes, tags):
    left_out = {key: node["name"] for key, node in nodes.items() if tags & set(node["tags"])}
    readers = [
        node
        for key, node in nodes.items()
        if key not in left_out
        and "backtest" not in node["tags"]
        and left_out.keys() & set(node["depends_on"].get("nodes", ()))
    ]
    assert "fallbacks" in [node["name"] for node in readers]
    models = Models(without=tags)
    models.built |= {node["name"]: f"<{node['name']}>" for node in nodes.values()}
    for node in readers:
        query = models.render(node["raw_code"])
        assert (node["name"], [n for n in left_out.values() if f"<{n}>" in query]) == (
            node["name"],
            [],
        )
