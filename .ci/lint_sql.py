"""sqlfluff's own command line, spared most of its compiling and garbage collection."""

from types import CodeType

import jinja2
from sqlfluff.cli.commands import cli

from censal.running.gc_tuning import collect_seldom

_compile = jinja2.Environment.compile
_compiled: dict[str, CodeType] = {}


def _compile_once(environment: jinja2.Environment, source: str) -> CodeType:
    """sqlfluff compiles every macro again for each file that it lints."""
    if source not in _compiled:
        _compiled[source] = _compile(environment, source)
    return _compiled[source]


if __name__ == "__main__":
    collect_seldom()
    jinja2.Environment.compile = _compile_once  # type: ignore[assignment]
    cli()
