"""School grades as education agencies write them."""

import re

from censal.readers.parsing.spelling import key
from censal.readers.parsing.values import BadCellError

HIGHEST_GRADE = 13  # The fifth year of an early college high school.

_AROUND = re.compile(r"^(?:grade|grd|gr|g)|grade$")
_KINDERGARTEN = ("k", "kg", "kn", "kind", "kinder", "kindergarten")
_ORDINALS = (
    *("first", "second", "third", "fourth", "fifth", "sixth"),
    *("seventh", "eighth", "ninth", "tenth", "eleventh", "twelfth"),
)
_OUTSIDE = re.compile(
    r"(?:pk|prek|prekindergarten|preschool|tk)[34]?|ug|ungraded\w*|ae|adult(?:education)?"
)


def _bare(text: str) -> str:
    return _AROUND.sub("", key(re.sub(r"(?<=\d)[.,]0+$", "", text)))


def is_outside_grades(text: str) -> bool:
    """Pre-kindergarten, ungraded and adult pupils, who do not move up a grade a year."""
    return text.strip() == "-1" or _OUTSIDE.fullmatch(_bare(text)) is not None


def grade(text: str) -> int:
    """Kindergarten is 0."""
    bare = _bare(text)
    if bare in _KINDERGARTEN:
        return 0
    if bare in _ORDINALS:
        return _ORDINALS.index(bare) + 1
    number = re.fullmatch(r"([0-9]{1,2})(?:st|nd|rd|th)?", bare)
    is_plain = len(re.findall(r"\d+(?:[.,]0+$)?", text)) == 1 and not text.startswith("-")
    if number and is_plain and int(number[1]) <= HIGHEST_GRADE:
        return int(number[1])
    raise BadCellError(f"is not a grade. Write K or 0 for kindergarten, or 1 to {HIGHEST_GRADE}.")
