"""Quantities that space-frame reports show in the document's own units."""

from typing import Annotated

from pydantic import Field

from normcheck.facts.fields import Length
from normcheck.facts.kinds import Measure

RoofLoad = Annotated[float, Measure("Pa", always_shown_so=True, least=0)]
Stress = Annotated[float, Measure("MPa", always_shown_so=True, least=0)]
Strength = Annotated[float, Measure("MPa", always_shown_so=True, least=10, most=3000)]
# Narrow enough to refuse a figure in kgf/cm² that is typed as MPa.
RolledStrength = Annotated[float, Measure("MPa", always_shown_so=True, least=10, most=1000)]
Modulus = Annotated[float, Measure("MPa", always_shown_so=True, least=1000, most=250_000)]
Movement = Annotated[float, Measure("mm", always_shown_so=True)]
Lifting = Annotated[float, Measure("t", always_shown_so=True, above=0)]
Plan = Annotated[list[Length], Field(min_length=2, max_length=2)]
