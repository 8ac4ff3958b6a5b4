"""What `select` fills in. The document has no range of sections, so the tubes are from one of ours."""

from normcheck.facts.fields import Thickness
from normcheck.rulebase.recipe import Beyond, Pick, Recipe, Together
from normcheck.series.space_frames.analysis.model import Model
from normcheck.series.space_frames.arrays import LAYERS
from normcheck.series.space_frames.checks.bars import BarChecks, SlendernessLimits
from normcheck.series.space_frames.profiles import tube
from normcheck.series.space_frames.remedies import failing_bars
from normcheck.series.space_frames.resistance import Resistance
from normcheck.series.space_frames.stock import Stock
from normcheck.text import Text

_OUR_RANGE = Text(
    "one size to a layer, from common tubes; check it against the maker's range",
    "один размер на слой, из ходовых труб; сверьте с сортаментом завода",
)
_ALBUM = Text(
    "the sections of this system are in its own album, which we do not hold",
    "сечения этой системы даны в её альбоме, которого у нас нет",
)
_OF_TUBES = 'slab.system in kb.serial_systems or slab.system == "individual"'
_STIFFNESS = ("SF-2.170/span", "SF-2.170/cranes", "SF-2.170/overhang", "SF-5.27b/static", "SF-5.27b/cranes")


def tubes_by_weight(tubes: list[list[Thickness]]) -> list[str]:
    return [f"{_name(sizes)} mm" for sizes in sorted(tubes, key=lambda sizes: tube(*sizes).area)]


def tube_needed(
    layer: str,
    model: Model,
    resistance: Resistance,
    checks: BarChecks,
    in_quake: BarChecks | None,
    heated: BarChecks | None,
    limits: SlendernessLimits,
    tubes: list[list[Thickness]],
    stock: Stock,
) -> str:
    """The lightest that serves every failing bar of the layer; where none does, the heaviest."""
    offered = tubes_by_weight(tubes)
    places = (
        offered.index(f"{group.lightest_tube.split()[1]} mm") if group.lightest_tube else len(offered) - 1
        for each in filter(None, (checks, in_quake, heated))
        for by_slenderness in (False, True)
        for group in failing_bars(model, resistance, each, limits, stock, by_slenderness)
        if group.bar_layer == layer
    )
    return offered[max(places, default=0)]


def _name(sizes: list[float]) -> str:
    return "×".join(f"{1000 * size:g}" for size in sizes)


def _has_no_section(layer: str) -> str:
    keys = ("tube", "angle", "i_beam", "area", "radius_of_gyration")
    return f"not ({' or '.join(f'given(members.{layer}.{key})' for key in keys)})"


def _tube(layer: str) -> Pick:
    profile = f"members.{layer}.profile"
    return Pick(
        "mark",
        f"members.{layer}.tube",
        "SF-2.155/bars",
        among="tubes_by_weight(kb.tube_range)",
        at_least=f'tube_needed("{layer}", model, resistance, bar_checks, seismic_checks, heated_checks, '
        "slenderness_rule, kb.tube_range, stock)",
        unless_broken=_STIFFNESS + ("SF-2.164/static", "SF-2.164/seismic") * (layer == "top")
        if layer != "braces"
        else (),
        when=f'{_has_no_section(layer)} and ({profile} == "tube" if given({profile}) else {_OF_TUBES})',
        note=_OUR_RANGE,
    )


def _joints(layer: str) -> tuple[Pick, ...]:
    key, own = f"members.{layer}", f'bar_group.bar_layer == "{layer}" and bar_group.section_name == ""'
    return (
        Pick(
            "detail",
            f"{key}.bolt",
            "SF-2.157",
            among="keys(kb.thread)",
            unless_broken=("SF-5.28/bolts",),
            when=own,
        ),
        Pick(
            "detail",
            f"{key}.screw_depth",
            "SF-2.159",
            value="ceil(least_screw_depth / (1*mm)) * (1*mm)",
            when=own,
        ),
        Pick(
            "detail",
            f"{key}.sleeve_length",
            "SF-2.161",
            value="ceil(least_sleeve / (1*mm)) * (1*mm)",
            when=own,
        ),
    )


RECIPE = Recipe(
    steps=(
        Pick("detail", "slab.cell", "SF-2.53/section", value="kb.serial_cell", when="not is_own_model"),
        Pick("detail", "slab.cell", "SF-2.59", value="kb.serial_cell", when="not is_own_model"),
        Pick(
            "detail",
            "slab.depth",
            "SF-2.53/section",
            value="kb.serial_depth[kb.serial_cell]",
            when="not is_own_model",
        ),
        Pick(
            "detail",
            "slab.depth",
            "SF-2.60/depth",
            value="kb.serial_depth[slab.cell]",
            when="not is_own_model",
        ),
        Pick("detail", "slab.depth", "SF-2.74/geometry", value="kb.block_depth", when="not is_own_model"),
        Pick("detail", "slab.roofing_on", "SF-2.53/section"),
        Pick("detail", "slab.capitals", "SF-2.53/capitals"),
        Pick("detail", "slab.nuts_locked", "SF-2.153"),
        Pick("load", "seismic.k1", "SF-5.10/value"),
        Together(tuple(map(_tube, LAYERS))),
        Beyond("members", "SF-2.155/bars", _ALBUM, when=f"not ({_OF_TUBES})"),
        *(pick for layer in LAYERS for pick in _joints(layer)),
        Pick("detail", "shear_bolts.diameter", "SF-2.78"),
        Pick("detail", "shear_bolts.spring_washers", "SF-2.72a"),
        Pick("detail", "shear_bolts.thread_in_grip", "SF-2.72a"),
        Pick("detail", "details.camber", "SF-3.25/camber", value="ceil(least_slip_sag / (1*mm)) * (1*mm)"),
        Pick("detail", "details.slab_gap", "SF-2.54b"),
        Pick("detail", "details.joint_cover", "SF-2.65/cover"),
        Pick("detail", "block_details.anchors", "SF-2.80"),
        Pick("detail", "block_details.anchor_diameter", "SF-2.80"),
        Pick("detail", "block_details.column_head", "SF-2.83/head"),
        Pick("detail", "block_details.edge_tie_step", "SF-2.79/ties"),
        Pick("detail", "block_details.gap_long_side", "SF-2.85"),
        Pick("detail", "block_details.gap_short_side", "SF-2.85"),
        Pick("detail", "seismic_joint.width", "SF-2.137/width", value="ceil(needed_joint / (1*mm)) * (1*mm)"),
        Pick("detail", "seismic_joint.full_height", "SF-2.137/height"),
    ),
    loads=("SF-5.9/load", "SF-5.17"),
    calculations=(tube_needed, tubes_by_weight),
)
