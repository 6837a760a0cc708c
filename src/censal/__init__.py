"""Population estimates and projections for US counties and municipalities."""

import sys

from censal.api import build
from censal.errors import CensalError, InputError
from censal.moved_modules import MovedModules

__all__ = ["CensalError", "InputError", "build"]
__version__ = "0.1.0"

sys.meta_path.append(MovedModules())
