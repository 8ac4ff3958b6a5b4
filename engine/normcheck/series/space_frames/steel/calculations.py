"""The calculations of sections and capacities."""

from collections.abc import Callable
from typing import Any

from normcheck.series.space_frames.steel import buckling, resistance, sections, steelwork, stock

STEEL: tuple[Callable[..., Any], ...] = (
    buckling.curve_by_formulas,
    buckling.curve_by_table,
    resistance.code_length_factor,
    resistance.resistance_of,
    sections.sections_of,
    sections.use_of,
    steelwork.steelwork_of,
    stock.stock_of,
)
