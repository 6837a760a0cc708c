from censal.steps.part_ages import control_by_county


def model(dbt, session):
    """One row per municipal part and year, with a list of people by sex and five-year group."""
    return control_by_county(
        preliminary=dbt.ref("int_town_ages__preliminary"),
        county_ages=dbt.ref("int_town_ages__counties"),
    )
