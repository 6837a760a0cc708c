from censal.steps.vital_rates import vital_rates


def model(dbt, session):
    """One row per county or state and year: total fertility and life expectancy."""
    return vital_rates(
        schedules=dbt.ref("int_projections__schedules"),
        outlook=dbt.ref("int_outlook__rates"),
        assumptions=dbt.ref("int_states__assumptions"),
    )
