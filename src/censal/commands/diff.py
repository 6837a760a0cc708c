"""`censal diff`: compare two releases."""

import re
from argparse import Namespace
from decimal import Decimal

from censal.console.text import printable
from censal.errors import CensalError, InputError
from censal.release.diff import compare, large_moves


def run(arguments: Namespace) -> None:
    limit = getattr(arguments, "fail_over", None)
    percent = None if limit is None else _percent(limit)
    print(compare(arguments.old, arguments.new))
    if percent is not None:
        moves = large_moves(arguments.old, arguments.new, percent)
        print(f"\n{moves.text}", flush=True)
        if moves.rows:
            raise CensalError(f"{moves.verdict} If that is intended, raise --fail-over.")


def _percent(text: str) -> Decimal:
    if found := re.fullmatch(r"([0-9]{1,9}(?:\.[0-9]*)?|\.[0-9]+)%?", text.strip()):
        return Decimal(found[1])
    raise InputError(
        f'--fail-over: "{printable(text)}" is not a percentage. '
        "Give a number of 0 or more, such as 5 for 5%."
    )
