"""Columns of text cells, held as categories so that each distinct value is worked on once."""

import re
import unicodedata
from collections.abc import Sequence
from datetime import date, datetime, time
from typing import cast

import numpy as np
import pandas as pd
import pyarrow as pa
from numpy.typing import NDArray

from censal.readers.parsing.spelling import key as key

Mask = NDArray[np.bool_]

_PLAIN = re.compile(r"[-+.,|\w ]*", re.ASCII)
_WORDS = re.compile(r"[-+.,\w]++(?: [-+.,\w]++)*+|", re.ASCII)
_INVISIBLE: dict[int, int | None] = dict.fromkeys(
    map(ord, "\ufeff\u200b\u200e\u200f\u2060\x1a\x00")
)
# Full-width forms become ASCII. Superscripts, which mark footnotes, must not become digits.
_TIDY = _INVISIBLE | {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
# Spreadsheets keep a code's leading zeros by writing ="01001" or '01001.
_KEPT_AS_TEXT = re.compile(r'=?"([^"]*)"|\'(\d+)')


def as_text(value: object) -> str:
    """A cell of any type as trimmed text. An empty cell is the empty string."""
    if isinstance(value, str):
        if _WORDS.fullmatch(value):
            return value
        text = " ".join(unicodedata.normalize("NFC", value).translate(_TIDY).split())
        kept = _KEPT_AS_TEXT.fullmatch(text)
        return (kept[1] or kept[2] or "").strip() if kept else text
    if value is None or value != value:
        return ""
    if isinstance(value, float):
        return str(int(value)) if value.is_integer() else repr(value)
    if isinstance(value, datetime) and value.time() == time():
        return value.date().isoformat()
    if isinstance(value, bytes):
        return as_text(value.decode(errors="replace"))
    return value.isoformat() if isinstance(value, date) else str(value)


def categorical(values: Sequence[object], codes: NDArray[np.integer]) -> pd.Categorical:
    """The column whose row i is `values[codes[i]]`. None is missing."""
    merged, distinct = pd.factorize(np.array(values, dtype=object))
    small = merged.astype(np.min_scalar_type(-len(values) - 1))
    return pd.Categorical.from_codes(small[codes], pd.Index(distinct, dtype=object), validate=False)


def from_values(values: Sequence[object]) -> pd.Categorical:
    return categorical([as_text(value) for value in values], np.arange(len(values)))


def from_arrow(column: pa.ChunkedArray) -> pd.Categorical:
    if pa.types.is_nested(column.type) or pa.types.is_null(column.type):
        return from_values(column.to_pylist())
    encoded = column.dictionary_encode()
    encoded = encoded.chunk(0) if encoded.num_chunks == 1 else encoded.combine_chunks()
    values, codes = encoded.dictionary, encoded.indices
    if pa.types.is_float32(values.type) or pa.types.is_integer(values.type):
        values = values.cast(pa.string())
    if pa.types.is_string(values.type) and not codes.null_count and not values.null_count:
        texts = values.to_numpy(zero_copy_only=False)
        if _is_plain(texts):
            return pd.Categorical.from_codes(
                codes.to_numpy(), pd.Index(texts, dtype=object), validate=False
            )
    codes = codes.cast(pa.int32())
    return categorical(
        [*map(as_text, values.to_pylist()), ""], codes.fill_null(len(values)).to_numpy()
    )


def _is_plain(texts: NDArray[np.object_]) -> bool:
    """Whether `as_text` would leave every value as it is, as it does bare numbers and words."""
    whole = "|".join(["", *texts, ""])
    return _PLAIN.fullmatch(whole) is not None and not any(s in whole for s in ("  ", "| ", " |"))


def distinct(column: pd.Series) -> tuple[list[str], NDArray[np.integer]]:
    """The values that a column holds, and each row's position among them."""
    cells = cast(pd.Categorical, column.array)
    codes, texts = cells.codes, cells.categories.to_numpy()
    used = np.zeros(len(texts), dtype=bool)
    used[codes] = True
    if used.all():
        return texts.tolist(), codes
    return texts[used].tolist(), (used.cumsum() - 1).astype(codes.dtype)[codes]


def filled(column: pd.Series) -> Mask:
    cells = cast(pd.Categorical, column.array)
    return np.asarray(cells.categories.to_numpy() != "", dtype=np.bool_).take(cells.codes)
