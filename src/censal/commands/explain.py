"""`censal explain`: the steps to one area's figure, and what lies behind them."""

from argparse import Namespace

from censal.release.explain import explain


def run(arguments: Namespace) -> None:
    print(explain(arguments.release, arguments.area, arguments.year, arguments.verbose))
