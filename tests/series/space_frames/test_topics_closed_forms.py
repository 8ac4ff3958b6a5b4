"""The optional topics against closed forms and independent solutions."""

import math

import numpy as np
import pytest
from scipy.integrate import solve_ivp

import normsolve.truss
from harness import example, inferred
from normcheck.series.space_frames.topics import eccentric, heating, stepwise
from normsolve.truss import LoadCase, Solver, Truss

E, TUBE_AREA, TUBE_RADIUS = 2.06e8, math.pi * 0.005 * 0.071, math.hypot(0.076, 0.066) / 4


def fact(inference, name):
    return inference.facts.derived[name][0][1][0].value


def statuses(inference, provision):
    return {outcome.status for outcome in inference.outcomes if outcome.rule.provision == provision}


def tripod(rise, load, **sections):
    """Three 76×5 tubes, 3 m long, from the ground to one loaded node, which takes `load` kN."""
    reach = math.sqrt(9 - rise**2)
    feet = [(reach * math.cos(turn), reach * math.sin(turn)) for turn in np.radians([0, 120, 240])]
    nodes = [{"x": x, "y": y, "z": 0, "support": "xyz", "area": "1e-9 m2"} for x, y in feet]
    changes = {
        "nodes": [*nodes, {"x": 0, "y": 0, "z": rise, "area": "1 m2"}],
        "bars": [{"start": foot, "end": 4, "layer": "top"} for foot in (1, 2, 3)],
        "slab.span": 6,
        "members.top": {"tube": "76x5 mm"},
        "steel": {"ry": "225 MPa", "modulus": "206 GPa"},
        "loads.add_self_weight": False,
        "loads.permanent": {"normative": f"{load} kPa", "design": f"{load} kPa"},
        "loads.long_term": {"normative": "0 Pa", "design": "0 Pa"},
        "loads.snow": {"normative": "0 Pa", "design": "0 Pa"},
    }
    return inferred(example("space-frames-sports-hall.yaml", changes | sections))


def test_a_hot_tie_yields_where_the_table_says():
    # Each leg carries the load, as sin α = 1/3. Table 10 gives 0.58 at 500 °C.
    slab = tripod(-1, 0.58 * 235e3 * TUBE_AREA, fire={"yield_strength": "235 MPa"})
    assert fact(slab, "fire_axial").fire_temperature == pytest.approx(500)


def test_a_hot_strut_buckles_at_its_hot_slenderness():
    x = 3 / TUBE_RADIUS * math.sqrt(0.58 / 0.80 * 235e3 / E)
    r = 235e3 / E
    phi = 1.47 - 13 * r - (0.371 - 27.3 * r) * x + (0.0275 - 5.53 * r) * x**2
    slab = tripod(1, phi * 0.58 * 235e3 * TUBE_AREA, fire={"yield_strength": "235 MPa"})
    assert fact(slab, "fire_axial").fire_temperature == pytest.approx(500)


def test_an_eccentric_hot_tie_yields_at_its_edge():
    modulus = TUBE_AREA * TUBE_RADIUS**2 / 0.038
    offsets = {"top": "20 mm", "bottom": "0 mm", "braces": "0 mm"}
    force = 0.7 * 235e3 / (1 / TUBE_AREA + 0.02 / modulus)
    slab = tripod(-1, force, fire={"yield_strength": "235 MPa"}, eccentricities=offsets)
    assert fact(slab, "fire_bent").fire_temperature == pytest.approx(400)


def test_a_continuous_chord_meets_its_hinge_condition():
    chord = {"i_beam": "200x100x5.2x8.4 mm", "ends": "continuous"}
    slab = inferred(example("space-frames-fire.yaml", {"slab.roofing_on": "chords", "members.top": chord}))
    weakest = min(fact(slab, "fire_hinged").fire_weakest, key=lambda bar: bar.fire_temperature)
    hot = np.interp(weakest.fire_temperature, [500, 550, 600, 650], [0.58, 0.45, 0.34, 0.22])
    squash = hot * 235e3 * (2 * 0.1 * 0.0084 + 0.1832 * 0.0052)
    used = abs(weakest.fire_force) / squash
    moment = np.interp(used, [0.3, 0.4, 0.7], [0.32, 0.28, 0.143]) * squash * 0.2
    assert (1 - used) * moment == pytest.approx(2.1 * 3 * 3**2 / 16)


