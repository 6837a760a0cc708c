"""Output as Windows takes it."""

import os
import sys
from pathlib import PurePosixPath, PureWindowsPath

import pytest

from censal.console.text import shell_word
from support.builds import censal

HAWAII = "Hawai\u02bbi"


def test_a_name_outside_the_code_page_is_escaped_and_the_rest_is_kept(tmp_path):
    environment = os.environ | {"PYTHONIOENCODING": "cp1252"}
    run = censal("init", tmp_path / f"Doña {HAWAII}", env=environment, encoding="cp1252")
    assert run.returncode == 0, run.stderr
    assert "Doña Hawai\\u02bbi" in run.stdout


@pytest.mark.parametrize(
    ("platform", "path", "typed"),
    [
        ("win32", PureWindowsPath(r"C:\data\nc"), "C:/data/nc"),
        ("win32", PureWindowsPath(r"C:\Ann's R&D\nc"), '"C:/Ann\'s R&D/nc"'),
        ("linux", PurePosixPath("my data/nc"), "'my data/nc'"),
    ],
)
def test_a_printed_path_is_quoted_for_the_users_shell(monkeypatch, platform, path, typed):
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", platform)
        word = shell_word(path)
    assert word == typed
