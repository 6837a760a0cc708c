from censal.steps.origin_ages import control_by_state


def model(dbt, session):
    """One row per county, year after the last detail, sex, and origin and race group."""
    return control_by_state(
        preliminary=dbt.ref("int_hamilton_perry__years"),
        origin_totals=dbt.ref("int_hamilton_perry__origin_totals"),
        single_ages=dbt.ref("int_projections__single_ages"),
    )
