"""A design that names its model is held against it, and its remarks go back as BCF."""

import io
import zipfile
from dataclasses import replace
from xml.etree import ElementTree

import numpy as np
import pytest
import yaml
from typer.testing import CliRunner

import normcheck
from calculation_models import saf_sheets, workbook
from example_structures import (
    columns_hall,
    example,
    frame_on_piles,
    lattice,
    solid_lattice,
    steel_roof,
    storeyed_frame,
)
from ifc_writer import STYLES, Structure, Style, guid, ifc
from normcheck.api import Checker
from normcheck.cli.app import app
from normcheck.loading.design import load_bytes
from normcheck.queries.importing import import_model
from normcheck.reports.bcf import write_bcf

HALL = columns_hall(example("ke-01-56-warehouse"))


def checked(design, model, name="model.ifc", language="en"):
    content = yaml.safe_dump(design | {"model_file": name}).encode()
    return Checker(language).report(load_bytes(content, "design.yaml", beside={name: model}))


def differences(report):
    return {f.subject_title: f.found for f in report.having("undecided") if f.provision == "BIM-1"}


def topics(report):
    archive = zipfile.ZipFile(io.BytesIO(write_bcf(report)))
    found = {}
    for folder in (name.partition("/")[0] for name in archive.namelist() if name.endswith("markup.bcf")):
        markup = ElementTree.fromstring(archive.read(f"{folder}/markup.bcf"))
        assert markup.find("Topic").get("Guid") == folder
        view = markup.findtext("Viewpoints/Viewpoint")
        found[markup.findtext("Topic/Title")] = (
            markup,
            view and ElementTree.fromstring(archive.read(f"{folder}/{view}")),
        )
    return found


def selected(view):
    return {component.get("IfcGuid") for component in view.iterfind("Components/Selection/Component")}


@pytest.mark.parametrize(
    ("name", "build", "style"),
    [
        ("ke-01-56-warehouse", columns_hall, "mapped"),
        ("1.460.3-15-shop", steel_roof, "plain"),
        ("iis20-1-store-faulty", storeyed_frame, "mapped"),
        ("1.220.1-4m-hostel", frame_on_piles, "meshed"),
        ("space-frames-sports-hall", lambda _: solid_lattice(lattice()[1]), "mapped"),
    ],
)
def test_a_design_that_agrees_with_its_model_keeps_its_verdict(name, build, style):
    design = example(name)
    report = checked(design, ifc(build(design), STYLES[style]))
    assert differences(report) == {}
    assert [f.status for f in report.findings if f.rule == "BIM-1/compared"] == ["pass"]
    assert report.verdict == normcheck.check(design).verdict


def test_without_a_model_there_are_no_such_findings():
    assert not [f for f in normcheck.check(example("ke-01-56-warehouse")).findings if "BIM" in f.rule]


def test_each_difference_is_a_finding_that_bars_a_pass():
    built = example("ke-01-56-warehouse")
    built["building"] |= {"spans": [24, 30], "height": 12.6}
    built["blocks"][0]["braced_bays"]["edge"] = [1]
    built["blocks"].append(built["blocks"][1])
    built["rows"]["middle"]["lower_brace"] = "С51"
    report = checked(example("ke-01-56-warehouse"), ifc(columns_hall(built)))
    assert report.verdict == "incomplete"
    found = differences(report)
    assert len(found) == 5
    assert "24 m, 24 m" in found["building › spans"] and "24 m, 30 m" in found["building › spans"]
    assert "С50" in found["column rows › middle row › lower brace"]


@pytest.mark.parametrize(("top", "count"), [(10.81, 0), (10.815, 1)])
def test_sizes_agree_to_a_centimetre(top, count):
    built = example("ke-01-56-warehouse")
    built["building"]["height"] = top
    assert len(differences(checked(example("ke-01-56-warehouse"), ifc(columns_hall(built))))) == count


def test_one_wrong_column_is_found_and_is_its_topic_s_only_element():
    parts = [replace(part, mark="КДБ7") if number == 2 else part for number, part in enumerate(HALL.parts)]
    report = checked(example("ke-01-56-warehouse"), ifc(replace(HALL, parts=parts), STYLES["fabricator"]))
    ((markup, view),) = topics(report).values()
    assert selected(view) == {guid(2)}
    assert "КДБ7" in markup.findtext("Topic/Description")
    eye, way, up = (
        np.array([float(each.text) for each in view.find(f"PerspectiveCamera/Camera{name}")])
        for name in ("ViewPoint", "Direction", "UpVector")
    )
    cos, sin = np.cos(np.radians(217)), np.sin(np.radians(217))
    centre = np.array([-5_000 + 12 * cos - 0.25 * sin, 6_200_000 + 12 * sin + 0.25 * cos, (10.8 - 1.35) / 2])
    assert (centre - eye) / np.linalg.norm(centre - eye) == pytest.approx(way, abs=1e-4)
    assert (way @ up, up[2] > 0) == (pytest.approx(0, abs=1e-5), True)


