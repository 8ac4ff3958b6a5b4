"""Nodes, bars, sections and loads for a draft design."""

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

import numpy as np

from normcheck.bim.building import Building
from normcheck.bim.grids import commonest_angle
from normcheck.bim.model import Floats, Profile, Wireframe, turn
from normcheck.bim.omissions import a_few
from normcheck.bim.telling import Fit, Telling, Told, Variant
from normcheck.bim.wireframes import off_its_columns
from normcheck.errors import Refusal
from normcheck.series.space_frames.arrays import LAYERS, Indices
from normcheck.series.space_frames.geometry.layers import layers_by_place
from normcheck.series.space_frames.inputs.section_names import parse_name
from normcheck.text import Text

_MOST_NODAL_LOADS = 500
_BY_SHAPE = Text(
    "a lattice of bars, braced in several directions", "стержневая решётка с раскосами нескольких направлений"
)
_NO_LATTICE = Text("no lattice of bars was found", "стержневая решётка не найдена")
_OFF_CENTRE = Text(
    "the axes of {count} bars miss their nodes by over 50 mm ({names}); export the calculation model",
    "оси стержней ({count} шт.: {names}) проходят мимо узлов более чем на 50 мм; экспортируйте расчётную модель",
)
_ANALYTICAL = Text(
    "from the calculation model; the origin is moved to the corner",
    "из расчётной модели; начало координат перенесено в угол",
)
_TRACED = Text(
    "where the axes of the bars meet; the plan is measured from its corner",
    "по пересечениям осей стержней; координаты отсчитаны от угла плана",
)
_SUPPORTS = Text(
    "the model does not say what the supports hold: add `support` to the supported nodes{over}",
    "в модели не указано, что закрепляют опоры: допишите `support` опорным узлам{over}",
)
_OVER_COLUMNS = Text(". Columns stand under the nodes {nodes}", ". Колонны стоят под узлами {nodes}")
_COLUMNS = Text(
    "columns, whose heads became vertical supports: {count} ({names})",
    "колонны, оголовки которых стали вертикальными опорами: {count} ({names})",
)
_PROFILES = Text("the profiles of the bars", "профили стержней")
_UNKNOWN_PROFILES = Text(
    "these sections have neither sizes nor a known name, so give them under `sections`: {names}",
    "у этих сечений нет ни размеров, ни известного обозначения; задайте их в `sections`: {names}",
)
_SPREAD = Text(
    "loads over the roof are not taken from a model. Give only what `loads.nodal` does not hold",
    "нагрузки на покрытие из модели не берутся. Укажите только то, чего нет в `loads.nodal`",
)
_NODAL = Text(
    "the nodal forces of the load cases, each times its case's greatest factor in a combination for strength",
    "узловые силы загружений, умноженные на наибольший коэффициент загружения в сочетаниях по прочности",
)
_NO_FACTOR = Text(
    "no combination gives a load factor for {names}, so these forces are not known to be design values and are "
    "left blank; if they are, import again with --load-factor 1",
    "в сочетаниях нет коэффициента перегрузки для загружений {names}, поэтому неизвестно, расчётные ли это силы, "
    "и они не заполнены; если расчётные, повторите импорт с ключом --load-factor 1",
)
_NOT_STATIC = Text(
    "accidental and dynamic load cases are not carried over: {names}",
    "особые и динамические загружения не перенесены: {names}",
)
_TOO_MANY = Text(
    "the model has {count} nodal forces and a design takes {most}; give the loads over the roof",
    "в модели узловых сил — {count}, а проект принимает не более {most}; задайте нагрузки на покрытие",
)
_SELF_WEIGHT = Text("the load case “{name}”", "загружение «{name}»")


def tell(building: Building) -> Telling:
    frame = building.wireframe
    fit = Fit.SHAPE if building.has_lattice else Fit.NONE
    if frame is None or not frame.bars or (astray := building.bars_off_centre):
        reason = (
            _OFF_CENTRE.format(count=len(astray), names=a_few(astray))
            if frame and frame.bars
            else _NO_LATTICE
        )
        return Telling([Told("nodes", reason), Told("bars", reason)], fit, _BY_SHAPE)
    frame, columns = off_its_columns(frame)
    points, ends = own_points(frame), ends_of(frame)
    telling, how = Telling([], fit, _BY_SHAPE), _ANALYTICAL if frame.is_analytical else _TRACED
    telling.notes += [_COLUMNS.format(count=len(columns), names=a_few(columns))] if columns else []
    nodes = [
        dict(zip("xyz", point, strict=True)) | ({"support": node.support} if node.support else {})
        for node, point in zip(frame.nodes, points.tolist(), strict=True)
    ]
    bars: list[dict[str, Any]] = [{"start": start + 1, "end": end + 1} for start, end in ends.tolist()]
    telling.told += [
        *_sections(frame, layers_by_place(points, ends), bars, telling),
        *_loads(frame, points, telling),
    ]
    for key, items, sources in (
        ("nodes", nodes, [node.id for node in frame.nodes]),
        ("bars", bars, [bar.id for bar in frame.bars]),
    ):
        telling.told.append(Told(key, how, (Variant(items, tuple(dict.fromkeys(sources))),)))
        telling.sources |= {f"{key}.{number}": source for number, source in enumerate(sources, 1)}
    if not any(node.support for node in frame.nodes):
        over = ", ".join(str(node + 1) for node in _over_columns(building, frame))
        telling.notes.append(_SUPPORTS.format(over=_OVER_COLUMNS.format(nodes=over) if over else ""))
    return telling


def ends_of(frame: Wireframe) -> Indices:
    return np.array([(bar.start, bar.end) for bar in frame.bars], dtype=np.intp)


