from censal.steps.town_targets import meet_town_targets


def model(dbt, session):
    """One row per part and projected year, in counties where a town has a target or a capacity."""
    return meet_town_targets(
        paths=dbt.ref("int_municipal_projections__untargeted"),
        members=dbt.ref("int_municipal__members"),
        targets=dbt.ref("int_municipal_projections__targets"),
    )
