"""Buildings of several parts, made from the shipped examples."""

from harness import changed, example
from normcheck.files.reader import read_file
from normcheck.folders import data_folder

FOLDER = data_folder("examples") / "projects"
COLUMNS, ROOF, ANNEX = "Колонны", "Покрытие", "Пристройка"
END_SWAY = 103 * 0.6 * 0.28125
"""Of the example's columns, in mm: (1880 + 3/8 × 480) × 0.05 β tf, at the least β, times the flexibility."""
SIDE_SWAY = 103 * 0.45 / (2000 * 0.00016) ** 0.5 * 0.16


def part(name, changes=None, unset=()):
    return changed(read_file(FOLDER / f"works-{name}.yaml").data, changes, unset)


def works(changes=None, unset=()):
    """The example, with its parts written in."""
    project = read_file(FOLDER / "works.yaml").data | {
        "parts": [part(n) for n in ("columns", "roof", "annex")]
    }
    return changed(project, changes, unset)


def shop(changes=None, unset=()):
    """Its roof and columns alone."""
    of_the_annex = ("site.winter_temperature", "site.collapsible_soil")
    return changed(works(unset=["joints", "parts.3", *of_the_annex]), changes, unset)


def adjoining(first, second, width="150 mm", faces=("end", "end"), **site):
    joint = {"between": ["A", "B"], "width": width, "faces": faces and list(faces)}
    return {
        "site": {"seismicity": 8, "wind_region": "III", "snow_region": "II"} | site,
        "parts": [first | {"name": "A"}, second | {"name": "B"}],
        "joints": [joint],
    }


def hall(changes=None, unset=()):
    joint = {"tilt": "5 mm", "full_height": True, "is_settlement_joint": False}
    own = {"building.seismic_joints": True, "seismic_joint": joint}
    given = example("space-frames-sports-hall.yaml", own, ["site.wind_region", "site.snow_region"])
    return changed(given, changes, unset)


def finding(report, rule, part=None):
    (found,) = (f for f in report.findings if f.rule == rule and (part is None or f.part == part))
    return found
