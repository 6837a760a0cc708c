"""The query behind a CDC WONDER export, from its notes: whom and what its counts cover."""

import re
from dataclasses import dataclass
from itertools import pairwise

from censal.readers.findings import UnreadableError, quoted
from censal.readers.parsing import values
from censal.readers.parsing.cells import key

PACIFIC_ISLANDER = "nativehawaiianorotherpacificislander"

_DIMENSIONS = {
    "year": r"year(month)?",
    "month": r"month",
    "state": r"(residence)?states?(ofresidence)?",
    "county": r"(residence)?county(ofresidence)?",
    "sex": r"(sex|gender)(ofinfant)?",
    "race": r"(mothers)?(single|bridged)?race6?",
    "origin": r"(mothers)?hispanicorigin",
    "age": r"(five|ten)yearagegroups|singleyearages|agegroup|ageofmother(9|10|year)?",
}
_OPTIONS = ("title", "show", "calculate", "rateoption", "populationoption", "standardpopulation")


class UnusableQueryError(Exception):
    """Why an export's counts are not those of any place, period and group that censal has."""


def dimension(name: str) -> str | None:
    return next((d for d, form in _DIMENSIONS.items() if re.fullmatch(form, key(name))), None)


def race(text: str) -> str:
    return "asian" if key(text) == PACIFIC_ISLANDER else values.word("race")(text)


@dataclass(frozen=True)
class Query:
    """`groups` has the header of each dimension in the rows, `filters` the values selected."""

    dataset: str
    groups: dict[str, str]
    filters: dict[str, list[str]]
    shows_suppressed: bool
    hides_suppressed: bool = False
    is_bridged: bool = False  # Its races are the four into which NCHS put people of several.

    def years(self) -> tuple[int, int]:
        """The first and last of the years pooled."""
        if "year" not in self.filters:
            if span := re.search(r"(\d{4})-(\d{4})", self.dataset):
                return int(span[1]), int(span[2])
            raise UnusableQueryError("it does not say which years it covers")
        years = sorted(int(text[:4]) for text in self.filters["year"])
        if years != list(range(years[0], years[-1] + 1)):
            raise UnusableQueryError("it pools years that do not follow one another")
        return years[0], years[-1]

    def place(self) -> str | None:
        """The code of the one state or county selected. None is the nation."""
        places = self.filters.get("county") or self.filters.get("state")
        if not places:
            return None
        code = re.search(r"\((\d{2}|\d{5})\)$", places[0])
        if len(places) > 1 or code is None:
            raise UnusableQueryError("it adds several places together")
        return code[1]

    def one(self, name: str) -> str | None:
        """The one sex or race selected, if the selection leaves any out."""
        parse = race if name == "race" else values.word(name)
        try:
            chosen = {parse(text) for text in self.filters.get(name, ())}
        except values.BadCellError:
            raise UnusableQueryError(f"it selects a {name} that censal does not have") from None
        if len(chosen) in (0, len(values.WORDS[name])):
            return None
        if len(chosen) > 1 or (chosen == {"asian"} and self.splits_asians()):
            raise UnusableQueryError("its races are not one of censal's five")
        return chosen.pop()

    def splits_asians(self) -> bool:
        """Whether it selects one of Asians and Pacific Islanders without the other."""
        return len({"asian", PACIFIC_ISLANDER} & set(map(key, self.filters.get("race", ())))) == 1

    def ages(self) -> tuple[int | None, int | None]:
        """The one run of ages selected, if any."""
        if "age" not in self.filters:
            return None, None
        try:
            spans = sorted(map(values.age_span, self.filters["age"]), key=lambda span: span[0])
        except values.BadCellError:
            raise UnusableQueryError("it selects ages that are not stated") from None
        if any(before[1] != after[0] - 1 for before, after in pairwise(spans)):
            raise UnusableQueryError("it adds together ages that do not follow one another")
        return spans[0][0], spans[-1][1]


def _parameters(notes: list[str]) -> dict[str, str]:
    """The `name: value` lines of the query. A long value runs on over several lines."""
    start = next((i for i, line in enumerate(notes) if line.startswith("Query Parameters")), None)
    if start is None:
        raise UnreadableError(
            "the notes at its foot are missing, and only they say whom it counts. "
            "Export it from CDC WONDER again and leave it as it comes."
        )
    found: dict[str, str] = {}
    name = ""
    for line in notes[start + 1 :]:
        if line.startswith("---"):
            return found
        if labelled := re.match(r"([^:;]+):(?: |$)(.*)", line):
            name = labelled[1]
            found[name] = labelled[2]
        elif name:
            found[name] += f" {line}"
    raise UnreadableError("the notes at its foot are cut short. Export it from CDC WONDER again.")


def _items(value: str) -> list[str]:
    """Older exports part a list with commas, which a county's name has too."""
    comma = r"(?<=\d\)), " if re.search(r"\(\d+\)", value) else ", "
    items = [item.strip() for item in re.split(";" if ";" in value else comma, value)]
    if span := re.fullmatch(r"(\d{4}) to (\d{4})", value):
        return [str(year) for year in range(int(span[1]), int(span[2]) + 1)]
    return items


def read_query(notes: list[str]) -> Query:
    parameters = _parameters(notes)
    dataset = next((line[9:] for line in notes if line.startswith("Dataset: ")), "")
    is_vital = re.search("natality|cause of death|mortality", dataset, re.I)
    if not is_vital or re.search("infant|fetal", dataset, re.I):
        raise UnusableQueryError(f"{quoted(dataset)} is not a data set of all births or deaths")
    groups, filters, names = {}, {}, []
    for name, value in parameters.items():
        selected = _items(value)
        if key(name) == "groupby":
            for header in selected:
                if (found := dimension(header)) is None:
                    raise UnusableQueryError(f"it is grouped by {quoted(header)}")
                groups[found] = header
        elif key(name).startswith(_OPTIONS) or re.fullmatch(
            r"\*?All\*?(,.*| \(.*| (Ages|Years|Dates|Races|Origins|Genders|Sexes))?", value
        ):
            continue
        elif (found := dimension(name)) is None:
            raise UnusableQueryError(f"it counts only {quoted(f'{name}: {value}')}")
        else:
            filters[found] = selected
            names.append(name)
    whole_year = r"\d{4}( \(provisional\))?"
    if "month" in groups and "year" not in groups:
        raise UnusableQueryError("it is grouped by month but not by year")
    if "month" in filters or any(
        not re.fullmatch(whole_year, text) for text in filters.get("year", ())
    ):
        raise UnusableQueryError("it covers part of a year")
    places = filters.get("state", []) + filters.get("county", [])
    if "county" not in groups and "state" in groups and re.search(r"\d{5}", " ".join(places)):
        raise UnusableQueryError("its states' rows count only some of their counties")
    shown = parameters.get("Show Suppressed", "").lower()
    races = [key(name) for name in (*groups.values(), *names) if dimension(name) == "race"]
    is_bridged = any("single" not in name and "6" not in name for name in races)
    return Query(dataset, groups, filters, shown == "true", shown == "false", is_bridged)
