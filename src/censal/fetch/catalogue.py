"""The county population files of each vintage, and their addresses."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from censal.errors import InputError
from censal.states import all_states, find_state

CENSUS = "https://www2.census.gov/"
POPEST = f"{CENSUS}programs-surveys/popest/"
CDC = "https://svi.cdc.gov/"

FIRST_VINTAGE = 2011
FIRST_CURRENT_VINTAGE = 2021  # The first to rest on the 2020 census.

# The Bureau's county files hold neither Puerto Rico nor the sample's state.
_NOT_COVERED = ("72", "99")


@dataclass(frozen=True)
class File:
    path: str
    content: str
    """What it holds, in words."""
    is_required: bool = False
    state_fips: str | None = None
    vintage: int | None = None
    """Set on the files of the vintage that was chosen, and not on earlier decades'."""
    home: str = POPEST
    """The address that `path` is under, where no mirror is given."""
    columns: tuple[str, ...] = ("STATE", "COUNTY")
    """Some of the names in its first line, if it is a table in text."""
    stand_ins: tuple["File", ...] = ()
    """What to take in its place, the best first, where it is not to be had."""

    @property
    def choices(self) -> tuple["File", ...]:
        return (self, *self.stand_ins)

    @property
    def name(self) -> str:
        return self.path.rpartition("/")[2]


def state_codes(names: Sequence[str]) -> list[str]:
    codes: set[str] = set()
    for name in names:
        if name.strip().casefold() == "all":
            codes |= all_states().keys() - _NOT_COVERED
        elif (state := find_state(name)).fips in _NOT_COVERED:
            raise InputError(f"The Census Bureau's county files do not cover {state.name}.")
        else:
            codes.add(state.fips)
    return sorted(codes)


def expected_vintage(today: date) -> int:
    """The newest that should be whole: a vintage's detail comes out late in the next June."""
    return today.year - (1 if today.month >= 7 else 2)


def totals_file(vintage: int) -> File:
    path = f"{_folder(vintage)}/totals/co-est{vintage}-alldata.csv"
    return File(path, "totals and components", is_required=True, vintage=vintage)


def vintage_files(vintage: int, states: Sequence[str]) -> list[File]:
    """One vintage's own files, the totals first."""
    files = [totals_file(vintage)]
    for state in states:
        files.append(
            File(_detail(vintage, state), "age, sex, race and origin", True, state, vintage)
        )
        if vintage >= FIRST_CURRENT_VINTAGE:
            path = f"{_folder(vintage)}/asrh/cc-est{vintage}-syasex-{state}.csv"
            files.append(File(path, "single ages", False, state, vintage))
    return files


def history_files(vintage: int, states: Sequence[str]) -> list[File]:
    """The files of the decades that closed before a vintage."""
    totals = {
        "datasets/2000-2010/intercensal/county/co-est00int-tot.csv": "intercensal totals, 2000s",
        "datasets/2010/2010-eval-estimates/co-est2010-alldata.csv": "components, 2000s",
    }
    detail = {
        "datasets/2000-2010/intercensal/county/co-est00int-alldata-SS.csv": "detail, 2000s",
    }
    if vintage >= FIRST_CURRENT_VINTAGE:
        intercensal = "2010-2020/intercensal/county"
        totals |= {
            f"tables/{intercensal}/co-est2020int-pop.xlsx": "intercensal totals, 2010s",
            totals_file(2020).path: "components, 2010s",
        }
        detail |= {
            f"datasets/{intercensal}/asrh/cc-est2020int-alldata-SS.csv": "revised detail, 2010s",
            _detail(2020, "SS"): "postcensal detail, 2010s",
        }
    return [File(path, content) for path, content in totals.items()] + [
        File(path.replace("-SS.", f"-{state}."), content, state_fips=state)
        for state in states
        for path, content in detail.items()
    ]


def _folder(vintage: int) -> str:
    return f"datasets/{(vintage - 1) // 10 * 10}-{vintage}/counties"


def _detail(vintage: int, state: str) -> str:
    stem = "CC-EST2020-ALLDATA" if vintage == 2020 else f"cc-est{vintage}-alldata"
    return f"{_folder(vintage)}/asrh/{stem}-{state}.csv"
