from censal.steps.single_ages import Sources, single_ages


def model(dbt, session):
    """One row per county, year, sex and race: whole people at each age from 0 to 100 and over."""
    return single_ages(
        Sources(
            age_groups=dbt.ref("int_detail__age_groups"),
            race_origin=dbt.ref("py_race_origin"),
            given_ages=dbt.ref("int_detail__given_ages"),
            oldest_ages=dbt.ref("int_detail__oldest_ages"),
            totals=dbt.ref("int_county_estimates__totals"),
            group_quarters_mix=dbt.ref("int_detail__group_quarters_mix"),
            group_quarters_ages=dbt.ref("group_quarters_ages"),
        )
    )
