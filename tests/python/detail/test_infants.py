"""Age 0, where five-year groups give it apart."""

import pytest

from support.detail import COUNTY, bureau_detail, county_models


@pytest.mark.parametrize(("setting", "infants"), [("given", 5), ("graduated", 20)])
def test_age_0_is_as_given_unless_graduated(setting, infants):
    rows = bureau_detail(2024, {("white", "non_hispanic"): 100})
    models = county_models({COUNTY: {2024: 3600}}).set("infants", setting)
    for row in rows:
        row["infants"] = None if row["age_from"] else row["population"] // 20
    models.give("bureau_detail", rows)
    [(first, group)] = models.query(
        """select sum(population[1]), sum(list_sum(population[:5]))
        from {{ ref('py_single_ages') }} where sex = 'female'"""
    )
    assert (first, group) == (infants, 100)
