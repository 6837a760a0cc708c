"""Readers turn the files in a folder into input tables. They decode, recognise and validate."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from censal.readers.loading import examine_inputs, load_inputs
    from censal.readers.products import Capability, capabilities

__all__ = ["Capability", "capabilities", "examine_inputs", "load_inputs"]


def __getattr__(name: str) -> Any:
    """Import the readers only when one is asked for, since they are slow to load."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    module = "loading" if name.endswith("_inputs") else "products"
    return getattr(import_module(f"{__name__}.{module}"), name)
