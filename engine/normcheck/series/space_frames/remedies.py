"""The failing bars, and the lightest tube that would serve in their place."""

from dataclasses import dataclass

import numpy as np

from normcheck.facts.fields import Thickness
from normcheck.series.space_frames.analysis.model import Model
from normcheck.series.space_frames.arrays import LAYERS, Flags, Indices, as_ranges, first_greatest
from normcheck.series.space_frames.checks.bars import BarChecks, SlendernessLimits
from normcheck.series.space_frames.member_facts import Layer
from normcheck.series.space_frames.resistance import Resistance
from normcheck.series.space_frames.sections import tube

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
    tubes: list[list[Thickness]],
    by_slenderness: bool = False,
) -> list[FailingGroup]:
    """Grouped by layer and by tube, the worst group first, so that thousands of bars take a few rows."""
    failing = too_slender(resistance, checks, limits) if by_slenderness else overloaded(checks)
    if not failing.any():
        return []
    use = resistance.slenderness / limits.of(checks) if by_slenderness else checks.use
    tubes = sorted(tubes, key=lambda sizes: tube(*sizes).area)
    chosen = _lightest(model, resistance, checks, limits, tubes)
    groups = []
    for layer, choice in np.unique(np.column_stack([model.grid.layers, chosen])[failing], axis=0):
        bars = np.flatnonzero(failing & (model.grid.layers == layer) & (chosen == choice))
        name = "×".join(f"{1000 * size:g}" for size in tubes[choice]) if choice >= 0 else None
        worst = float(use[bars][first_greatest(use[bars])])
        groups.append(FailingGroup(LAYERS[layer], len(bars), worst, name, as_ranges(bars)))
    return sorted(groups, key=lambda group: -group.worst_use)


def _lightest(
    model: Model,
    resistance: Resistance,
    checks: BarChecks,
    limits: SlendernessLimits,
    tubes: list[list[float]],
) -> Indices:
    """For today's forces, and no shorter than pinned; −1 where no tube serves."""
    push = np.maximum(-checks.envelope.least, 0)
    either = np.maximum(checks.envelope.greatest, push)
    lengths = model.grid.lengths * np.maximum(resistance.length_factor, 1)
    chosen = np.full(model.grid.bar_count, -1)
    for index in reversed(range(len(tubes))):
        section = tube(*tubes[index])
        slenderness, squash = (
            lengths / section.radius,
            section.area * resistance.ry * resistance.gamma_strength,
        )
        by_buckling = push / (squash * resistance.curve(slenderness, resistance.ry / resistance.modulus))
        is_strong = (either <= squash * checks.strength_factor) & (by_buckling <= 1)
        chosen[is_strong & (slenderness <= limits.of(checks, by_buckling))] = index
    return chosen
