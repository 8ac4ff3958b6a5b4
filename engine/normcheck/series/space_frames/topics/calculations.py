"""The calculations of the optional topics."""

from collections.abc import Callable
from typing import Any

from normcheck.series.space_frames.topics import (
    block_mark,
    cheapest,
    costs,
    eccentric,
    fans,
    fire,
    heating,
    prestress,
    stepwise,
)

TOPICS: tuple[Callable[..., Any], ...] = (
    block_mark.read_block_mark,
    cheapest.cell_leeway,
    cheapest.cheapest_slab,
    costs.cost_model_of,
    costs.mass_of_bars,
    costs.model_zones,
    costs.stated_zones,
    eccentric.edge_stress_of,
    eccentric.softened_slab,
    fans.spectrum_of,
    fans.fan_vibration_of,
    fire.axial_temperatures,
    fire.bending_temperatures,
    fire.fire_case_of,
    fire.fire_envelope_of,
    fire.has_continuous_i_chords,
    fire.hinge_temperatures,
    heating.fire_rating_of,
    heating.heating_by_curves,
    heating.heating_estimate,
    heating.standard_fire,
    prestress.prestressed_slab,
    prestress.prestressing_of,
    prestress.tie_forces_of,
    prestress.tie_length_of,
    stepwise.actual_limits,
    stepwise.deformed_bar,
    stepwise.design_limits,
    stepwise.design_run,
    stepwise.elastic_bars,
    stepwise.indispensable,
    stepwise.load_curve,
    stepwise.on_edge_or_support,
    stepwise.service_run,
    stepwise.stepwise_alteration,
)
