"""Our side of printed-results.yaml, where one finding does not give it."""

from normcheck.series.roof_1_460_3_15.end_truss import end_truss_forces


def strip_weights(run):
    """The roof, the snow and their sum on a 3 m strip of one step."""

    def value(name, unit=""):
        return run.numbers("RF-S54a/weight", name, unit)[0]

    roof = value("dead_factor") * value("roof_weight", "kPa")
    snow = value("snow_factor") * value("snow_weight", "kPa")
    area = 3 * run.inference.facts.design.building.truss_step
    return [area * load for load in (roof, snow, value("weight", "kPa"))]


def under_the_rounded_load(_run):
    truss = end_truss_forces(36.0, 6.0, 5.5, 35.0)
    return [*truss.roof_chord_forces, truss.brace_chord_forces[0], truss.inner_diagonal_force]