def test_heating_curves_are_read_between_thicknesses():
    thickness = 5 * 71 / 76
    curves = [
        {"thickness": "4 mm", "times": ["0 min", "10 min"], "temperatures": [20, 620]},
        {"thickness": "6 mm", "times": ["0 min", "20 min"], "temperatures": [20, 620]},
    ]
    slab = tripod(-1, 0.58 * 235e3 * TUBE_AREA, fire={"yield_strength": "235 MPa", "curves": curves})
    assert fact(slab, "fire_heating").fire_time == pytest.approx(60 * (8 + 8 * (thickness - 4) / 2))


@pytest.mark.parametrize("thickness", [0.003, 0.02])
def test_the_heating_estimate_agrees_with_an_adaptive_integrator(thickness):
    def rate(time, steel):
        gas = 20 + 345 * math.log10(8 * time / 60 + 1)
        flux = 29 * (gas - steel) + 3.25e-8 * ((gas + 273.15) ** 4 - (steel + 273.15) ** 4)
        return flux / (7800 * thickness * (440 + 0.48 * steel))

    exact = solve_ivp(rate, (0, 3600), [20], events=lambda _, steel: steel[0] - 500, rtol=1e-8).t_events[0][0]
    found = heating.bare_steel_time(thickness, np.array([500.0]), [20, 345, 8], [29, 3.25, 440, 0.48, 7800])
    assert found[0] == pytest.approx(exact, rel=0.003)


def test_an_eccentric_strut_is_as_soft_as_the_exact_beam_column():
    force, offset, bending = 80, 0.01, E * TUBE_AREA * TUBE_RADIUS**2
    k = math.sqrt(force / bending)
    slope = offset * k * np.sin(k * np.linspace(-1.5, 1.5, 2001)) / math.cos(1.5 * k)
    shortening = force * 3 / (E * TUBE_AREA) + 2 * offset * slope[-1] + 3 * (slope**2).mean() / 2
    found = eccentric.axial_rigidity(*map(np.atleast_1d, (-force, 3, E * TUBE_AREA, bending, offset)))
    assert found[0] == pytest.approx(force * 3 / shortening, rel=0.01)


def test_a_resonance_of_one_mass_is_its_static_response_over_the_loss_factor():
    stiffness = 3 * E * TUBE_AREA / 3 / 9
    frequency = math.sqrt(stiffness * 9.80665 / 30) / (2 * math.pi)
    fan = {"number": 8, "isolated": True, "frequency": f"{frequency} Hz", "force": "0.3 kN", "x": 0, "y": 0}
    slab = tripod(-1, 20, fans=[fan])
    # One mode, and it lies above the fan's frequency: it would resonate only under 30 kN.
    assert fact(slab, "fan_spectrum").fan_resonances == []
    assert fact(slab, "fan_spectrum").fan_first_frequency == pytest.approx(frequency * math.sqrt(1.5))

    # Snow of 15 kN takes it through that load, and the bar is worst there.
    snow = {"loads.snow": {"normative": "15 kPa", "design": "15 kPa"}}
    vibration = fact(tripod(-1, 20, fans=[fan], **snow), "fan_vibration")
    assert vibration.fan_amplitude == pytest.approx(0.3 / stiffness / 0.007, rel=1e-5)
    assert vibration.worst.governing_force == pytest.approx(30 + 0.3 / 0.015, rel=1e-5)


def test_under_a_resonant_load_the_slab_has_the_fans_frequency():
    resonance = fact(inferred(example("space-frames-fans.yaml")), "fan_spectrum").fan_resonances[0]
    load = f"{resonance.fan_resonant_load} kPa"
    lighter = {"loads.permanent": {"normative": load, "design": load}, "loads.snow.design": "0 Pa"}
    spectrum = fact(inferred(example("space-frames-fans.yaml", lighter)), "fan_spectrum")
    assert spectrum.frequencies[resonance.fan_mode - 1] == pytest.approx(9.5)


