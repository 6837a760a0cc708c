"""The counties and towns that the inputs name, and the codes that have changed."""

import csv
import re
from collections import defaultdict
from dataclasses import dataclass, field
from difflib import get_close_matches
from functools import cache, lru_cache

from censal.project import REFERENCE
from censal.readers.parsing.spelling import key
from censal.states import all_states

USERS_NAME = 9999  # The rank of a name that the user gave: later than any vintage.

_COUNTY_KINDS = re.compile(
    r" (county|co\.?|parish|city and borough|borough|census area|municipality|municipio|"
    r"planning region|city)$",
    re.I,
)
_TOWN_KINDS = re.compile(r"^(city|town|village|borough) of | (city|town|village|borough)$", re.I)
_GOVERNMENTS = r"(?:metro(?:politan)?|consolidated|unified) government|urban county|county"
_RARER_KINDS = re.compile(
    rf"( ({_GOVERNMENTS}|(charter )?township|plantation|municipality|city and borough|city))+$",
    re.I,
)
BALANCE = "(balance)"  # Ends the name of a consolidated city less the towns inside it.


def _short_names(name: str) -> set[str]:
    """What people call a town with a long name, such as Nashville-Davidson or Nashville."""
    whole = name.removesuffix(BALANCE).strip()
    bare = _RARER_KINDS.sub("", whole)
    # A city that has merged with its county joins the two names.
    is_merged = whole != name or re.search(rf" ({_GOVERNMENTS})$", whole, re.I)
    first = re.split(r"[-/,]", bare)[0] if is_merged else bare
    return {whole, bare, first, f"{first} city" if is_merged else first}


@lru_cache(maxsize=1 << 14)
def name_key(name: str) -> str:
    name = re.sub(
        r"^(city|town|township|village|borough|county) of (.+)", r"\2 \1", name, flags=re.I
    )
    name = re.sub(r" twp\.?$", " township", name, flags=re.I)
    return key(
        re.sub(r"\bsaint(e?)\b", r"st\1", mend_accents(name), flags=re.I).replace("&", "and")
    )


def mend_accents(name: str) -> str:
    """Undo a reading of UTF-8 as Windows-1252, which some agency files have been through."""
    try:
        return name.encode("cp1252").decode()
    except UnicodeError:
        return name


@cache
def _states_by_key() -> dict[str, str]:
    return {
        key(spelling): state.fips
        for state in all_states().values()
        for spelling in (state.fips, state.fips.lstrip("0"), state.postal_code, state.name)
    }


@lru_cache(maxsize=1 << 14)
def state_code(text: str) -> str | None:
    """The FIPS code of a state given by name, postal code or number."""
    return _states_by_key().get(key(re.sub(r"[.,]0+$", "", text)))


def state_name(code: str) -> str:
    return all_states()[code[:2]].name


@cache
def county_changes() -> list[dict[str, str]]:
    with (REFERENCE / "county_changes.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


@cache
def retired_codes() -> frozenset[str]:
    return frozenset(c["old_fips"] for c in county_changes() if c["kind"] != "redrawn") | (
        {c["old_fips"] for c in county_changes()} - {c["new_fips"] for c in county_changes()}
    )


@cache
def changed_codes() -> frozenset[str]:
    return frozenset(c[side] for c in county_changes() for side in ("old_fips", "new_fips"))


@dataclass
class Names:
    """Codes and their names. Every name finds its code; the one of highest rank is shown."""

    kinds: re.Pattern[str]
    names: dict[str, tuple[int, str]] = field(default_factory=dict)
    states: set[str] = field(default_factory=set)
    named_states: set[str] = field(default_factory=set)
    changes: int = 0  # How many calls of `add` could have changed it.
    _other_codes: dict[str, str] = field(default_factory=dict)
    _full: dict[str, set[str]] = field(default_factory=lambda: defaultdict(set))
    _bare: dict[str, set[str]] = field(default_factory=lambda: defaultdict(set))
    _short: dict[str, set[str]] = field(default_factory=lambda: defaultdict(set))

    def add(self, code: str, name: str, rank: int, *, lists_state: bool = True) -> None:
        """`lists_state` means that the file lists the whole state, so any other code is wrong."""
        name = mend_accents(name)
        known = self.names.get(code, (-1, ""))
        is_another_name = bool(name) and name != known[1]
        self.changes += (
            is_another_name or (rank, name) > known or (lists_state and code[:2] not in self.states)
        )
        self.names[code] = max(known, (rank, name))
        if lists_state:
            self.states.add(code[:2])
        if is_another_name:
            self.named_states.add(code[:2])
            self._full[name_key(name)].add(code)
            self._bare[name_key(self.kinds.sub("", name))].add(code)
            for short in _short_names(name) if len(code) == 7 else ():
                self._short[name_key(short)].add(code)

    def add_other_code(self, other: str, code: str) -> None:
        """A town that is one government with its city has a code of its own."""
        self.changes += self._other_codes.get(other) != code
        self._other_codes[other] = code

    def listed_as(self, code: str) -> str:
        return code if code in self.names else self._other_codes.get(code, code)

    def name(self, code: str) -> str:
        return self.names.get(code, (0, ""))[1] or code

    def label(self, code: str) -> str:
        return f"{self.name(code)} ({code})" if self.name(code) != code else code

    def find(self, name: str, states: set[str] | None) -> list[str]:
        """The codes that a name may mean in these states."""
        wanted = name_key(re.sub(r" co\.?$", " County", name, flags=re.I))
        bare = name_key(self.kinds.sub("", name))
        # "Wake County" finds a county listed as "Wake", but "Richmond city" never Richmond County.
        exact = self._full.get(wanted, set()) | self._bare.get(wanted, set())
        for codes in (exact, self._full.get(bare, set()), self._short.get(wanted, set())):
            if found := sorted(code for code in codes if states is None or code[:2] in states):
                # A consolidated city and its balance have the same short names.
                return [code for code in found if not self.name(code).endswith(BALANCE)] or found
        return []

    def nearest(self, name: str, states: set[str] | None) -> str | None:
        shown = {
            name_key(self.kinds.sub("", text)): text
            for code, (_, text) in self.names.items()
            if text and (states is None or code[:2] in states)
        }
        near = get_close_matches(name_key(self.kinds.sub("", name)), shown, n=1, cutoff=0.8)
        return shown[near[0]] if near else None


@dataclass
class Gazetteer:
    counties: Names = field(default_factory=lambda: Names(_COUNTY_KINDS))
    towns: Names = field(default_factory=lambda: Names(_TOWN_KINDS))
    balances: dict[str, str] = field(default_factory=dict)  # By consolidated city.

    @property
    def changes(self) -> int:
        return self.counties.changes + self.towns.changes + len(self.balances)

    def is_county(self, code: str) -> bool:
        return code in self.counties.names or code in changed_codes()
