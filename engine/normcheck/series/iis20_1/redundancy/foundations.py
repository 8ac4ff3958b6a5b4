"""Tables 13 to 16. Only settled cells are compared; forces are in tf and m."""

from collections.abc import Iterable
from itertools import combinations, product

from normcheck.knowledge.figures import Cell
from normcheck.knowledge.redundancy import Comparisons, Tables, near, redundancy
from normcheck.quantities.known_units import GRAVITY

_KGF_M2 = GRAVITY / 1000
_LOADS = (1000, 1500, 2000, 2500)
_FOOTINGS = ("edge", "middle")
_WIND = ("basic", "additional")
_SEISMIC = ("seismic_7", "seismic_8", "seismic_9")
_ACROSS, _ALONG = "foundation_transverse", "foundation_longitudinal"
_DIGIT = 0.1 + 1e-9
# Table 13 gives N in whole tonnes, so a difference of two may be a tonne out.
_ROUNDED_AXIAL = 1 + 1e-9
# Table 13 stops one load short of sheet 23; its shared blocks go one beyond sheets 60 and 61.
_UNLIKE_THE_SHEETS = {(23, 2000), (60, 2000), (61, 1500)}
# In frame 2-6-3(36) the bottom columns deepen at these steps, which stiffens it transversely.
_DEEPER_COLUMNS = {(1500, "seismic_9"), (2000, "seismic_9"), (2500, "seismic_8")}


def _tonnes(cell: Cell | None) -> float | None:
    return cell.value / GRAVITY if cell and len(cell.candidates) == 1 else None


def _force(kb: Tables, table: str, at: tuple[str, int, str], combination: str, force: str) -> float | None:
    scheme, load, footing = at
    return _tonnes(kb[table].cell(scheme, load * _KGF_M2, footing, combination, field=force))


def _schemes(kb: Tables) -> list[str]:
    return sorted({key[0] for key in kb[_ACROSS].rows})


def _frames(kb: Tables) -> list[tuple[str, int, float, float]]:
    return sorted({key[:4] for key in kb["frame_sheet"].rows})


def _all_alike(where: object, values: Iterable[float | None]) -> Comparisons:
    if len(known := [value for value in values if value is not None]) > 1:
        yield where, max(known) - min(known) < 1e-9


@redundancy(
    "every frame is listed, or known to be lost", "каждая рама есть в таблицах или числится утраченной"
)
def frames(kb: Tables) -> Comparisons:
    named: set[str] = set()
    for frame in _frames(kb):
        named.update(kb.cell("foundation_scheme", *frame).candidates)
        yield frame, kb["foundation_wind_axial"].cell(*frame) is not None
        yield frame, kb["foundation_seismic_axial"].cell(*frame, 7, 1000 * _KGF_M2) is not None
        yield frame, kb["foundation_end_wall"].row((*frame[1:], "edge")) is not None
    yield "foundation_scheme", sorted(named) == _schemes(kb)


@redundancy("table 13 ends where the sheets end", "таблица 13 кончается там же, где листы")
def extent(kb: Tables) -> Comparisons:
    yield _ALONG, kb[_ACROSS].rows.keys() == kb[_ALONG].rows.keys()
    for frame, seismicity, load in product(_frames(kb), (7, 8, 9), _LOADS):
        sheet = kb["frame_sheet"].cell(*frame, seismicity)
        top = max(kb.cell("sheet_top_load", sheet.value).candidates, default=0) / _KGF_M2 if sheet else 0
        for scheme in kb.cell("foundation_scheme", *frame).candidates:
            row = kb[_ACROSS].row((scheme, load * _KGF_M2, "edge", f"seismic_{seismicity}"))
            is_known_to_differ = sheet is not None and (sheet.value, load) in _UNLIKE_THE_SHEETS
            yield (
                (scheme, seismicity, load),
                ((row is not None) != (load <= round(top))) == is_known_to_differ,
            )


@redundancy(
    "both footings share the longitudinal forces", "продольные усилия одинаковы для обоих фундаментов"
)
def longitudinal_forces(kb: Tables) -> Comparisons:
    for scheme, force in product(_schemes(kb), ("My", "Qy")):
        groups = [([load], c) for load, c in product(_LOADS, _SEISMIC)] + [(list(_LOADS), c) for c in _WIND]
        for loads, c in groups:
            forces = (_force(kb, _ALONG, (scheme, *at), c, force) for at in product(loads, _FOOTINGS))
            yield from _all_alike((scheme, loads, c, force), forces)


