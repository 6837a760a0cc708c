"""Short ways to write the input tables of a worked example."""


def bureau(county, first_year, populations, *, vintage=None, series="postcensal", **columns):
    """A Bureau series. A column is one value for every year, or a list with one for each."""
    opening = first_year // 10 * 10
    is_postcensal = series == "postcensal"
    last = first_year + len(populations) - 1
    return [
        {
            "county_fips": county,
            "vintage": vintage or (last if is_postcensal else opening + 10),
            "series": series,
            "census_basis": opening if is_postcensal else opening + 10,
            "year": first_year + index,
            "population": population,
            **{name: v[index] if isinstance(v, list) else v for name, v in columns.items()},
        }
        for index, population in enumerate(populations)
    ]


def base(county, year, population, reference="base", **columns):
    return {
        "county_fips": county,
        "vintage": year + 4,
        "series": "postcensal",
        "census_basis": year,
        "year": year,
        "reference": reference,
        "population": population,
        **columns,
    }


def own(county, first_year, populations, **columns):
    return [
        {"county_fips": county, "year": first_year + index, "population": population, **columns}
        for index, population in enumerate(populations)
    ]


def history(models, county, column="population"):
    """A county's figures by year, before our estimates."""
    return totals(models, county, column, "int_history__series")


def totals(models, county, column="population", model="int_county_estimates__totals"):
    frame = models.frame(model).query("county_fips == @county")
    return frame.set_index("year")[column].to_dict()


def fallbacks(models, area):
    return set(models.frame(f"int_{area}__fallbacks").fallback)
