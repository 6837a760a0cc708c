"""How names are compared. It stands apart from `cells` so that it does not import pandas."""

import unicodedata
from functools import lru_cache


@lru_cache(maxsize=1 << 14)
def key(text: str) -> str:
    """Text without case, accents, spaces or punctuation, for comparing headers and names."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", text).casefold()))
