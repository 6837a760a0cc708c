"""Named sets of adjustments, each of which is added to the build's own."""

from typing import Annotated

from pydantic import AfterValidator

from censal.settings.adjustments import Adjustments
from censal.settings.section import Section

BASELINE = "baseline"
MOST_NAME_LETTERS = 40
MOST_SCENARIOS = 100


class Scenario(Section):
    """One that does not meet the build's targets keeps the migrants that they took instead."""

    adjustments: Adjustments = Adjustments()
    meets_targets: bool = True

    def added_to(self, own: Adjustments) -> Adjustments:
        """A target replaces the build's own for the same area and year. The rest are added."""
        replaced = {target.key for target in self.adjustments.targets}
        targets = own.targets if self.meets_targets else ()
        kept = tuple(target for target in targets if target.key not in replaced)
        own = own.model_copy(update={"targets": kept}).of_counties()
        return own.model_copy(
            update={kind: getattr(own, kind) + entries for kind, entries in self.adjustments}
        )


def _well_named(scenarios: dict[str, Scenario]) -> dict[str, Scenario]:
    if len(scenarios) > MOST_SCENARIOS:
        raise ValueError(f"there are {len(scenarios):,}. A build may have {MOST_SCENARIOS}.")
    seen = set()
    for name, scenario in scenarios.items():
        if not (name.strip() and name.isprintable() and len(name) <= MOST_NAME_LETTERS):
            raise ValueError(
                f"{name!r} cannot name a scenario. Use 1 to {MOST_NAME_LETTERS} letters on a line."
            )
        if (plain := name.strip().casefold()) == BASELINE:
            raise ValueError(f'"{name}" is the name of the release\'s own series. Choose another.')
        if plain in seen:
            raise ValueError(f'"{name}" is given twice. Choose another name.')
        if scenario.adjustments == Adjustments():
            raise ValueError(f'"{name}" has no adjustments. Give it some, or remove it.')
        seen.add(plain)
    return scenarios


Scenarios = Annotated[dict[str, Scenario], AfterValidator(_well_named)]
