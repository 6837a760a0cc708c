"""The Python interface. What it needs is imported at the call, so `import censal` is instant."""

from argparse import Namespace
from collections.abc import Iterable
from os import PathLike
from pathlib import Path

AnyPath = str | PathLike[str]


def build(
    folders: AnyPath | Iterable[AnyPath] = (),
    *,
    states: str | Iterable[str] | None = None,
    out: AnyPath = "release",
    launch_year: int | None = None,
    horizon_year: int | None = None,
    preset: str | None = None,
    config: AnyPath | None = None,
    models: AnyPath | None = None,
    work: AnyPath | None = None,
    fresh: bool = False,
) -> Path:
    """Build a release as `censal build` does, and return its folder.

    `folders` is one input folder or several; with none, the sample is built. Each other argument
    is the flag of the same name. Progress goes to standard error.

    Raises `InputError` for bad input, and `CensalError` for a failed data test or another fault.
    Either way, a release that is already in `out` stays whole.
    """
    from censal.running.dbt_runner import load_dbt

    folders = [folders] if isinstance(folders, str | PathLike) else folders
    states = [states] if isinstance(states, str) else states
    arguments = Namespace(
        folders=[Path(folder) for folder in folders],
        states=[str(state) for state in states] if states else None,
        out=Path(out),
        launch_year=launch_year,
        horizon_year=horizon_year,
        preset=preset,
        config=Path(config) if config else None,
        models=Path(models) if models else None,
        work=Path(work) if work else None,
        fresh=fresh,
    )
    with load_dbt() as dbt:
        from censal.builds.releasing import make_release

        make_release(arguments, dbt)
    return Path(out)