@redundancy("additional wind is nine tenths of basic", "ветер в дополнительном сочетании равен 0,9 основного")
def additional_wind(kb: Tables) -> Comparisons:
    for scheme, force in product(_schemes(kb), ("My", "Qy")):
        basic, additional = (_force(kb, _ALONG, (scheme, 1000, "edge"), c, force) for c in _WIND)
        if additional is not None:
            yield (scheme, force), basic is not None and near(additional, 0.9 * basic, margin=_DIGIT)


@redundancy(
    "gravity moments and shears do not depend on the seismicity",
    "моменты и поперечные силы от веса не зависят от сейсмичности",
)
def gravity_forces(kb: Tables) -> Comparisons:
    for at, force in product(product(_schemes(kb), _LOADS, _FOOTINGS), ("Mx", "Qx")):
        yield from _all_alike((at, force), (_force(kb, _ALONG, at, c, force) for c in _SEISMIC))


@redundancy("the seismic part doubles with each degree", "сейсмическая часть удваивается с каждым баллом")
def doubling(kb: Tables) -> Comparisons:
    for at, (low, high) in product(product(_schemes(kb), _LOADS, _FOOTINGS), (_SEISMIC[:2], _SEISMIC[1:])):
        deepens = at[0] == "2-6-3(36)" and (at[1], high) in _DEEPER_COLUMNS
        for force in ("My", "Qy") if deepens else ("My", "Qy", "Mx", "Qx"):
            table = _ACROSS if force.endswith("x") else _ALONG
            gravity = _force(kb, _ALONG, at, low, force) if table == _ACROSS else 0
            weaker, stronger = (_force(kb, table, at, c, force) for c in (low, high))
            if gravity is not None and weaker is not None and stronger is not None:
                yield (at, high, force), near(2 * weaker - gravity, stronger, 0.05)
    for frame, load, degree in product(_frames(kb), _LOADS, (7, 8)):
        weaker, stronger = (
            _tonnes(kb["foundation_seismic_axial"].cell(*frame, degree + up, load * _KGF_M2)) for up in (0, 1)
        )
        # The frames with 3.6 m storeys are printed in whole tonnes.
        digit = 10 * _DIGIT if frame[2] == 3.6 else _DIGIT
        if weaker is not None and stronger is not None:
            yield (frame, load, degree), near(stronger, 2 * weaker, margin=digit)


@redundancy(
    "the axial force is linear in the floor load, and does not fall with the seismicity",
    "продольная сила линейна по нагрузке на перекрытие и не убывает с сейсмичностью",
)
def axial_forces(kb: Tables) -> Comparisons:
    for table, scheme, footing in product((_ACROSS, _ALONG), _schemes(kb), _FOOTINGS):
        for c in _WIND:
            points = [
                (load, n) for load in _LOADS if (n := _force(kb, table, (scheme, load, footing), c, "N"))
            ]
            for (p0, n0), (p1, n1), (p2, n2) in combinations(points, 3):
                yield (table, scheme, p1, footing, c), near(n1, n0 + (n2 - n0) * (p1 - p0) / (p2 - p0), 0.025)
        for load in _LOADS:
            forces = [n for c in _SEISMIC if (n := _force(kb, table, (scheme, load, footing), c, "N"))]
            if len(forces) > 1:
                yield (table, scheme, load, footing), forces == sorted(forces)


def _vertical_axial(kb: Tables, scheme: str, load: int, degree: int) -> tuple[float, float] | None:
    """N of an edge footing without the earthquake, and how far its rounding may put the seismic part out."""
    forces = [_force(kb, _ACROSS, (scheme, load, "edge"), c, "N") for c in _SEISMIC]
    for low in (0, 1) if degree == 7 else (1, 0):
        weaker, stronger = forces[low : low + 2]
        deepens = scheme == "2-6-3(36)" and (load, _SEISMIC[low + 1]) in _DEEPER_COLUMNS
        if weaker and stronger and not deepens:
            return 2 * weaker - stronger, _ROUNDED_AXIAL * 2 ** max(degree - 7 - low, 0)
    lighter = [_vertical_axial(kb, scheme, load - less, 7) for less in (500, 1000) if less < load - 500]
    return (
        (2 * lighter[0][0] - lighter[1][0], _ROUNDED_AXIAL)
        if len(lighter) == 2 and lighter[0] and lighter[1]
        else None
    )


