"""Run single dbt models on DuckDB without starting dbt, which takes seconds.

A test gives the tables that a model reads, at any depth, and asks for the model. Whatever lies
between is built from the project's own SQL and macros. An input table that is not given is empty.
"""

import runpy
from functools import cache
from types import SimpleNamespace

import duckdb
import jinja2
import pandas as pd
import yaml

from censal.project import PROJECT
from censal.running.optional_parts import OPTIONAL_PARTS

JINJA = jinja2.Environment(extensions=["jinja2.ext.do"], undefined=jinja2.StrictUndefined)


@cache
def model_files():
    folders = ("models", "python_models", "tests/data")
    files = (path for folder in folders for path in (PROJECT / folder).rglob("*"))
    return {path.stem: path for path in files if path.suffix in (".sql", ".py")}


def release_marts():
    return sorted(path.stem for path in (PROJECT / "models" / "marts").rglob("*.sql"))


def data_tests():
    """The singular tests of a release, which pass if they give no rows."""
    paths = (PROJECT / "tests" / "data").rglob("*.sql")
    return sorted(path.stem for path in paths if "backtest" not in path.parts)


@cache
def mart_nodes():
    """Each mart's `meta` and `tags`, as dbt's `graph.nodes` has them."""
    project = yaml.safe_load((PROJECT / "dbt_project.yml").read_text())
    folders = project["models"]["censal"]["marts"]
    nodes = {}
    for path in (PROJECT / "models" / "marts").rglob("*.yml"):
        for mart in yaml.load(path.read_text(), yaml.CSafeLoader).get("models", ()):
            tag = folders.get(path.parent.name, {}).get("+tags")
            config = {"tags": [tag] if tag else [], "meta": {}}
            nodes[f"model.censal.{mart['name']}"] = {"config": config | mart.get("config", {})}
    return nodes


@cache
def seed_types():
    files = (yaml.safe_load(path.read_text()) for path in (PROJECT / "seeds").rglob("*.yml"))
    return {seed["name"]: seed["config"]["column_types"] for f in files for seed in f["seeds"]}


@cache
def compiled(source):
    return JINJA.compile(source)


def template(source, context):
    return jinja2.Template.from_code(JINJA, compiled(source), JINJA.make_globals(context))


@cache
def macro_source():
    paths = sorted((PROJECT / "macros").glob("*.sql"))
    return "".join(path.read_text() for path in paths if path.stem != "materializations")


class Models:
    """`Models(launch_year=2019).give("county_totals", rows).frame("some_model")`.

    Keywords override settings. With `sample=True`, input tables hold the sample. With a
    `database` in which the readers have filled the schema `inputs`, they hold that.
    """

    def __init__(self, database=None, *, sample=False, has_towns=True, without=(), **settings):
        self.db = database or duckdb.connect()
        self.sample = sample
        self.built = {}
        for (name,) in self.db.sql(
            "select table_name from duckdb_tables() where schema_name = 'inputs'"
        ).fetchall():
            self.built[name] = f"inputs.{name}"
        self.context = {"ref": self.ref, "config": lambda **_: "", "execute": True}
        self.context["source"] = lambda _, table: self.ref(table)
        self.context["env_var"] = lambda *_: " ".join(without if has_towns else OPTIONAL_PARTS)
        self.context["graph"] = {"nodes": mart_nodes()}
        macros = template(macro_source(), self.context).module
        self.context |= {name: m for name, m in vars(macros).items() if not name.startswith("_")}
        for name, value in settings.items():
            self.set(name, value)

    def set(self, name, value):
        table = self.ref("settings")
        self.db.execute(f"delete from {table} where name = ?", [name])
        for item in value if isinstance(value, list) else [value]:
            self.db.execute(f"insert into {table} values (?, ?)", [name, str(item)])
        return self

    def give(self, name, rows):
        """Stand rows (dicts or a frame) in for a model or seed. A seed's other columns are null."""
        given = self.db.from_df(pd.DataFrame(rows))
        if name in seed_types():
            self._create_seed(name)
            self.db.execute(f"insert into main.{name} by name from given")
        else:
            given.create(f"main.{name}")
        self.built[name] = f"main.{name}"
        return self

    def reuse(self, build):
        """Take every table from the working database of a finished build."""
        path = str(build / "work" / "work.duckdb").replace("'", "''")
        self.db.execute(f"attach '{path}' as work (read_only)")
        for schema, name in self.db.sql(
            "select schema, name from (show all tables) where database = 'work'"
        ).fetchall():
            self.built[name] = f"work.{schema}.{name}"
        return self

    def ref(self, name):
        """Build a model or seed once, and return its table's name."""
        if name not in self.built:
            if name in seed_types():
                self._load_seed(name)
            else:
                self._run(name)
            self.built[name] = f"main.{name}"
        return self.built[name]

    def frame(self, name):
        return self.db.sql(f"from {self.ref(name)} order by all").df()

    def query(self, sql):
        """The rows of a query, which may use `{{ ref('...') }}` and the macros."""
        return self.db.sql(self.render(sql)).fetchall()

    def render(self, sql):
        return template(sql, self.context).render()

    def _create_seed(self, name):
        columns = ", ".join(f'"{column}" {kind}' for column, kind in seed_types()[name].items())
        self.db.execute(f"create or replace table main.{name} ({columns})")

    def _load_seed(self, name):
        self._create_seed(name)
        [path] = (PROJECT / "seeds").glob(f"*/{name}.csv")
        if self.sample or path.parent.name != "sample":
            source = "read_csv(?, header = true, all_varchar = true)"
            self.db.execute(f"insert into main.{name} by name from {source}", [str(path)])

    def _run(self, name):
        path = model_files()[name]
        if path.suffix == ".sql":
            sql = self.render(path.read_text())
            self.db.execute(f"create or replace table main.{name} as {sql}")
            return
        dbt = SimpleNamespace(ref=lambda ref: self.db.sql(f"from {self.ref(ref)}"))
        self.db.register("result", runpy.run_path(str(path))["model"](dbt, self.db))
        self.db.execute(f"create or replace table main.{name} as from result")
        self.db.unregister("result")
