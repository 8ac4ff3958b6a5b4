"""Lays the design's lattice over the model's, bar for bar."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import product

import numpy as np
from scipy.spatial import KDTree

from normcheck.bim.building import Building
from normcheck.bim.holding import Held, Holding
from normcheck.bim.model import Floats, Wireframe
from normcheck.bim.telling import Told, Variant, same, shown
from normcheck.bim.wireframes import off_its_columns
from normcheck.expressions.calculations import Missing, OutOfScope, Undecided
from normcheck.series.space_frames.arrays import LAYERS, Indices
from normcheck.series.space_frames.from_model.drafting import ends_of, section_of, squared, tell
from normcheck.series.space_frames.geometry.grid import Grid, generated_grid, own_grid
from normcheck.series.space_frames.inputs.design import SpaceFrameDesign
from normcheck.series.space_frames.inputs.members import Member
from normcheck.text import Text, same_in_both

_SAME_NODE = 0.03
_BY_NODES = Text("between the outermost nodes", "между крайними узлами")
_OVERLAID = Text(
    "the two lattices are laid one over the other", "решётки проекта и модели наложены друг на друга"
)
_NO_LATTICE = Text("the design's own lattice cannot be built", "решётку по данным проекта построить нельзя")
_BARS = Text("bars: {count}", "стержней: {count}")
_OTHER_BARS = Text(
    "bars: {count}; not in the design: {extra}; of the design's, not found: {lacking}",
    "стержней: {count}; из них нет в проекте: {extra}; не найдено проектных: {lacking}",
)
_LATTICE, _SUPPORTS = Text("bars of the lattice", "стержни решётки"), Text("supports", "опоры")
_HELD = Text("supports: {count}", "опор: {count}")
_OTHER_SUPPORTS = Text(
    "supports: {count}; nodes held otherwise than in the design: {other}",
    "опор: {count}; узлов, закреплённых иначе, чем в проекте: {other}",
)
_NO_SUPPORTS = Text("only a calculation model states them", "они задаются только в расчётной модели")
_PROFILE = Text("the profile of these bars", "профиль этих стержней")
_NO_PROFILE = Text(
    "the section is not given by like sizes in the design and the model",
    "сечения в проекте и в модели несопоставимы или заданы без размеров",
)


def hold(building: Building, design: SpaceFrameDesign) -> Holding:
    frame = building.wireframe
    if frame is None or not frame.bars or building.bars_off_centre:
        return Holding(untold=[Told("slab", tell(building).told[0].how)])
    try:
        is_own = design.nodes and design.bars
        grid = (
            own_grid(design.slab, design.nodes or [], design.bars or [])
            if is_own
            else generated_grid(design.slab)
        )
    except (Missing, OutOfScope, Undecided):
        return Holding(untold=[Told("slab", _NO_LATTICE)])
    return _Overlay(off_its_columns(frame)[0], design, grid).holding()


def _from_top_corner(points: Floats) -> Floats:
    return np.asarray(points - (*points[:, :2].min(axis=0), points[:, 2].max()))


def _written(member: Member) -> dict[str, str]:
    """As `section_of` writes a profile."""
    if member.section:
        return {"section": member.section}
    for key, sizes in (("tube", member.tube), ("angle", member.angle), ("i_beam", member.i_beam)):
        if sizes:
            written = [f"{1000 * size:.6g}" for size in sizes]
            if key == "i_beam":
                return {key: "x".join(written) + " mm"}
            return {"section": ("Тр. " if key == "tube" else "∟") + "×".join(written)}
    return {"area": f"{1e4 * member.area:.5g} cm2"} if member.area else {}


class _Overlay:
    def __init__(self, frame: Wireframe, design: SpaceFrameDesign, grid: Grid) -> None:
        self.frame, self.design, self.grid = frame, design, grid
        self.ends = ends_of(frame)
        self.points = _from_top_corner(squared(np.array([node.at for node in frame.nodes]), self.ends))
        self.own_points = _from_top_corner(squared(grid.nodes, grid.bars))
        profiles = {profile: section_of(profile) for profile in {bar.profile for bar in frame.bars}}
        self.sections = [profiles[bar.profile] for bar in frame.bars]
        self.own_sections = self._typed_sections()
        self.nodes, self.bars = max(self._fits(), key=self._score)

    def _typed_sections(self) -> list[tuple[str, dict[str, str]]]:
        design = self.design
        by_layer = [(f"members.{layer}", _written(getattr(design.members, layer))) for layer in LAYERS]
        typed, named = [by_layer[layer] for layer in self.grid.layers], {}
        for number, section in enumerate(design.sections or (), 1):
            named[section.name] = entry = f"sections.{number}", _written(section)
            for bar in section.bars or ():
                typed[bar - 1 : bar] = [entry] * (bar <= len(typed))
        for position, item in enumerate(design.bars or () if design.nodes else ()):
            typed[position] = named[item.section] if item.section else typed[position]
        return typed

    def _fits(self) -> Iterator[tuple[Indices, Indices]]:
        """For each way of turning or mirroring the design: the model's number for each node and bar, or −1."""
        tree, known = KDTree(self.points), {frozenset(pair): n for n, pair in enumerate(self.ends.tolist())}
        for order, x, y in product(([0, 1, 2], [1, 0, 2]), (1, -1), (1, -1)):
            gaps, nearest = tree.query(_from_top_corner(self.own_points[:, order] * (x, y, 1)))
            nodes = np.where(gaps < _SAME_NODE, nearest, -1)
            yield nodes, np.array([known.get(frozenset(pair), -1) for pair in nodes[self.grid.bars].tolist()])

    def _score(self, fit: tuple[Indices, Indices]) -> tuple[int, int, int]:
        nodes, bars = fit
        alike = sum(
            bar >= 0 and own == self.sections[bar]
            for bar, (_, own) in zip(bars, self.own_sections, strict=True)
        )
        return int((bars >= 0).sum()), alike, -len(self._held_otherwise(nodes))

    def _ids(self, bars: Indices | list[int]) -> tuple[str, ...]:
        return tuple(dict.fromkeys(self.frame.bars[bar].id for bar in bars))

    def holding(self) -> Holding:
        holding = Holding(
            numbered={"bar_number": [self.frame.bars[b].id if b >= 0 else None for b in self.bars]}
        )
        is_matched = np.isin(np.arange(len(self.ends)), self.bars)
        found, typed = np.ptp(self.points, axis=0), np.ptp(self.own_points, axis=0)
        everything = self._ids(list(range(len(self.ends))))
        holding.told.append(Told("slab", _BY_NODES, (Variant(None, everything),), is_overall=True))
        for key, part in (("slab.plan", slice(2)), ("slab.depth", slice(2, 3))):
            sizes = [sorted(each[part].round(2).tolist(), reverse=True) for each in (typed, found)]
            holding.held.append(
                Held(key, shown(sizes[0]), shown(sizes[1]), same(*sizes), _BY_NODES, everything)
            )
        if not all(each.agrees for each in holding.held):
            return holding
        extra, lacking = np.flatnonzero(~is_matched), int((self.bars < 0).sum())
        agrees, count = not len(extra) and not lacking, _BARS.format(count=len(self.bars))
        other = (
            count if agrees else _OTHER_BARS.format(count=len(self.ends), extra=len(extra), lacking=lacking)
        )
        holding.held.append(Held("bars", count, other, agrees, _OVERLAID, self._ids(extra), _LATTICE))
        self._hold_sections(holding)
        self._hold_supports(holding)
        return holding

    def _hold_sections(self, holding: Holding) -> None:
        groups = defaultdict(list)
        for bar, (key, typed) in zip(self.bars.tolist(), self.own_sections, strict=True):
            if bar >= 0 and typed:
                ((form, value),) = typed.items()
                groups[key, value, self.sections[bar].get(form)].append(bar)
        for (key, value, found), bars in groups.items():
            holding.told.append(Told(key, _PROFILE, (Variant(value, self._ids(bars)),)))
            if found is None:
                holding.untold.append(Told(key, _NO_PROFILE))
            else:
                texts = same_in_both(value), same_in_both(found)
                holding.held.append(Held(key, *texts, value == found, _PROFILE, self._ids(bars)))

    def _held_otherwise(self, nodes: Indices) -> list[int]:
        """Restraints in plan are compared only where the design states them."""
        other = []
        for own, node in enumerate(nodes.tolist()):
            support = self.frame.nodes[node].support or ""
            if not (self.design.nodes and self.design.bars):
                is_alike = bool(self.grid.fixed[own, 2]) == ("z" in support)
            else:
                typed = self.design.nodes[own].support or ""
                is_alike = ("z" in typed, len(typed)) == ("z" in support, len(support))
            other += [node] if node >= 0 and not is_alike else []
        return other

    def _hold_supports(self, holding: Holding) -> None:
        if not any(node.support for node in self.frame.nodes):
            holding.untold.append(Told("slab.supports", _NO_SUPPORTS))
            return
        other, typed = self._held_otherwise(self.nodes), _HELD.format(count=int(self.grid.fixed[:, 2].sum()))
        count = sum("z" in (node.support or "") for node in self.frame.nodes)
        found = _OTHER_SUPPORTS.format(count=count, other=len(other)) if other else typed
        bars = np.flatnonzero(np.isin(self.ends, other).any(axis=1))
        holding.held.append(
            Held("slab.supports", typed, found, not other, _OVERLAID, self._ids(bars), _SUPPORTS)
        )
