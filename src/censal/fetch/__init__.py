"""Download the federal files that a build can use."""
