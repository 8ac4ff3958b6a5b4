"""One small lattice as a SAF workbook and as IFC analytical members."""

import io

import xlsxwriter

from example_structures import lattice
from ifc_writer import Raw, Step, guid

NODES, BARS = lattice((4, 3))
NUMBERS = {node: number for number, node in enumerate(NODES, 1)}
TUBES = {tube: f"CS{number}" for number, tube in enumerate(dict.fromkeys(tube for *_, tube in BARS), 1)}
SUPPORTS = {1: "xyz", 4: "xz", 17: "z", 20: "z"}
LOADED = 10
"""The node at (6, 3) of the top chords."""


def saf_sheets():
    def held(axes):
        return ["Rigid" if axis in axes else "Free" for axis in "xyz"]

    return {
        "Model": [
            ["Name", "Покрытие"],
            ["Global coordinate system", "Z vertical"],
            ["System of units", "Metric"],
        ],
        "StructuralCrossSection": [
            ["Name", "Material", "Cross-section type", "Shape", "Parameters [mm]", "Profile", "A [m2]"],
            *(
                [name, "С245", "Parametric", "Pipe", f"{1000 * d:g}; {1000 * t:g}"]
                for (d, t), name in TUBES.items()
            ),
        ],
        "StructuralPointConnection": [
            ["Name", "Coordinate X [m]", "Coordinate Y [m]", "Coordinate Z [m]"],
            *([f"N{number}", *node] for node, number in NUMBERS.items()),
        ],
        "StructuralCurveMember": [
            ["Name", "Type", "Cross section", "Nodes", "Segments", "Behaviour in analysis", "Internal nodes"],
            *(
                [f"B{n}", "Purlin", TUBES[tube], f"N{NUMBERS[a]}; N{NUMBERS[b]}", "Line", "Axial force only"]
                for n, (a, b, tube) in enumerate(BARS, 1)
            ),
        ],
        "StructuralPointSupport": [
            ["Name", "Node", "ux", "uy", "uz", "fix", "fiy", "fiz"],
            *([f"Sn{node}", f"N{node}", *held(axes), *held("")] for node, axes in SUPPORTS.items()),
        ],
        "StructuralLoadCase": [
            ["Name", "Action type", "Load type", "Duration"],
            ["LC1", "Permanent", "Self weight"],
            ["LC2", "Variable", "Static", "Long"],
        ],
        "StructuralLoadCombination": [
            ["Name", "Category", "Load factor 1", "Multiplier 1", "Load case name 1"],
            ["CO1", "ULS (Ultimate Limit State)", 1.2, 1, "LC2"],
            ["CO2", "SLS (Serviceability Limit State)", 1.9, 1, "LC2"],
        ],
        "StructuralPointAction": [
            [
                "Name",
                "Direction",
                "Force action",
                "Reference node",
                "Value [kN]",
                "Load case",
                "Vector (X;Y;Z) [kN]",
            ],
            ["F1", "Z", "In node", f"N{LOADED}", -25, "LC2"],
        ],
    }


def workbook(sheets):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    return content.getvalue()


def analytical_ifc(style, member_type="PIN_JOINED_MEMBER"):
    step, is_new = Step(style), style.schema == "IFC4"

    def drawn(item, kind):
        return step.add(
            "ProductDefinitionShape",
            None,
            None,
            [step.shape("Reference", kind, [item], "TopologyRepresentation")],
        )

    def condition(axes):
        fixed, free = (Raw("IFCBOOLEAN(.T.)"), Raw("IFCBOOLEAN(.F.)")) if is_new else (-1.0, 0.0)
        return step.add(
            "BoundaryNodeCondition", None, *(fixed if axis in axes else free for axis in "xyzuvw")
        )

    vertices, connections = {node: step.add("VertexPoint", step.point(node)) for node in NODES}, {}
    for node, number in NUMBERS.items():
        held = condition(SUPPORTS[number]) if number in SUPPORTS else None
        shape = drawn(vertices[node], "Vertex")
        connections[node] = step.rooted(
            "StructuralPointConnection",
            f"N{number}",
            None,
            None,
            step.building,
            shape,
            held,
            *[None] * is_new,
        )
    by_tube = {}
    for number, (a, b, tube) in enumerate(BARS):
        shape, rest = (
            drawn(step.add("Edge", vertices[a], vertices[b]), "Edge"),
            [step.direction((0, 0, 1))] * is_new,
        )
        member = step.rooted(
            "StructuralCurveMember",
            f"B{number + 1}",
            None,
            None,
            step.building,
            shape,
            Raw(f".{member_type}."),
            *rest,
            id=guid(number),
        )
        by_tube.setdefault(tube, []).append(member)
        for end in (a, b):
            step.rooted("RelConnectsStructuralMember", None, None, member, connections[end], *[None] * 4)
    for (diameter, wall), members in by_tube.items():
        sizes = diameter / 2 * step.scale, wall * step.scale
        profile = step.add("CircleHollowProfileDef", Raw(".AREA."), "Труба", None, *sizes)
        if is_new:
            profiles = step.add(
                "MaterialProfileSet",
                None,
                None,
                [step.add("MaterialProfile", None, None, None, profile, None, None)],
                None,
            )
            step.rooted("RelAssociatesMaterial", None, None, members, profiles)
        else:
            described = step.add("GeneralProfileProperties", "Труба", profile, *[None] * 5)
            step.rooted("RelAssociatesProfileProperties", None, None, members, described, None, None)
    force = step.add("StructuralLoadSingleForce", None, None, None, -25000.0, None, None, None)
    action = step.rooted(
        "StructuralPointAction",
        "F1",
        None,
        None,
        None,
        None,
        force,
        Raw(".GLOBAL_COORDS."),
        Raw(".F."),
        *[None] * (not is_new),
    )
    step.rooted("RelConnectsStructuralActivity", None, None, connections[NODES[LOADED - 1]], action)
    case = step.rooted(
        "StructuralLoadGroup",
        "LC2",
        None,
        None,
        Raw(".LOAD_CASE."),
        Raw(".PERMANENT_G."),
        Raw(".DEAD_LOAD_G."),
        None,
        None,
    )
    step.rooted("RelAssignsToGroup", None, None, [action], None, case)
    return step.bytes()
