"""The example queries run, and the example workflow's commands exist."""

import re
import shlex

import duckdb
import pytest
import yaml

from censal.cli import parser
from censal.project import PROJECT

PAGE = (PROJECT / "docs/guide/queries.md").read_text(encoding="utf-8")
QUERIES = re.findall(r"```sql\n(.*?)```", PAGE, flags=re.DOTALL)


@pytest.mark.parametrize("query", QUERIES, ids=range(len(QUERIES)))
def test_each_example_query_gives_rows(sample_release, monkeypatch, query):
    monkeypatch.chdir(sample_release.parent)
    with duckdb.connect(sample_release / "population.duckdb", read_only=True) as db:
        result = db.sql(query).df()
    assert len(result) > 1
    assert result.iloc[:, -1].notna().all()


def test_the_example_workflow_checks_builds_and_compares():
    jobs = yaml.safe_load((PROJECT / "examples/data-release.yml").read_text())["jobs"]
    script = "\n".join(step.get("run", "") for step in jobs["build"]["steps"])
    commands = re.findall(r"^ *censal ([^>\n]+)", script, flags=re.MULTILINE)
    parsed = [parser().parse_args(shlex.split(command)) for command in commands]
    assert [arguments.command for arguments in parsed] == ["check", "build", "diff"]
    assert parsed[-1].fail_over == "10"
    assert "-c censal-source/constraints.txt" in script
    assert jobs["publish"]["needs"] == "build"
