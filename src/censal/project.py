"""Where the dbt project is: inside the package when installed, beside `src` in a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent

PROJECT = _PACKAGE / "dbt_project" if (_PACKAGE / "dbt_project").is_dir() else _PACKAGE.parents[1]
PROJECT_PARTS = (
    "dbt_project.yml",
    "profiles/profiles.yml",
    "macros",
    "models",
    "python_models",
    "seeds",
    "tests/data",
)
SAMPLE = PROJECT / "seeds" / "sample"
REFERENCE = PROJECT / "seeds" / "reference"
INPUT_TABLES = PROJECT / "seeds" / "input_tables.yml"


def model_names() -> set[str]:
    """The names of our models, in SQL and in Python."""
    paths = [*(PROJECT / "models").rglob("*.sql"), *(PROJECT / "python_models").rglob("*.py")]
    return {path.stem for path in paths}
