"""Spare a short run most of Python's garbage collection."""

import gc


def collect_seldom() -> None:
    """Readers and dbt make millions of small objects that live long. Collecting less often
    saves about a fifth of a build.
    """
    gc.set_threshold(100_000, 20, 100)
