from censal.steps.group_fits import fit_groups


def model(dbt, session):
    """One row per county, sex, and race or origin: the time-series model chosen, and its trend."""
    return fit_groups(dbt.ref("int_groups__history"))