def test_the_ties_take_what_is_laid_on_after_they_are_tensioned():
    slab = inferred(example("space-frames-prestress.yaml"))
    model, grid = fact(slab, "model"), fact(slab, "grid")
    ties = [
        [np.linalg.norm(grid.nodes - (x, y, 0), axis=1).argmin() for x in (1.5, 22.5)] for y in (10.5, 13.5)
    ]
    rigidity = np.append(model.structure.truss.rigidity, [160e6 * 3e-4] * 2)
    tied = Solver(Truss(grid.nodes, np.vstack([grid.bars, ties]), rigidity, grid.fixed))
    added = tied.solve(LoadCase(forces=np.outer((3.2 - 1.6) * grid.areas, [0, 0, -1])))
    assert [tie.tie_self_stress for tie in fact(slab, "tie_forces")] == pytest.approx(added.forces[-2:])


def test_lowering_every_support_alike_strains_nothing():
    corners = [{"at": [x, y, 2.12], "lowered": "10 mm"} for x in (0, 24) for y in (0, 24)]
    changes = {"slab.supports": "corners", "prestress.offsets": corners}
    slab = inferred(example("space-frames-prestress.yaml", changes, ["prestress.ties"]))
    plain, lowered = (fact(slab, "static_envelope").of(model) for model in fact(slab, "models"))
    assert lowered.least == pytest.approx(plain.least, abs=1e-6)
    assert lowered.lower[lowered.rows.rises] == pytest.approx(plain.lower[plain.rows.rises] - 0.01)


def test_a_shallow_tripod_snaps_at_its_closed_form_load():
    cosine = math.sqrt(9 - 0.15**2) / 3
    snap = 3 * E * TUBE_AREA * (1 - cosine ** (2 / 3)) ** 1.5
    slab = tripod(0.15, 2 * snap, large_displacements=True)
    assert fact(slab, "path_elastic_run").path_carried == pytest.approx(snap, rel=1e-3)


@pytest.mark.parametrize("topic", [{"large_displacements": True}, {"plasticity": {"imperfection": 1000}}])
def test_what_the_change_of_shape_adds_reaches_the_bolts_and_the_deflection(topic):
    rise, sag = 0.15, 0.01
    length = math.sqrt(9 - rise**2 + (rise - sag) ** 2)
    thrust = E * TUBE_AREA * (1 - length / 3)
    slab = tripod(rise, 3 * thrust * (rise - sag) / length, **topic)
    assert fact(slab, "bar_groups")[0].greatest_compression == pytest.approx(thrust, rel=1e-6)
    assert fact(slab, "deflection") == pytest.approx(sag, rel=1e-6)


def test_the_steps_carry_the_equivalent_load_of_the_fans():
    fan = {"number": 12, "isolated": True, "standard": True}
    plain, with_fan = (
        fact(
            inferred(example("space-frames-block.yaml", {"large_displacements": True, "fans": fans})),
            "path_elastic_run",
        )
        for fans in ([], [fan])
    )
    assert with_fan.path_carried - plain.path_carried == pytest.approx(0.6)
    after, before = (
        max(runs.exact.upper[model.rows.bars].max() for (model, _), runs in run.alteration.runs.items())
        for run in (with_fan, plain)
    )
    growth = after / before
    assert growth == pytest.approx(with_fan.path_applied / plain.path_applied, rel=0.02)


def test_appendix_2_yields_in_four_bottom_chords_and_then_collapses():
    slab = inferred(example("space-frames-plasticity-appendix-2.yaml"))
    curve = fact(slab, "path_actual_curve")
    first = curve.path_events[0]
    assert (first.path_event, first.path_layer, len(first.path_bars)) == ("yields", "bottom", 4)
    assert curve.path_ending == "collapse"
    assert first.path_load < curve.path_ultimate_load


def test_a_run_that_does_not_converge_passes_nothing(monkeypatch):
    trace = normsolve.truss.trace_path
    monkeypatch.setattr(normsolve.truss, "trace_path", lambda *a, **k: trace(*a, **k, max_steps=1))
    slab = inferred(example("space-frames-plasticity.yaml", {"loads.permanent.design": "2850 Pa"}))
    assert statuses(slab, "SF-4.34") == {"undecided"}
    assert {o.status for o in slab.outcomes if o.rule.id == "SF-4.36/capacity"} == {"undecided"}


def test_a_slab_too_large_to_step_is_undecided(monkeypatch):
    monkeypatch.setattr(stepwise, "MOST_BARS", 100)
    assert statuses(inferred(example("space-frames-large-displacements.yaml")), "SF-4.15") == {"undecided"}
