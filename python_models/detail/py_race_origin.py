from censal.steps.race_origin import race_origin


def model(dbt, session):
    """One row per county, year, sex, race and origin: whole people in the 18 age groups."""
    return race_origin(
        age_groups=dbt.ref("int_detail__age_groups"),
        mix=dbt.ref("int_detail__race_mix"),
        benchmarks=dbt.ref("int_detail__race_benchmarks"),
    )
