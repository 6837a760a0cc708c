"""Columns of counties and towns, by code or by name, as FIPS codes."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import lru_cache

import numpy as np
import pandas as pd

from censal.readers.findings import listed, quoted
from censal.readers.parsing.cells import categorical, distinct, key
from censal.readers.parsing.values import BadCellError, is_missing, is_total
from censal.readers.places.gazetteer import (
    USERS_NAME,
    Gazetteer,
    Names,
    retired_codes,
    state_code,
    state_name,
)
from censal.readers.table import Table
from censal.states import all_states

TOTAL = "total"
REMAINDER = "99990"

_CODE = re.compile(r"(?:\d{7}US)?([0-9]{1,7})(?:[.,]0+)?")
_STATE_GEO_ID = re.compile(r"0[1-4]00000US\d*")  # The nation, a region, a division or a state.
_STATE_TOTALS = ("state", "statetotal", "statewide", "allcounties", "unitedstates", "us")
# Federal files list the island areas beside the states. No build covers them.
TERRITORIES = {
    "60": ("AS", "American Samoa"),
    "64": ("FM", "Federated States of Micronesia"),
    "66": ("GU", "Guam"),
    "68": ("MH", "Marshall Islands"),
    "69": ("MP", "Northern Mariana Islands", "Commonwealth of the Northern Mariana Islands"),
    "70": ("PW", "Palau"),
    "74": ("UM", "U.S. Minor Outlying Islands"),
    "78": ("VI", "Virgin Islands", "U.S. Virgin Islands", "United States Virgin Islands"),
}
_TERRITORY_CODES = {
    key(name): code for code, names in TERRITORIES.items() for name in (code, *names)
}
_REMAINDERS = ("unincorporated", "remainder", "balanceof")
_PART = re.compile(r" ?[(\[](in )?(part|pt)( of|ial)?\.?[)\]]|[-, ]+(part|pt\.?)$|^part of ", re.I)
_TOWN_BALANCE = re.compile(r"(?:balance|remainder) of (.+ (?:town|township|plantation))", re.I)
_DISTRICT_OF_COLUMBIA = "11"

Cell = tuple[str, str | None]  # What is written, and the state that its row names.


@lru_cache(maxsize=1 << 14)
def digits(text: str) -> str | None:
    is_grouped = re.fullmatch(r"[0-9]{1,2}([-,. ][0-9]{3})+", text)
    found = _CODE.fullmatch(re.sub(r"\D", "", text) if is_grouped else text)
    return found[1] if found else None


def parse_state(text: str) -> str:
    if (code := state_code(text)) is None:
        raise BadCellError("is not a state. Use its name, postal code or FIPS code.")
    return code


def parse_state_or_territory(text: str) -> str:
    return territory_code(text) or parse_state(text)


def territory_code(text: str) -> str | None:
    return _TERRITORY_CODES.get(key(re.sub(r"[.,]0+$", "", text)))


def _of(states: set[str] | None) -> str:
    return listed(map(state_name, sorted(states)), "or", 3) if states else "any state given"


def _by_name(names: Names, name: str, states: set[str] | None, kind: str, size: int) -> str:
    found = names.find(name, states)
    if len({names.name(code) for code in found}) == 1:
        found = [code for code in found if code not in retired_codes()] or found
    if kind == "municipality":
        # The Bureau lists namesakes, such as a city's township, that the user's own list lacks.
        found = [code for code in found if names.names[code][0] == USERS_NAME] or found
    if len(found) == 1:
        return found[0]
    if found:
        choices = listed(map(names.label, found), "or", 4)
        raise BadCellError(f"may be {choices}. Use its full name or its {size}-digit FIPS code.")
    if not names.named_states & (states or names.named_states):
        source = "the Bureau's co-est file or a counties" if size == 5 else "a municipalities"
        raise BadCellError(f"is a name, and no file gives its code. Add {source} table.")
    near = names.nearest(name, states)
    mend = (
        f"Did you mean {quoted(near)}?" if near else f"Use its name or its {size}-digit FIPS code."
    )
    raise BadCellError(f"is not a {kind} of {_of(states)}. {mend}")


def _resolve(
    table: Table,
    column: int,
    states: pd.Categorical | None,
    plan: Callable[[list[Cell]], Callable[[Cell], str]],
    blank: bool,
) -> pd.Categorical:
    """Find the code of each cell. `plan` sees the whole column, and returns the rule for a cell."""
    texts, codes = distinct(table.cells[column])
    cells: list[Cell] = [(text, None) for text in texts]
    if states is not None:
        named = [None, *states.categories]
        codes, pairs = pd.factorize(codes.astype(np.int64) * len(named) + states.codes + 1)
        cells = [(texts[pair // len(named)], named[pair % len(named)]) for pair in pairs]
    resolve = plan([cell for cell in cells if not is_missing(cell[0])])
    found: list[str | None] = [None] * len(cells)
    faults = {}
    for i, cell in enumerate(cells):
        try:
            if not is_missing(cell[0]):
                found[i] = resolve(cell)
            elif blank:
                found[i] = ""
            else:
                faults[i] = "is blank. Fill it in."
        except BadCellError as error:
            faults[i] = f"{quoted(cell[0])} {error}"
    table.refuse_cells(column, codes, faults)
    return categorical(found, codes)


@dataclass
class CountyColumn:
    """Reads a column of counties: a code, TOTAL, "" if blank, or missing if it was refused."""

    table: Table
    gazetteer: Gazetteer
    chosen: set[str] | None
    defines_counties: bool = False
    _expand: Callable[[str], str] = lambda code: code.zfill(5)
    _name_states: set[str] | None = None
    _gives_states: bool = False  # Whether most names are followed by their state's.
    _present: set[str] = field(default_factory=set)

    def read(
        self, column: int, states: pd.Categorical | None = None, *, blank: bool = False
    ) -> pd.Categorical:
        return _resolve(self.table, column, states, self._plan, blank)

    def _plan(self, cells: list[Cell]) -> Callable[[Cell], str]:
        cells = [cell for cell in cells if not _STATE_GEO_ID.fullmatch(cell[0])]
        codes = [code for text, state in cells if not state and (code := digits(text))]
        self._choose_padding(codes)
        names = [text for text, _ in cells if not digits(text) and not self._is_total(text)]
        counties = self.gazetteer.counties
        others = [name for name in names if not state_code(name)]
        self._gives_states = sum("," in name for name in others) > len(others) / 2
        homes = [{code[:2] for code in counties.find(name, self.chosen)} for name in names]
        shared = set.intersection(*filter(None, homes)) if any(homes) else set()
        self._name_states = shared if len(shared) == 1 else self.chosen
        self._present = {
            code for code in map(self._expand, codes) if self.gazetteer.is_county(code)
        }
        self._present |= {code for name in others for code in counties.find(name, None)}
        return self._county

    def _choose_padding(self, codes: list[str]) -> None:
        """Short codes have lost a leading zero, unless another reading fits more of them.

        A few codes that fit no reading are then refused one by one.
        """
        short = [code for code in codes if len(code) < 5 and int(code) % 1000]
        readings: dict[str, Callable[[str], str]] = {"": self._expand}
        if self.chosen and len(self.chosen) == 1 and 2 * len(short) >= len(codes):
            (state,) = self.chosen
            readings["a county's code without its state's"] = lambda code: (
                state + code.zfill(3) if len(code) <= 3 else code.zfill(5)
            )
        if not any(len(code) == 5 and code[2] == "0" for code in codes) and len(short) > 1:
            meaning = "a state's code, then a county's without its zeros"
            readings[meaning] = lambda code: code[:2] + code[2:].zfill(3)
        fitting = {
            meaning: [code for code in short if self.gazetteer.is_county(expand(code))]
            for meaning, expand in readings.items()
        }
        most = max(map(len, fitting.values()))
        meaning, *tied = [meaning for meaning, fit in fitting.items() if len(fit) == most]
        if meaning and not tied and 2 * most >= len(short):
            self._expand, code = readings[meaning], fitting[meaning][0]
            detail = f"Short codes were read as {meaning}: {code} is {self._expand(code)}."
            self.table.findings.note(self.table.sheet.origin, "assumed", detail)

    @staticmethod
    def _is_total(text: str) -> bool:
        rest = re.sub(r"^(state of|total,?( for)?) |,? (state )?(totals?|state)$", "", text.lower())
        labelled = rest != text.lower() and state_code(rest) is not None
        return labelled or is_total(text) or key(text) in _STATE_TOTALS

    def _county(self, cell: Cell) -> str:
        text, state = cell
        if state in TERRITORIES:
            return f"{state}---"
        if _STATE_GEO_ID.fullmatch(text):
            return TOTAL
        if code := digits(text):
            return self._by_code(code, state)
        if self._is_total(text):
            return TOTAL
        name, _, last = text.rpartition(",")
        if not state and not last.strip().isdigit() and (territory := territory_code(last)):
            return f"{territory}---"
        if name and not last.strip().isdigit() and state_code(last):
            text, state = name, state_code(last)
        elif not state and key(text) in ("districtofcolumbia", "washingtondc", "dc"):
            text, state = state_name(_DISTRICT_OF_COLUMBIA), _DISTRICT_OF_COLUMBIA
        elif not state and self._gives_states and state_code(text):
            return TOTAL
        states = {state} if state else self._name_states
        if state and self.chosen is not None and state not in self.chosen:
            return state + "---"
        # "New York" is the county, unless the column gives that county under another name.
        named = state_code(text)
        if named and (states is None or named in states):
            namesakes = set(self.gazetteer.counties.find(text, states))
            if namesakes <= self._present:
                return TOTAL
        return _by_name(self.gazetteer.counties, text, states, "county", 5)

    def _by_code(self, written: str, state: str | None) -> str:
        if not state:
            code = self._expand(written)
        else:
            code = state + written.zfill(3) if len(written) <= 3 else written.zfill(5)
        if int(code) == 0:
            return TOTAL
        if not state and len(code) == 5 and code[:2] in TERRITORIES:
            return code
        if len(code) > 5 or code[:2] not in all_states():
            raise BadCellError(
                f"is not a county of {_of(self.chosen)}. Use its name or its 5-digit FIPS code."
            )
        if state and code[:2] != state:
            raise BadCellError(f"is not in {state_name(state)}, its row's state. Correct one.")
        if code.endswith("000"):
            return TOTAL
        if self.defines_counties or self.gazetteer.is_county(code):
            return code
        # Another state's rows are passed over. But a lone code of that state is probably mistyped.
        is_listed = code[:2] in self.gazetteer.counties.states
        is_chosen = self.chosen is None or code[:2] in self.chosen
        is_stray = not any(other[:2] == code[:2] for other in self._present)
        if (is_listed and (is_chosen or is_stray)) or (code[2:] == "999" and is_stray):
            states = {code[:2]} if is_chosen else self.chosen
            raise BadCellError(
                f"is not a county of {_of(states)}. Use its name or its 5-digit FIPS code."
            )
        return code


def _town_named(towns: Names, text: str, state: str | None) -> str:
    name, _, last = text.rpartition(",")
    if name and (named := state_code(last)) and state in (None, named):
        text, state = name, named
    text, states = _PART.sub("", text), {state} if state else None
    # The balance of a township is that township's own part, and not the county's remainder.
    if (own := _TOWN_BALANCE.fullmatch(text)) and towns.find(own[1], states):
        text = own[1]
    elif state and key(text).startswith(_REMAINDERS):
        return state + REMAINDER
    return _by_name(towns, text, states, "municipality", 7)


def read_towns(
    table: Table,
    column: int,
    states: pd.Categorical | None,
    towns: Names,
    *,
    blank: bool,
    must_be_listed: bool,
) -> pd.Categorical:
    """Reads a column of towns, each in its row's state, as `CountyColumn` does counties."""

    def town(cell: Cell) -> str:
        text, state = cell
        written = digits(text)
        if is_total(text):
            return TOTAL
        if written is None:
            return _town_named(towns, text, state)
        code = state + written.zfill(5) if state and len(written) <= 5 else written.zfill(7)
        code = towns.listed_as(code)
        if not state and code[:2] in TERRITORIES:
            return code
        if code[:2] not in all_states():
            raise BadCellError("is not a place code. Give the state's 2 digits and the place's 5.")
        if state and code[:2] != state:
            raise BadCellError(f"is not in {state_name(state)}, its row's state. Correct one.")
        if must_be_listed and code not in towns.names and code[2:] != REMAINDER:
            raise BadCellError(
                f"is not a municipality of {state_name(code)}. Correct it, or add it to the "
                "municipalities table."
            )
        return code

    return _resolve(table, column, states, lambda _: town, blank)
