"""The mart backtest_scores as short tables for the terminal."""

import pandas as pd

SUBJECTS = {
    "county_total": "County totals",
    "state_total": "State totals",
    "age_structure": "Age and sex structure (index of dissimilarity)",
    "county_estimate": "County estimates against the census",
    "municipal_estimate": "Municipal estimates against the census",
    "enrollment": "School districts' pupils",
}
OURS = [
    "configured",
    "components",
    "combined",
    "lowest_mape",
    "projection",
    "estimate",
    "composite",
]
BASELINES = ["bureau", "hamilton_perry", "linear_trend", "no_change"]
MEASURES = {"areas": "areas", "mape": "mean", "median_error": "median", "bias": "bias"}
SIZES = {
    "under 2,500": "<2.5k",
    "2,500 to 9,999": "2.5k+",
    "10,000 to 24,999": "10k+",
    "25,000 to 99,999": "25k+",
    "100,000 or more": "100k+",
}
HORIZONS = (1, 5, 10, 20, 30)


def score_tables(scores: pd.DataFrame) -> str:
    """A table for each subject scored, and a line that names the rest."""
    scored = {name: scores[scores["subject"] == name] for name in SUBJECTS}
    tables = [_table(name, rows) for name, rows in scored.items() if not rows.empty]
    if missing := [name for name, rows in scored.items() if rows.empty]:
        tables.append(f"Not scored, for want of inputs or later figures: {', '.join(missing)}.")
    return "\n\n".join(tables)


def _table(subject: str, scores: pd.DataFrame) -> str:
    """Each method's errors in the last year, then its mean error by size and at nearer horizons."""
    year, horizon = scores["year"].max(), scores["horizon"].max()
    last, overall = scores[scores["year"] == year], scores[scores["size_class"] == "all"]
    errors = last[last["size_class"] == "all"].set_index("method")
    by_size = last.pivot(index="method", columns="size_class", values="mape")
    by_horizon = overall.pivot(index="method", columns="horizon", values="mape")

    blocks = {"": errors.rename(columns=MEASURES)[list(MEASURES.values())]}
    blocks[""]["in band"] = errors["coverage"]
    if subject != "state_total":
        blocks["mean by size"] = by_size.reindex(columns=list(SIZES)).rename(columns=SIZES)
    nearer = by_horizon.reindex(columns=[ahead for ahead in HORIZONS if ahead < horizon])
    blocks["by horizon"] = nearer.add_suffix(" yr")

    table = pd.concat(blocks, axis="columns").dropna(axis="columns", how="all")
    table = table.loc[[method for method in OURS + BASELINES if method in errors.index]]
    text = table.rename_axis(index=None).to_string(float_format="{:.2f}".format, na_rep="")
    lines = [line.rstrip() for line in text.splitlines() if line.strip()]
    return "\n".join([f"{SUBJECTS[subject]}, {year}", *lines])
