"""Population estimates and projections for US counties and municipalities."""

import sys

from censal.moved_modules import MovedModules

__version__ = "0.1.0"

sys.meta_path.append(MovedModules())
