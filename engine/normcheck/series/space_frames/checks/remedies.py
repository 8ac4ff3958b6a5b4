"""The failing bars, and the lightest section of their own family that would serve in their place."""

from dataclasses import dataclass

import numpy as np

from normcheck.series.space_frames.analysis.model import Model
from normcheck.series.space_frames.arrays import LAYERS, Flags, Indices, as_ranges, first_greatest
from normcheck.series.space_frames.checks.bars import BarChecks, SlendernessLimits
from normcheck.series.space_frames.inputs.members import Layer
from normcheck.series.space_frames.steel.resistance import Resistance
from normcheck.series.space_frames.steel.sections import profile_of
from normcheck.series.space_frames.steel.stock import Stock

_ON_THE_LIMIT = 1 + 1e-9


@dataclass(frozen=True)
class FailingGroup:
    bar_layer: Layer
    failing_count: int
    worst_use: float
    lightest_tube: str | None
    bar_numbers: str


def overloaded(checks: BarChecks) -> Flags:
    return checks.use > _ON_THE_LIMIT


def too_slender(resistance: Resistance, checks: BarChecks, limits: SlendernessLimits) -> Flags:
    return resistance.slenderness > limits.of(checks) * _ON_THE_LIMIT


def failing_bars(
    model: Model,
    resistance: Resistance,
    checks: BarChecks,
    limits: SlendernessLimits,
    stock: Stock,
    by_slenderness: bool = False,
) -> list[FailingGroup]:
    """Grouped by layer and by section, the worst group first, so that thousands of bars take a few rows."""
    failing = too_slender(resistance, checks, limits) if by_slenderness else overloaded(checks)
    if not failing.any():
        return []
    use = resistance.slenderness / limits.of(checks) if by_slenderness else checks.use
    groups = []
    for profile, family in sorted(stock.families.items()):
        own = failing & of_family(model, profile)
        if not own.any():
            continue
        serves = serving(model, resistance, checks, limits, stock, profile)[:, own]
        chosen = np.where(serves.any(axis=0), serves.argmax(axis=0), -1) if family else np.full(own.sum(), -1)
        layers = model.grid.layers[own]
        for layer, choice in sorted(set(zip(layers.tolist(), chosen.tolist(), strict=True))):
            bars: Indices = np.flatnonzero(own)[(layers == layer) & (chosen == choice)]
            name = str(family[choice][0]) if choice >= 0 else None
            worst = float(use[bars][first_greatest(use[bars])])
            groups.append(FailingGroup(LAYERS[layer], len(bars), worst, name, as_ranges(bars)))
    return sorted(groups, key=lambda group: -group.worst_use)


def of_family(model: Model, profile: str) -> Flags:
    sections = model.sections
    return np.array([(profile_of(member) or "tube") == profile for member in sections.members])[
        sections.which
    ]


def serving(
    model: Model,
    resistance: Resistance,
    checks: BarChecks,
    limits: SlendernessLimits,
    stock: Stock,
    profile: str,
) -> Flags:
    """A row for each section of a family: the bars that it would serve under today's forces."""
    push = np.maximum(-checks.envelope.least, 0)
    either = np.maximum(checks.envelope.greatest, push)
    # A stouter angle loses the shortening that a slender one is allowed.
    factors = np.maximum(resistance.length_factor, profile == "angle")
    lengths, net_share = model.grid.lengths * factors, model.sections.net_area / model.sections.area
    found = np.zeros((len(stock.families[profile]), model.grid.bar_count), dtype=np.bool_)
    for row, (_, section) in enumerate(stock.families[profile]):
        slenderness = lengths / np.where(resistance.is_held_sideways, section.vertical_radius, section.radius)
        squash = section.area * resistance.ry
        phi = resistance.curve(slenderness, resistance.ry / resistance.modulus)
        by_buckling = push / (squash * phi * resistance.gamma_buckling)
        is_strong = either <= squash * net_share * resistance.gamma_strength * checks.strength_factor
        found[row] = is_strong & (by_buckling <= 1) & (slenderness <= limits.of(checks, by_buckling))
    return found
