"""Count seeds/reference/county_overlaps.csv: the people whom a former and a new county share.

    python calibration/county_overlaps.py sub-est2019_9.csv sub-est2024_9.csv

The files are the Census Bureau's subcounty estimates from before and after a state's counties were
redrawn. A county subdivision keeps its code, so its two counties say where its people went.
"""

import argparse
from pathlib import Path

import pandas as pd
from command import run

from censal.project import REFERENCE


def subdivisions(path: Path) -> pd.DataFrame:
    """Each county subdivision's county, and its population in the file's estimates base."""
    rows = pd.read_csv(path, dtype=str, encoding="latin-1").query("SUMLEV == '061'")
    [base] = rows.filter(like="ESTIMATESBASE")
    return pd.DataFrame(
        {"fips": rows.STATE + rows.COUNTY, "code": rows.COUSUB, "people": rows[base].astype(int)}
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("before", type=Path)
    parser.add_argument("after", type=Path)
    arguments = parser.parse_args()
    before, after = subdivisions(arguments.before), subdivisions(arguments.after)
    if unmatched := set(before.code) ^ set(after.code):
        raise SystemExit(f"Subdivisions in only one file: {', '.join(sorted(unmatched))}")
    pairs = before.merge(after, on="code").groupby(["fips_x", "fips_y"]).people_y.sum()
    overlaps = pairs.rename_axis(["old_fips", "new_fips"]).rename("population")
    overlaps.to_csv(REFERENCE / "county_overlaps.csv", lineterminator="\n")


if __name__ == "__main__":
    run(main)
