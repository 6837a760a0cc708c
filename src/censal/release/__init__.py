"""A release: the folder of files that a build hands to analysts, BI tools and the public."""

from censal.release.destination import check_destination
from censal.release.publishing import publish, publish_copy, publish_tables

__all__ = ["check_destination", "publish", "publish_copy", "publish_tables"]
