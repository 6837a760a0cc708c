"""From input folders to a published release, which is only copied if it was built before."""

from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path

from censal import release
from censal.builds.own_models import read_own_models
from censal.builds.pipeline import run_pipeline, work_folder
from censal.caching import fingerprints
from censal.caching.store import digest, open_cache
from censal.console.progress import Progress
from censal.project import SAMPLE
from censal.release.ownership import entries
from censal.release.summary import summarise_release
from censal.running.dbt_runner import Process, stop_dbt
from censal.settings import Settings
from censal.settings.flags import settings_with_flags


def build_release(arguments: Namespace, dbt: Process) -> None:
    """Make the release that the arguments of `censal build` ask for, and print its summary."""
    make_release(arguments, dbt)
    print(summarise_release(arguments.out, arguments.verbose))


def make_release(arguments: Namespace, dbt: Process) -> None:
    folders = arguments.folders or [SAMPLE]
    settings = settings_with_flags(folders, arguments)
    own = read_own_models(folder) if (folder := getattr(arguments, "models", None)) else None
    release.check_destination(arguments.out, folders)
    apart = [*folders, arguments.out]
    cache = open_cache(fingerprints.of_code(), apart, fresh=arguments.fresh)
    with work_folder(arguments.work) as work, Progress() as progress:
        key = _release_key(folders, settings)

        def keep(folder: Path) -> None:
            # A file that was saved during the build may or may not be in it.
            if not own and _release_key(folders, settings) == key:
                files = [name for name in entries(folder) if (folder / name).is_file()]
                cache.put(key, True, folder, files)

        # The user's models may read files that censal knows nothing of, so they are always run.
        if not own and not arguments.work and cache.get(key, work / "release"):
            stop_dbt(dbt)
            progress.step("These inputs and settings were built before. Copying that release")
            release.publish_copy(work / "release", arguments.out)
        else:
            # The writers take seconds to import, which copying a release is spared.
            from censal.release.publishing import publish

            build = run_pipeline(
                folders,
                settings,
                work,
                progress,
                cache=cache,
                loading=dbt,
                own=own,
                is_kept=bool(arguments.work),
            )
            progress.step("Writing the release")
            publish(build, arguments.out, keep)


def _release_key(folders: Sequence[Path], settings: Settings) -> str:
    return digest("release", fingerprints.of_folders(folders), settings)
