from censal.steps.cohorts import LoopTables, project_cohorts
from censal.steps.states import StateTables


def model(dbt, session):
    """One row per county, projected year, sex and race, with the assumptions applied."""
    tables = LoopTables(
        single_ages=dbt.ref("int_rates__exposure"),
        group_totals=dbt.ref("int_projections__group_totals"),
        held=dbt.ref("int_rates__held_population"),
        fertility=dbt.ref("int_rates__fertility"),
        mortality=dbt.ref("int_rates__mortality"),
        migration=dbt.ref("int_rates__migration"),
        boys_share=dbt.ref("int_rates__boys_share"),
        infant_races=dbt.ref("int_rates__infant_races"),
    )
    states = StateTables(
        outlook=dbt.ref("int_outlook__rates"),
        assumptions=dbt.ref("int_states__assumptions"),
        cohorts=dbt.ref("py_state_cohorts"),
    )
    return project_cohorts(
        tables,
        adjustments=dbt.ref("int_projections__adjustments"),
        rebounds=dbt.ref("int_projections__rebounds"),
        openings=dbt.ref("int_projections__openings"),
        states=states,
        targets=dbt.ref("int_projections__targets"),
    )
