"""What `select` fills in. The document has no range of sections, so they come from our catalogue."""

from normcheck.rulebase.recipe import Beyond, Pick, Recipe, Together
from normcheck.series.space_frames.arrays import LAYERS
from normcheck.series.space_frames.sizing import lighter_groups, needs_of, offered, section_needed
from normcheck.series.space_frames.steel.stock import stock_of_profile
from normcheck.text import Text

_OUR_RANGE = Text(
    "from common sizes; check it against the maker's range",
    "из ходовых размеров; сверьте с сортаментом завода",
)
_OUR_GROUPS = Text(
    "bars that can be lighter than the rest of their layer; the grouping is ours",
    "стержни, которые могут быть легче остальных в своём слое; группировка наша",
)
_ALBUM = Text(
    "the sections of this system are in its own album, which we do not hold; "
    "give each layer's profile to size it from our catalogue",
    "сечения этой системы даны в её альбоме, которого у нас нет; "
    "для подбора по нашему сортаменту задайте профиль каждого слоя",
)
_OF_TUBES = 'slab.system in kb.serial_systems or slab.system == "individual"'
_STIFFNESS = (
    "SF-2.170/span",
    "SF-2.170/bay",
    "SF-2.170/cranes",
    "SF-2.170/overhang",
    "SF-5.27b/static",
    "SF-5.27b/cranes",
)
_BENDING = ("SF-2.164/static", "SF-2.164/seismic")
_UNLESS_BROKEN = {"top": _STIFFNESS + _BENDING, "bottom": _STIFFNESS, "braces": ()}
_CATALOGUE = "kb.tube_range, kb.square_tube_range, kb.equal_angles, kb.i_beams, kb.channels, kb.hollow_corner"
_NEEDS = "needs_of(model, resistance, stock, service_checks, seismic_checks, slenderness_rule, dynamic_rule)"


def _is_open(member: str) -> str:
    keys = ("section", "tube", "angle", "i_beam", "area", "radius_of_gyration")
    return f"not ({' or '.join(f'given({member}.{key})' for key in keys)})"


def _sections(layer: str, is_listed: bool) -> tuple[Pick, ...]:
    """Of a layer, or of the entries of `sections` whose highest bars are in it."""
    member = "own_section" if is_listed else f"members.{layer}"
    profile = f"{member}.profile"
    when = _is_open(member) + (f' and section_use.bar_layer == "{layer}"' if is_listed else "")
    return tuple(
        Pick(
            "mark",
            f"sections.{{own_section}}.{key}" if is_listed else f"{member}.{key}",
            "SF-4.6/section" if is_listed else "SF-2.155/bars",
            among=f"offered(stock_of_profile({family}, {_CATALOGUE}))",
            at_least=f'section_needed({_NEEDS}, {"key(own_section)" if is_listed else 0}, "{layer}", '
            f"offered(stock_of_profile({family}, {_CATALOGUE})))",
            unless_broken=_UNLESS_BROKEN[layer],
            when=f"{when} and ({suits})",
            note=_OUR_RANGE,
        )
        for key, family, suits in (
            ("tube", '"tube"', f'{profile} == "tube" if given({profile}) else {_OF_TUBES}'),
            ("section", profile, f'given({profile}) and {profile} not in ["tube", "bent"]'),
        )
    )


def _joints(key: str, when: str) -> tuple[Pick, ...]:
    return (
        Pick(
            "detail",
            f"{key}.bolt",
            "SF-2.157",
            among="keys(kb.thread)",
            unless_broken=("SF-5.28/bolts",),
            when=when,
        ),
        Pick(
            "detail",
            f"{key}.screw_depth",
            "SF-2.159",
            value="ceil(least_screw_depth / (1*mm)) * (1*mm)",
            when=when,
        ),
        Pick(
            "detail",
            f"{key}.sleeve_length",
            "SF-2.161",
            value="ceil(least_sleeve / (1*mm)) * (1*mm)",
            when=when,
        ),
    )


_BY_LAYER = tuple(pick for layer in LAYERS for pick in _sections(layer, is_listed=False))
_BY_ENTRY = tuple(pick for layer in LAYERS for pick in _sections(layer, is_listed=True))
_GROUPS = Pick(
    "position",
    "sections",
    "SF-2.155/bars",
    value=f"lighter_groups({_NEEDS})",
    supposing=(Together(_BY_LAYER),),
    when=" and ".join(
        f"{_is_open(member)} and not given({member}.net_area) and (given({member}.profile) or {_OF_TUBES})"
        for member in (f"members.{layer}" for layer in LAYERS)
    ),
    note=_OUR_GROUPS,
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
        _GROUPS,
        Together(_BY_LAYER + _BY_ENTRY),
        Beyond("members", "SF-2.155/bars", _ALBUM, when=f"not ({_OF_TUBES})"),
        *(
            pick
            for layer in LAYERS
            for pick in _joints(
                f"members.{layer}", f'bar_group.bar_layer == "{layer}" and bar_group.section_position == 0'
            )
        ),
        *_joints("sections.{bar_group.section_position}", "bar_group.section_position > 0"),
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
    loads=("SF-4.6/steel", "SF-5.9/load", "SF-5.17"),
    calculations=(lighter_groups, needs_of, offered, section_needed, stock_of_profile),
)
