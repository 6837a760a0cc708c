"""Years, ages and words as people write them. Each parser reads one cell or says why not."""

import re
from collections.abc import Callable

from censal.dimensions import ORIGINS, RACES, SEXES
from censal.readers.findings import listed
from censal.readers.parsing.cells import key

OLDEST_AGE = 130
YEARS = range(1900, 2101)
RACES_AS_REPORTED = ("white", "black", "aian", "asian", "nhpi", "some_other")
NOT_CALCULATED = "#NOT_CALCULATED!"  # Stands for a formula that was saved without its result.


class BadCellError(ValueError):
    """Why a cell cannot be read and how to mend it. The words follow the cell's value."""


_TOTALS = frozenset(
    [
        "all",
        "allages",
        "allraces",
        "allorigins",
        "alltypes",
        "both",
        "bothsexes",
        "grandtotal",
        "subtotal",
        "sum",
        "total",
        "totals",
        "totalpopulation",
    ]
)
_MISSING = frozenset(("", "na", "nan", "null", "none", "notavailable", "notapplicable"))
# Excel's errors, its marks for a column too narrow for its number, and LibreOffice's errors.
_ERROR = re.compile(r"#N/A|#[A-Z][A-Z/0_]+[!?]|#GETTING_DATA|#{3,}|Err:\d{3}")

_SPELLINGS = {
    "male": "m males men man",
    "female": "f females women woman",
    "aian": "americanindian americanindianoralaskanative americanindianandalaskanative",
    "asian": "api asianorpacificislander asianandpacificislander asianpacificislander",
    "black": "blackorafricanamerican africanamerican",
    "other": "twoormore twoormoreraces morethanonerace multiracial",
    "hispanic": "h hispanicorlatino",
    "non_hispanic": "nh nothispanic nothispanicorlatino",
}
WORDS = {
    **{
        column: {value: _SPELLINGS.get(value, "") for value in choices}
        for column, choices in (("sex", SEXES), ("race", RACES), ("hispanic_origin", ORIGINS))
    },
    "type": {
        "college": "university studenthousing collegeuniversitystudenthousing",
        "correctional": "prison jail correctionalfacilitiesforadults",
        "juvenile": "juvenilefacilities",
        "military": "militaryquarters",
        "nursing": "nursinghome nursinghomes nursingfacilities "
        "nursingfacilitiesskillednursingfacilities",
        "other_institutional": "otherinstitutionalfacilities",
        "other_noninstitutional": "othernoninstitutionalfacilities",
    },
    "series": {"postcensal": "", "intercensal": ""},
    "reference": {"july": "", "base": "", "census": ""},
    "reference_month": {
        "july": "jul july1 jul1 7 07",
        "april": "apr april1 apr1 4 04",
        "january": "jan january1 jan1 1 01",
    },
}


def is_total(text: str) -> bool:
    return key(text) in _TOTALS


def is_missing(text: str) -> bool:
    """An empty cell, or a mark for one, such as NA or a dash."""
    return not text[:1].isdigit() and key(text) in _MISSING and not is_error(text)


def is_error(text: str) -> bool:
    """A spreadsheet's error, such as #N/A. It stands where a value should be, so it is no blank."""
    return _ERROR.fullmatch(text) is not None


def is_suppressed(text: str) -> bool:
    """A count withheld for privacy, which is unknown and never zero."""
    return key(text) in ("suppressed", "s", "d", "x") or re.fullmatch(r"<=? ?\d+", text) is not None


def word(column: str) -> Callable[[str], str]:
    """The parser of a column that takes one of a few words."""
    choices = WORDS[column]
    known = {
        key(spelling): value
        for value, others in choices.items()
        for spelling in (value, *others.split())
    }

    def parse(text: str) -> str:
        if (found := known.get(key(text).removesuffix("alone"))) is None:
            raise BadCellError(f"is not known. Use {listed(choices, 'or')}.")
        return found

    return parse


def races(text: str) -> str:
    """Races as reported, joined by + in the census's order."""
    named = [key(part) for part in text.split("+")]
    found = [race for race in RACES_AS_REPORTED if key(race) in named]
    if len(found) != len(named):
        raise BadCellError(f"is not known. Join any of {listed(RACES_AS_REPORTED)} with +.")
    return "+".join(found)


