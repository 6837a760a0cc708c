from censal.steps.states import project_states


def model(dbt, session):
    """One row per state, projected year and sex, under the components rule."""
    return project_states(
        base=dbt.ref("int_states__base"),
        outlook=dbt.ref("int_outlook__rates"),
        assumptions=dbt.ref("int_states__assumptions"),
    )
