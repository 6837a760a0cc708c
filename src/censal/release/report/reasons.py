"""The sentences that stand beside an area's steps in the report."""

from typing import Any

from censal.release.marts import Marts
from censal.release.report.figures import Thinning


def step_reasons(marts: Marts, thinning: Thinning) -> dict[str, Any]:
    """Each sentence once, and for each area the number of the one for each step and year."""
    texts: dict[str, int] = {}
    areas: dict[str, dict[str, int]] = {}
    if "explanation_reasons" in marts:
        for area, name, reason in marts.rows(f"""
            select rpad(area_fips, greatest(len(area_fips), 5)::integer, '0'),
                concat_ws(' ', step, year), reason
            from explanation_reasons
            where year is null or if(len(area_fips) = 7, {thinning.town_years}, {thinning.years})
            order by all"""):
            areas.setdefault(area, {})[name] = texts.setdefault(reason, len(texts))
    return {"texts": list(texts), "areas": areas}
