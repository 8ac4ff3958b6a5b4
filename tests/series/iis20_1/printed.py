"""Our side of printed-results.yaml, in tf and m, with all floors loaded."""

from normcheck.quantities.known_units import GRAVITY
from normcheck.series.iis20_1.seismic import base_forces
from normsolve.frame import Frame, LoadCase, UniformLoad, solve

# The design wind of table 4 at each floor, by the number of storeys and their height.
TABLE_4 = {
    (3, 3.6): [1.86, 1.99, 2.09],
    (4, 6): [3.19, 3.53, 4.18, 3.84],
    (5, 4.8): [2.52, 2.73, 3.02, 3.45, 3.42],
}


def as_bars(model):
    """The screening model for the general solver. Nodes run level by level from the bases up."""
    count, storeys = len(model.axes), range(len(model.levels) - 1)
    columns = [
        ((s * count + i, (s + 1) * count + i), model.column_inertias[s], model.column_zones[s])
        for s in storeys
        for i in range(count)
    ]
    beams = [
        (((s + 1) * count + i, (s + 1) * count + i + 1), model.beam_inertia, model.beam_zones[s])
        for s in storeys
        for i in range(count - 1)
    ]
    bars, inertias, zones = zip(*columns, *beams, strict=True)
    return Frame(
        nodes=[(x, z) for z in model.levels for x in model.axes],
        bars=bars,
        area=1.0,
        inertia=inertias,
        modulus=model.modulus,
        fixed=[(z == model.levels[0],) * 3 for z in model.levels for _ in model.axes],
        rigid_zones=zones,
        axial_strain=False,
    )


def _base(run):
    return base_forces(run.fact("model"), run.fact("response_across"), 0.5)


def across(run):
    base = _base(run)
    return [f / GRAVITY for f in (base.edge_moment, base.edge_shear, base.middle_moment, base.middle_shear)]


def seismic_axial(run):
    return [_base(run).edge_axial / GRAVITY]


def along(run):
    return [run.fact("response_along").storey_shears[0] / run.fact("column_count") / GRAVITY]


def _wind_reactions(run):
    model, storeys = run.fact("model"), run.inference.facts.design.building.storeys
    winds = (0, *TABLE_4[len(storeys), storeys[0]])
    nodal = [(wind if i == 0 else 0, 0, 0) for wind in winds for i in range(len(model.axes))]
    return abs(solve(as_bars(model), LoadCase(nodal=nodal)).reactions)


def wind_axial(run):
    return [_wind_reactions(run)[0, 1]]


def wind_moment(run):
    return [_wind_reactions(run)[1, 2]]


def _under_gravity(run, floor, roof):
    """Axial forces at the bases of an edge and a middle column, from loads in tf/m²."""
    model = run.fact("model")
    top = len(model.axes) * (len(model.levels) - 1)
    loads = [
        UniformLoad(bar, (0, -6 * (roof if start >= top else floor)))
        for bar, (start, end) in enumerate(as_bars(model).bars)
        if end == start + 1
    ]
    return solve(as_bars(model), LoadCase(members=loads)).reactions[:2, 1]


def dead_load(run):
    return (
        _under_gravity(run, 0.7, 0.745) + sum(run.fact("column_weights")) / run.fact("column_count") / GRAVITY
    )


def edge_dead_load(run):
    """Of frame 2-6-3(36). Table 3 gives design loads, with the factor 1.2."""
    tables = run.inference.base.tables
    walls = 2 * tables["floor_wall_load"].cell(3.6).value + tables["roof_wall_load"].cell().value
    return [dead_load(run)[0] + walls / 1.2 / GRAVITY]


def live_load(run):
    return _under_gravity(run, 1, 0)
