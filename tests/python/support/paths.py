"""What not every machine has: the real public data beside the checkout, and symbolic links."""

import pytest

from censal.project import PROJECT

SHARED = PROJECT.parent / "shared"
DATA = SHARED / "data"

needs_real_data = pytest.mark.skipif(not DATA.is_dir(), reason="../shared/data is not here")


def link(path, target):
    """Make a symbolic link, or skip the test where that takes a privilege, as on Windows."""
    try:
        path.symlink_to(target)
    except OSError:
        pytest.skip("symbolic links cannot be made here")
