"""`censal build`: input folders to a tested release."""

from argparse import Namespace

from censal import fingerprints
from censal.cache import open_cache
from censal.pipeline import run_pipeline, work_folder
from censal.progress import Progress
from censal.project import SAMPLE
from censal.release import check_destination, publish
from censal.settings import load_settings
from censal.summary import summarise_release


def run(arguments: Namespace) -> None:
    folders = arguments.folders or [SAMPLE]
    settings = load_settings(
        folders,
        arguments.config,
        states=arguments.states,
        launch_year=arguments.launch_year,
        horizon_year=arguments.horizon_year,
        preset=arguments.preset,
    )
    check_destination(arguments.out, folders)
    apart = [*folders, arguments.out]
    cache = open_cache(fingerprints.of_code(), apart, fresh=arguments.fresh)
    with work_folder(arguments.work) as work, Progress() as progress:
        build = run_pipeline(folders, settings, work, progress, cache=cache)
        progress.step("Writing the release")
        publish(build, arguments.out)
        progress.close()
        print(summarise_release(arguments.out, arguments.verbose))