_YEAR = re.compile(r"(\d{4})(?:[.,]0+)?")
_DATED = re.compile(
    r"(?P<name>jan|apr|jul)[a-z]*\.? ?(?:1(?:st)?,? )?(?P<a>\d{4})"
    r"|1[ -](?P<name2>jan|apr|jul)[a-z]*[ -](?P<b>\d{4})"
    r"|(?P<c>\d{4})-0(?P<month>[147])-01(?:[ t]00:00.*)?"
    r"|0?(?P<month2>[147])/0?1/(?P<d>\d{4})"
)
_MONTHS = {"jan": 1, "apr": 4, "jul": 7}


def year_and_month(text: str) -> tuple[int, int | None]:
    """A year, alone or as the first of January, April or July."""
    month = None
    if plain := _YEAR.fullmatch(re.sub(r"^(\d)[,. ](\d{3})$", r"\1\2", text)):
        found = int(plain[1])
    elif dated := _DATED.fullmatch(text.lower()):
        name = dated["name"] or dated["name2"]
        month = _MONTHS[name] if name else int(dated["month"] or dated["month2"])
        found = int(dated["a"] or dated["b"] or dated["c"] or dated["d"])
    else:
        raise BadCellError("is not a year. Write its four digits.")
    if found not in YEARS:
        raise BadCellError(f"is not a year from {YEARS[0]} to {YEARS[-1]}. Correct it.")
    return found, month


def year(text: str, months: tuple[int, ...] = (4, 7)) -> int:
    """A year, alone or as the first of one of the months in which the table may be dated."""
    found, month = year_and_month(text)
    if month and month not in months:
        day = "July 1" if 7 in months else "April 1"
        raise BadCellError(f"is not {day}, the date of this table's figures. Remove it.")
    return found


_OPEN_GROUP = re.compile(
    r"([0-9]+)(?:\+|plus|(?:and|or|&)(?:over|older|above|up|more))|(?:>=|\u2265)([0-9]+)"
)


def age_span(text: str) -> tuple[int, int | None]:
    """The first and last age of `7`, `5-9`, `18 and 19`, `under 5` or `85+`, which has no last."""
    plain = re.sub(r"\b(ages?|aged|years?|yrs?|old)\b|[.,]0+$| ", "", text.lower())
    span: tuple[int, int | None]
    if found := re.fullmatch(r"([0-9]+)(?:(?:[-_\u2013\u2014]|to|through)([0-9]+))?", plain):
        span = int(found[1]), int(found[2] or found[1])
    elif (pair := re.fullmatch(r"([0-9]+)(?:and|or|&)([0-9]+)", plain)) and (
        int(pair[2]) == int(pair[1]) + 1
    ):
        span = int(pair[1]), int(pair[2])
    elif found := _OPEN_GROUP.fullmatch(plain):
        span = int(found[1] or found[2]), None
    elif found := re.fullmatch(r"(?:<|under|lessthan)([0-9]+)", plain):
        span = 0, int(found[1]) - 1
    elif found := re.fullmatch(r"([0-9]+)(?:and|or|&)(?:under|younger|less)", plain):
        span = 0, int(found[1])
    else:
        dated = re.search(r"\d{4}-\d\d-\d\d|\d-[a-z]{3}$|^[a-z]{3}-\d|/", plain)
        hint = " A spreadsheet may have turned it into a date." if dated else ""
        raise BadCellError(f"is not an age.{hint} Write it as 7, 5-9 or 85+.")
    if not span[0] <= (span[0] if span[1] is None else span[1]) <= OLDEST_AGE:
        raise BadCellError(f"is not an age from 0 to {OLDEST_AGE}. Write an open group as 85+.")
    return span


def age(text: str) -> int:
    """One age, or the first of an open group."""
    first, last = age_span(text)
    if last not in (first, None):
        raise BadCellError("is a group of ages, where one age belongs. Give a single age.")
    return first


def exact_age(text: str) -> int:
    """An age in a life table, where 0-1 is the one year from birth to the first birthday."""
    first, last = age_span(text)
    return first if last == first + 1 else age(text)


def last_age(text: str) -> int | None:
    """The end of an age group: none if it is open."""
    if key(text) in ("plus", "over", "andover", "up", "inf"):
        return None
    return None if age_span(text)[1] is None else age(text)
