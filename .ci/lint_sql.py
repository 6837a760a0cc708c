"""sqlfluff's own command line, spared most of its compiling and garbage collection."""

import gc
from types import CodeType

import jinja2
from sqlfluff.cli.commands import cli

_compile = jinja2.Environment.compile
_compiled: dict[str, CodeType] = {}


def _compile_once(environment: jinja2.Environment, source: str) -> CodeType:
    """sqlfluff compiles every macro again for each file that it lints."""
    if source not in _compiled:
        _compiled[source] = _compile(environment, source)
    return _compiled[source]


if __name__ == "__main__":
    gc.set_threshold(100_000, 20, 100)
    jinja2.Environment.compile = _compile_once  # type: ignore[assignment]
    cli()
