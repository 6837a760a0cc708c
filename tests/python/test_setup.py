"""The set-up script, with stand-ins for Python that install nothing and log what is asked."""

import shutil
import subprocess
import sys
import tomllib

import pytest
from packaging.specifiers import SpecifierSet

from censal.project import PROJECT

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="the stand-ins are shell scripts")

PYTHON = """#!{bash}
case $1$2 in
    -mvenv) mkdir -p .venv/{programs}; cp "$0" .venv/{programs}/python ;;
    -mpip) [ "${{@: -1}}" = pip ] || echo "3.{minor} ${{@: -1}}" >> installs ;;
    -c*) {real} -IS -c "import sys; sys.version_info = (3, {minor}, 0); $2" ;;
esac
"""


@pytest.fixture
def clone(tmp_path):
    clone = tmp_path / "my clone"
    shutil.copytree(PROJECT / "scripts", clone / "scripts")
    (clone / "path").mkdir()
    for tool in ("cat", "cksum", "cp", "dirname", "mkdir", "rm"):
        (clone / "path" / tool).symlink_to(shutil.which(tool))
    for name in ("pyproject.toml", "constraints.txt"):
        (clone / name).touch()
    return clone


def add_python(clone, name, minor, programs="bin"):
    path = clone / "path" / name
    bash = shutil.which("bash")
    path.write_text(PYTHON.format(bash=bash, real=sys.executable, minor=minor, programs=programs))
    path.chmod(0o755)


def set_up(clone, level="build"):
    command = [shutil.which("bash"), "-euc", f'source scripts/setup {level}; echo "$PATH"']
    environment = {"PATH": str(clone / "path"), "HOME": str(clone)}
    return subprocess.run(command, cwd=clone, env=environment, capture_output=True, text=True)


@pytest.mark.parametrize("minor", range(10, 15))
def test_the_script_takes_the_versions_that_the_package_declares(clone, minor):
    project = tomllib.loads((PROJECT / "pyproject.toml").read_text())["project"]
    is_declared = f"3.{minor}.0" in SpecifierSet(project["requires-python"])
    add_python(clone, "python3", minor)
    run = set_up(clone)
    assert (run.returncode == 0, (clone / ".venv").exists()) == (is_declared, is_declared)
    assert is_declared or "needs Python 3.11, 3.12 or 3.13" in run.stderr


def test_it_looks_past_a_python_that_is_too_new_and_finds_windows_programs(clone):
    add_python(clone, "python3", 14)
    add_python(clone, "python3.12", 12, programs="Scripts")
    assert set_up(clone).stdout.startswith(f"{clone}/.venv/Scripts:")
    assert (clone / "installs").read_text() == "3.12 .\n"


def test_it_installs_only_what_is_needed_and_again_when_the_pins_change(clone):
    add_python(clone, "python", 11)
    for level in ("build", "build", "dev", "test", "build"):
        set_up(clone, level)
    (clone / "constraints.txt").write_text("numpy==3")
    set_up(clone, "test")
    assert (clone / "installs").read_text() == "3.11 .\n3.11 .[dev]\n3.11 .[test]\n"
