from censal.steps.cohorts import LoopTables, carry_to_launch


def model(dbt, session):
    """One row per county, year, sex and race, from the last year of detail to the launch."""
    tables = LoopTables(
        single_ages=dbt.ref("py_single_ages"),
        group_totals=dbt.ref("int_groups__estimated_totals"),
        held=dbt.ref("int_rates__held_population"),
        fertility=dbt.ref("int_rates__fertility_schedule"),
        mortality=dbt.ref("int_detail__life_table"),
        migration=dbt.ref("int_rates__migration"),
        boys_share=dbt.ref("int_rates__boys_share"),
        infant_races=dbt.ref("int_rates__infant_races"),
    )
    return carry_to_launch(tables, dbt.ref("int_rates__recorded_events"))