@redundancy(
    "table 16 agrees with table 13, or keeps both figures",
    "таблица 16 согласуется с таблицей 13 либо хранит оба значения",
)
def seismic_axial_forces(kb: Tables) -> Comparisons:
    for frame, load, degree in product(_frames(kb), _LOADS, (7, 8, 9)):
        cell = kb["foundation_seismic_axial"].cell(*frame, degree, load * _KGF_M2)
        for scheme in kb.cell("foundation_scheme", *frame).candidates:
            whole = _force(kb, _ACROSS, (scheme, load, "edge"), f"seismic_{degree}", "N")
            if cell and whole and (found := _vertical_axial(kb, scheme, load, degree)):
                implied, rounding = whole - found[0], found[1]
                readings = [candidate / GRAVITY for candidate in cell.candidates]
                yield (
                    (frame, load, degree),
                    near(readings[-1], implied, margin=rounding * (len(readings) == 1)),
                )


@redundancy(
    "wind across adds no more to N than table 16 gives",
    "ветер поперёк здания добавляет к N не больше, чем даёт таблица 16",
)
def wind_axial_forces(kb: Tables) -> Comparisons:
    for frame, load in product(_frames(kb), _LOADS):
        for scheme in kb.cell("foundation_scheme", *frame).candidates:
            across, along = (
                _force(kb, table, (scheme, load, "edge"), "basic", "N") for table in (_ACROSS, _ALONG)
            )
            if across and along:
                wind = kb.value("foundation_wind_axial", *frame) / GRAVITY
                yield (frame, load), across - along <= wind + _ROUNDED_AXIAL


@redundancy("the wind of table 4 gives Qy of table 13", "ветер по таблице 4 даёт Qy таблицы 13")
def wind_shears(kb: Tables) -> Comparisons:
    factor = kb.value("load_factor", "basic", field="wind") * kb.value("wind_frames")
    for frame in _frames(kb):
        _, storeys, first, upper = frame
        winds = [kb.value("frame_wind", first, upper, storeys, level + 1) for level in range(storeys)]
        for scheme in kb.cell("foundation_scheme", *frame).candidates:
            shear = _force(kb, _ALONG, (scheme, 1000, "edge"), "basic", "Qy")
            yield frame, shear is not None and near(shear, sum(winds) / factor / GRAVITY, 0.07)


@redundancy("an end wall weighs what table 3 says", "вес торцевой стены соответствует таблице 3")
def end_walls(kb: Tables) -> Comparisons:
    factor = kb.value("load_factor", "basic", field="enclosure")
    for storeys, height in product((4, 5), (3.6, 4.8, 6)):
        force = kb.value("foundation_end_wall", storeys, height, height, "middle", field="N")
        walls = kb.value("roof_wall_load") + (storeys - 1) * kb.value("floor_wall_load", height)
        yield (storeys, height), near(force, walls / factor, 0.05)


@redundancy(
    "table 16 grows as the seismic coefficient does", "таблица 16 растёт так же, как коэффициент сейсмичности"
)
def seismic_coefficients(kb: Tables) -> Comparisons:
    for frame, degree in product(_frames(kb), (7, 8)):
        weaker, stronger = (
            _tonnes(kb["foundation_seismic_axial"].cell(*frame, degree + up, 1000 * _KGF_M2)) for up in (0, 1)
        )
        # Whole tonnes, as the frames with 3.6 m storeys are printed, are too coarse for a ratio.
        if weaker and stronger and frame[2] != 3.6:
            ratio = kb.value("seismic_coefficient", degree + 1) / kb.value("seismic_coefficient", degree)
            yield (frame, degree), near(stronger, ratio * weaker, margin=_DIGIT)


@redundancy(
    "a one-sided load is twice as large on a middle footing",
    "односторонняя нагрузка на средний фундамент вдвое больше",
)
def one_sided_loads(kb: Tables) -> Comparisons:
    for table in ("foundation_one_sided_moment", "foundation_one_sided_shear"):
        for edge in kb[table].cells():
            load, footing, *height = edge.key
            if footing == "edge":
                middle = kb.value(table, load, "middle", *height)
                yield (table, edge.key), near(middle, 2 * edge.value, margin=_DIGIT * GRAVITY)
