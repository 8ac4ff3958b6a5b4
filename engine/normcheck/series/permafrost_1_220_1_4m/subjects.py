"""The words by which rules pick a direction or a tier out of a section."""

from typing import Annotated

from normcheck.facts.kinds import Choice
from normcheck.series.permafrost_1_220_1_4m.facts import TIER_1, TIER_2
from normcheck.series.permafrost_1_220_1_4m.fields import Direction

Tier = Annotated[str, Choice(tier_1=TIER_1, tier_2=TIER_2)]


def directions() -> list[Direction]:
    return ["X", "Y"]


def tiers() -> list[Tier]:
    return ["tier_1", "tier_2"]
