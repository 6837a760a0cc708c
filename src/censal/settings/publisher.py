"""Whose release it is: the words that head the report, the workbook and the data package."""

import re
from typing import Annotated, Any

from pydantic import AfterValidator, BeforeValidator

from censal.settings.section import Section

# A workbook is XML, which cannot hold these, and a terminal would obey some of them.
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def _text(value: Any) -> str:
    if type(value) is int:
        return str(value)
    if not isinstance(value, str):
        raise ValueError(f'"{value}" was not read as text. Put it in quotes.')
    if found := _UNPRINTABLE.search(value):
        raise ValueError(f"it holds the unprintable character U+{ord(found[0]):04X}. Remove it.")
    if not value.strip():
        raise ValueError("it is blank. Write something, or leave the setting out.")
    return value.strip()


def _true_or_false(value: Any) -> bool:
    if not isinstance(value, bool):
        raise ValueError(f'"{value}" is not valid. Write true or false, without quotes.')
    return value


def _at_most(characters: int) -> AfterValidator:
    def check(text: str) -> str:
        if len(text) > characters:
            raise ValueError(f"it has {len(text):,} characters. Shorten it to {characters:,}.")
        return text

    return AfterValidator(check)


_Heading = Annotated[
    str, BeforeValidator(lambda value: " ".join(_text(value).split())), _at_most(200)
]
_Paragraphs = Annotated[str, BeforeValidator(_text), _at_most(2000)]


class Publisher(Section):
    """Each is shown as text, never as markup. What is left out keeps censal's own words.

    A release is a draft until `final` is true.
    """

    name: _Heading | None = None
    title: _Heading | None = None
    notice: _Paragraphs | None = None
    final: Annotated[bool, BeforeValidator(_true_or_false)] = False
