"""The scripts of calibration/, which import one another as neighbours."""

import runpy
import sys
from functools import cache
from types import SimpleNamespace
from unittest.mock import patch

from censal.project import PROJECT

CALIBRATION = PROJECT / "calibration"


@cache
def script(name):
    with patch.object(sys, "path", [str(CALIBRATION), *sys.path]):
        return SimpleNamespace(**runpy.run_path(str(CALIBRATION / f"{name}.py")))
