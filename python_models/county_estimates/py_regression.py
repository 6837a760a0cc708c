from censal.steps.regression import fit_regressions


def model(dbt, session):
    """One row per state, base census and term: the regression on the ten years to that census."""
    return fit_regressions(dbt.ref("int_county_estimates__fit_ratios"))