def test_without_labelled_axes_bays_may_be_counted_from_either_end():
    built = example("ke-01-56-warehouse")
    built["blocks"] = [
        {"length": 60, "braced_bays": {"edge": [3], "middle": [3]}},
        {"length": 72, "braced_bays": {"edge": [3], "middle": [3]}},
    ]
    design, structure = example("ke-01-56-warehouse"), columns_hall(built)
    assert differences(checked(design, ifc(structure, Style(grid="none")))) == {}
    assert "blocks 1 › block length" in differences(checked(design, ifc(structure)))


def test_what_the_model_does_not_show_goes_on_the_checklist():
    bare = replace(HALL, parts=[part for part in HALL.parts if part.kind != "Member"])
    report = checked(example("ke-01-56-warehouse"), ifc(bare))
    (item,) = [f for f in report.having("manual") if f.provision == "BIM-2"]
    assert report.verdict == "pass"
    assert "lower brace" in item.note and "not drawn" in item.note


def test_a_column_that_is_absent_or_too_tall_does_not_go_unnoticed():
    def is_chosen(part):
        return part.mark == "КДБ9" and part.start[0] == 12

    design = example("ke-01-56-warehouse")
    report = checked(design, ifc(replace(HALL, parts=[part for part in HALL.parts if not is_chosen(part)])))
    assert "absent from the rows Б" in next(f.note for f in report.having("manual") if f.rule == "BIM-2")
    parts = [replace(part, end=(12, 24, 12.6)) if is_chosen(part) else part for part in HALL.parts]
    (height,) = differences(checked(design, ifc(replace(HALL, parts=parts)))).values()
    assert "12.6 m" in height


def test_a_model_with_nothing_to_compare_is_no_agreement():
    report = checked(example("ke-01-56-warehouse"), ifc(Structure()))
    assert [f.rule for f in report.remarks] == ["BIM-1/compared"]


def test_a_lattice_is_compared_bar_for_bar():
    design, (_, bars) = example("space-frames-sports-hall"), lattice()
    thin = [*bars[:-1], (*bars[-1][:2], (0.06, 0.003))]
    report = checked(design, ifc(solid_lattice(thin), STYLES["mapped"]))
    assert [selected(view) for title, (_, view) in topics(report).items() if "BIM-1" in title] == [
        {guid(511)}
    ]
    assert (
        "not found: 1" in differences(checked(design, ifc(solid_lattice(bars[:-1]))))["bars of the lattice"]
    )
    (depth,) = differences(checked(design, ifc(solid_lattice(lattice(depth=1.5)[1])))).values()
    assert "2.12 m" in depth and "1.5 m" in depth


def test_supports_are_compared_with_a_calculation_model():
    model = workbook(saf_sheets())
    design = import_model(model, "roof.xlsx").design
    assert differences(checked(design, model, "roof.xlsx")) == {}
    design["nodes"][9]["support"] = "z"
    assert list(differences(checked(design, model, "roof.xlsx"))) == ["supports"]


def test_a_remark_of_the_series_points_at_the_elements_that_it_is_about():
    design = example("ke-01-56-warehouse")
    design["rows"]["middle"]["lower_brace"] = "С51"
    structure = columns_hall(design)
    report = checked(design, ifc(structure))
    found = topics(report)
    assert [title.partition(".")[0] for title in found] == [str(n) for n in report.remark_numbers.values()]
    wrong = {guid(n) for n, part in enumerate(structure.parts) if part.mark == "С51"}
    assert found and all(selected(view) == wrong for _, view in found.values())


def test_an_overloaded_bar_is_its_topic_s_element():
    design, (_, bars) = example("space-frames-sports-hall"), lattice()
    design["members"]["braces"]["tube"] = "48x3 mm"
    bars = [(a, b, (0.048, 0.003) if a[2] != b[2] else tube) for a, b, tube in bars]
    braces = {guid(n) for n, (a, b, _) in enumerate(bars) if a[2] != b[2]}
    views = [view for _, view in topics(checked(design, ifc(solid_lattice(bars)))).values()]
    assert any(len(selected(view)) == 1 and selected(view) <= braces for view in views)


def test_without_a_model_topics_have_no_viewpoints_and_text_stays_text():
    design = example("ke-01-56-workshop-faulty") | {"name": "<Цех> & \x07"}
    del design["loads"]["roof"]
    report = normcheck.check(design, lang="ru")
    found = topics(report)
    assert len(found) == len(report.remarks) + 1
    assert all(view is None for _, view in found.values())
    project = ElementTree.fromstring(zipfile.ZipFile(io.BytesIO(write_bcf(report))).read("project.bcfp"))
    assert project.findtext("Project/Name").startswith("<Цех> &")


