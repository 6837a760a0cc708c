"""`censal build`: input folders to a tested release."""

from argparse import Namespace

from censal.running.dbt_runner import load_dbt


def run(arguments: Namespace) -> None:
    # A rebuild waits for dbt longer than for anything else, so dbt loads before censal does.
    with load_dbt() as dbt:
        from censal.builds.releasing import build_release

        build_release(arguments, dbt)
