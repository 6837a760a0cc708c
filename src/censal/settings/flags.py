"""The settings of a command that takes input folders and the flags that go with them."""

from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path

from censal.settings.loading import load_settings
from censal.settings.schema import Settings


def settings_with_flags(folders: Sequence[Path], arguments: Namespace) -> Settings:
    return load_settings(
        folders,
        arguments.config,
        states=arguments.states,
        launch_year=arguments.launch_year,
        horizon_year=arguments.horizon_year,
        preset=arguments.preset,
    )