def own_points(frame: Wireframe) -> Floats:
    """From a corner. A calculation model is not turned, since its supports and forces are along its axes."""
    points = np.array([node.at for node in frame.nodes])
    points = points if frame.is_analytical else squared(points, ends_of(frame))
    return np.asarray((points - points.min(axis=0)).round(4 if frame.is_analytical else 3) + 0.0)


def squared(points: Floats, ends: Indices) -> Floats:
    """Turned so that the upper chords run along x and y."""
    spans = points[ends[:, 1]] - points[ends[:, 0]]
    is_level = np.abs(spans[:, 2]) < 0.3 * np.linalg.norm(spans[:, :2], axis=1)
    is_upper = is_level & (points[ends, 2].min(axis=1) > points[:, 2].mean())
    chords = spans[is_upper if is_upper.any() else is_level, :2]
    angle = commonest_angle(chords, 0.5) if len(chords) else 0.0
    return np.column_stack([(points - points[0])[:, :2] @ turn(angle), points[:, 2]])


def section_of(profile: Profile | None) -> dict[str, str]:
    """Its sizes outrank its name, which may be of another standard."""
    if profile is None:
        return {}
    sizes = [f"{1000 * size:.6g}" for size in profile.sizes]
    if profile.shape == "i_beam":
        return {"i_beam": "x".join(sizes) + " mm"}
    signs = {"tube": "Тр. ", "box": "□", "angle": "∟"}
    with suppress(Refusal):
        typed = signs[profile.shape] + "×".join(sizes) if profile.shape else profile.name
        return {"section": str(parse_name(typed))}
    # An angle's least radius is not about y or z, so the area alone is taken.
    return {"area": f"{1e4 * profile.area:.5g} cm2"} if profile.area else {}


def _sections(
    frame: Wireframe, layers: Indices | None, bars: list[dict[str, Any]], telling: Telling
) -> Iterator[Told]:
    """The commonest section of a layer is the layer's; the others are named."""
    known = {profile: section_of(profile) for profile in {bar.profile for bar in frame.bars}}
    usual: dict[int, dict[str, str]] = {}
    for layer, name in enumerate(LAYERS if layers is not None else ()):
        own = [frame.bars[each] for each in np.flatnonzero(layers == layer)]
        for profile, _ in Counter(bar.profile for bar in own).most_common(1):
            usual[layer] = known[profile]
            sources = tuple(dict.fromkeys(bar.id for bar in own if bar.profile == profile))
            for key, value in known[profile].items():
                yield Told(f"members.{name}.{key}", _PROFILES, (Variant(value, sources),))
    named: dict[Profile | None, dict[str, str]] = {}
    others = []
    for position, (bar, item) in enumerate(zip(frame.bars, bars, strict=True)):
        section = known[bar.profile]
        if not section or layers is None or section != usual[layers[position]]:
            if bar.profile not in named:
                name = section.get("section") or (bar.profile and bar.profile.name) or "?"
                is_taken = any(each["name"] == name for each in named.values())
                named[bar.profile] = {"name": f"{name} ({len(named) + 1})" if is_taken else name, **section}
            item["section"] = named[bar.profile]["name"]
            others.append(bar.id)
    if named:
        yield Told("sections", _PROFILES, (Variant(list(named.values()), tuple(dict.fromkeys(others))),))
    if unknown := [each["name"] for each in named.values() if len(each) == 1]:
        telling.notes.append(_UNKNOWN_PROFILES.format(names=a_few(unknown)))


def _loads(frame: Wireframe, points: Floats, telling: Telling) -> Iterator[Told]:
    for case in [case for case in frame.cases if case.is_self_weight][:1]:
        yield Told("loads.add_self_weight", _SELF_WEIGHT.format(name=case.name), (Variant(True, ()),))
    yield from (Told(f"loads.{key}", _SPREAD) for key in ("permanent", "long_term", "snow"))
    if special := [case.name for case in frame.cases if not case.is_static]:
        telling.notes.append(_NOT_STATIC.format(names=a_few(special)))
    forces = [(case, force) for case in frame.cases if case.is_static for force in case.forces]
    if len(forces) > _MOST_NODAL_LOADS:
        yield Told("loads.nodal", _TOO_MANY.format(count=len(forces), most=_MOST_NODAL_LOADS))
    elif forces:
        loads = []
        for number, (case, force) in enumerate(forces, 1):
            load: dict[str, Any] = {
                "at": points[force.node].tolist(),
                "force": None,
                "duration": case.duration,
            }
            if case.factor:
                load["force"] = [f"{round(case.factor * part, 4) + 0.0:g} kN" for part in force.force]
                load |= {"load_factor": round(case.factor, 4)} if 1 < case.factor <= 2 else {}
            loads.append(load | ({"reversible": True} if case.is_reversible else {}))
            stated = "; ".join(f"{round(part, 4) + 0.0:g}" for part in force.force)
            telling.sources[f"loads.nodal.{number}"] = f"{force.id}, {case.name}: ({stated}) kN"
        yield Told("loads.nodal", _NODAL, (Variant(loads, tuple(force.id for _, force in forces)),))
        if unfactored := [case.name for case, _ in forces if not case.factor]:
            telling.notes.append(_NO_FACTOR.format(names=a_few(unfactored)))


def _over_columns(building: Building, frame: Wireframe) -> list[int]:
    points = np.array([node.at for node in frame.nodes])
    gaps = (np.linalg.norm(points - (*post.centre, post.top), axis=1) for post in building.posts)
    return sorted({int(each.argmin()) for each in gaps if each.min() < 0.6})