@pytest.fixture
def folder(tmp_path):
    design = example("ke-01-56-warehouse") | {"model_file": "model.ifc"}
    parts = [replace(part, mark="КДБ7") if number == 2 else part for number, part in enumerate(HALL.parts)]
    (tmp_path / "model.ifc").write_bytes(ifc(replace(HALL, parts=parts)))
    (tmp_path / "design.yaml").write_text(yaml.safe_dump(design))
    return tmp_path


def run(*arguments):
    return CliRunner().invoke(app, [*map(str, arguments), "--lang", "en"])


def test_a_summary_and_a_project_count_the_differences_too(folder):
    result = run("check", folder, "--format", "csv")
    assert (result.exit_code, "BIM-1" in result.stdout) == (3, True)
    (folder / "project.yaml").write_text("parts: [design.yaml]")
    report = normcheck.check(folder / "project.yaml")
    assert [selected(view) for title, (_, view) in topics(report).items() if "BIM-1" in title] == [{guid(2)}]
    assert run("check", folder / "design.yaml", "-o", folder / "remarks.bcf").exit_code == 3
    assert "bcf.version" in zipfile.ZipFile(folder / "remarks.bcf").namelist()


def test_what_is_selected_is_held_against_the_model(folder):
    design = example("ke-01-56-warehouse") | {"model_file": "model.ifc"}
    del design["rows"]["middle"]["lower_brace"]
    (folder / "design.yaml").write_text(yaml.safe_dump(design))
    parts = [replace(part, mark="С51") if part.mark == "С50" else part for part in HALL.parts]
    (folder / "model.ifc").write_bytes(ifc(replace(HALL, parts=parts)))
    result = normcheck.select(folder / "design.yaml")
    assert (result.design["model_file"], result.design["rows"]["middle"]["lower_brace"]) == (
        "model.ifc",
        "С50",
    )
    assert "column rows › middle row › lower brace" in differences(result.report)


def test_a_decision_on_a_difference_lapses_when_the_model_changes(folder):
    design = folder / "design.yaml"
    entry = {
        "rule": "BIM-1/difference",
        "subject": "model_differences.1",
        "outcome": "confirmed",
        "author": "А",
        "reason": "Б",
    }
    run("review", design, "-o", folder / "review.yaml")
    review = yaml.safe_load((folder / "review.yaml").read_text(encoding="utf-8"))
    (item,) = [each for each in review["decisions"] if each["rule"] == entry["rule"]]
    (folder / "review.yaml").write_text(
        yaml.safe_dump(review | {"decisions": [entry | {k: item[k] for k in ("subject", "grounds")}]})
    )
    assert normcheck.check(design, review=folder / "review.yaml").verdict == "pass"
    (folder / "model.ifc").write_bytes((folder / "model.ifc").read_bytes().replace(b"\\X0\\7", b"\\X0\\8"))
    assert normcheck.check(design, review=folder / "review.yaml").verdict == "incomplete"


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("../model.ifc", "outside the design's folder"),
        ("other.ifc", "there is no file"),
        ("model.rvt", "IFC file or a SAF"),
    ],
)
def test_the_model_lies_in_the_design_s_folder(folder, name, said):
    (folder / "design.yaml").write_text(f"series: ke-01-56\nmodel_file: {name}")
    with pytest.raises(normcheck.InputError, match=f"design.yaml:2: model_file: .*{said}"):
        normcheck.check(folder / "design.yaml")
    with pytest.raises(normcheck.InputError, match="sent on its own"):
        normcheck.check({"series": "ke-01-56", "model_file": "model.ifc"})


def test_import_names_the_model_only_where_the_check_can_read_it(folder):
    assert run("import", folder / "model.ifc", "-o", folder / "draft.yaml").exit_code == 0
    assert "BIM-1/compared" in [f.rule for f in normcheck.check(folder / "draft.yaml").having("pass")]
    result = run("import", folder / "model.ifc", "-o", folder / "other" / "draft.json")
    assert "model_file: model.ifc" in result.stderr
    assert normcheck.check(folder / "other" / "draft.json").verdict == "incomplete"
    assert "normcheck import" in run("check", folder / "model.ifc").stderr


def test_a_part_of_a_building_is_held_against_its_model_too():
    part = example("ke-01-56-warehouse") | {"model_file": "model.ifc"}
    part["building"] = part["building"] | {"height": 12.6}
    checker, content = Checker(), yaml.safe_dump({"parts": [part]}).encode()
    report = checker.report(checker.uploaded(content, "p.yaml", {"model.ifc": ifc(HALL, Style())}))
    assert differences(report)
    assert any(view is not None and selected(view) for _, view in topics(report).values())
