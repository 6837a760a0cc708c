"""A release: the folder of files that a build hands to analysts, BI tools and the public."""

from typing import TYPE_CHECKING, Any

from censal.release.destination import check_destination, publish_copy

if TYPE_CHECKING:
    from censal.release.publishing import publish, publish_tables

__all__ = ["check_destination", "publish", "publish_copy", "publish_tables"]


def __getattr__(name: str) -> Any:
    """The writers take seconds to import, which whatever only reads a release is spared."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from censal.release import publishing

    return getattr(publishing, name)
