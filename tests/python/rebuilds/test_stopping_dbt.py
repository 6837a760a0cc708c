"""dbt is asked to stop before it is killed, and a scratch folder never causes an error."""

import os
import subprocess
from unittest.mock import Mock, call

import pytest

from censal.builds.pipeline import work_folder
from censal.errors import InputError
from censal.running.dbt_runner import load_dbt, stop_dbt


def test_dbt_ends_by_itself_when_its_input_is_closed():
    with load_dbt() as process:
        process.kill = Mock()  # As on Windows, where this would reach only Python's launcher.
    assert (process.returncode, process.kill.called) == (0, False)


def test_dbt_is_killed_only_after_a_time_out():
    process = Mock(**{"wait.side_effect": [subprocess.TimeoutExpired("dbt", 5), 1]})
    stop_dbt(process)
    assert process.mock_calls[:4] == [call.stdin.close(), call.wait(5), call.kill(), call.wait()]


def test_a_scratch_folder_that_is_still_in_use_hides_no_error_and_fails_no_build(
    monkeypatch, tmp_path
):
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    monkeypatch.setattr(os, "rmdir", Mock(side_effect=OSError("in use by another process")))
    with pytest.raises(InputError, match="the real cause"), work_folder(None):
        raise InputError("the real cause")
    with work_folder(None) as folder:
        pass
    assert folder.is_dir()
