"""Text and names, made safe to stand in SQL."""

from pathlib import Path


def literal(text: str | Path) -> str:
    """Text as an SQL constant, for the statements that take no parameters."""
    return "'" + str(text).replace("'", "''") + "'"


def identifier(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'
