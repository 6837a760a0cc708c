"""Explain one figure of a finished release, in plain words."""

from censal.release.explain.text import explain

__all__ = ["explain"]
