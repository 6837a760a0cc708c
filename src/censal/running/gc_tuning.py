"""Spare a short run most of Python's garbage collection."""

import atexit
import gc


def collect_seldom() -> None:
    """Readers and dbt make millions of small objects that live long. This saves a fifth."""
    gc.set_threshold(100_000, 20, 100)
    atexit.register(gc.freeze)  # Nor is there any use in collecting on the way out.
