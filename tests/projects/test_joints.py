"""Each series' joint rule takes the neighbour's sway."""

import pytest

from harness import example
from normcheck import InputError, check
from project_samples import ANNEX, COLUMNS, END_SWAY, ROOF, SIDE_SWAY, adjoining, finding, hall, part, works

KE, MF, SF = "KE-S6c/neighbour", "MF-8f/neighbour", "SF-2.137/neighbour"
LIMP = {"seismic.longitudinal.flexibility": "2 mm/tf"}
"""β stays at 0.6, so the sway is 103 × 0.6 × 2 = 123.6 mm."""


def mm(width):
    return f"{width:.9f} mm"


@pytest.mark.parametrize(
    ("faces", "needed"), [(("end", "end"), 2 * END_SWAY), (("end", "side"), END_SWAY + SIDE_SWAY)]
)
@pytest.mark.parametrize(("spare", "status"), [(0, "pass"), (-0.01, "fail")])
def test_two_blocks_of_columns(faces, needed, spare, status):
    report = check(adjoining(part("columns"), part("columns"), mm(needed + spare), faces))
    assert [finding(report, KE, n).status for n in (1, 2)] == [status, status]


def test_the_frames_rule_takes_the_columns_sway():
    assert finding(check(adjoining(part("annex"), part("columns"))), MF).status == "pass"
    found = finding(check(adjoining(part("annex"), part("columns", LIMP))), MF)
    assert found.status == "fail" and "123.6 mm" in found.working


@pytest.mark.parametrize(
    ("share", "status"), [(0.69, "fail"), (0.71, "undecided"), (1.11, "undecided"), (1.13, "pass")]
)
def test_the_error_of_the_neighbours_model_crosses_the_joint(share, status):
    """Our model of ИИС20-1 errs by 0.70 to 1.12 along the building."""
    sway = (
        finding(check(adjoining(part("annex"), part("columns"))), "MF-8f/blocks").values["joint_sway"].value
    )
    found = finding(check(adjoining(part("annex"), part("columns"), mm(END_SWAY + share * 1000 * sway))), KE)
    assert (found.status, found.ours) == (status, True)


def test_a_stated_sway_above_ours_is_the_one_offered():
    annex = part("annex", {"joint": {"width": "150 mm", "sways": ["140 mm", "20 mm"]}})
    assert finding(check(adjoining(annex, part("columns"))), KE).status == "fail"


@pytest.mark.parametrize(
    ("design", "rule"),
    [
        (
            lambda sway: hall({"seismic_joint.width": "150 mm", "seismic_joint.neighbour_sway": sway}),
            "SF-2.137",
        ),
        (lambda sway: part("annex", {"joint": {"width": "150 mm", "sways": ["25 mm", sway]}}), "MF-8f"),
    ],
)
def test_a_claimed_sway_of_the_neighbour_does_not_outrank_the_computed_one(design, rule):
    understated = check(adjoining(design("5 mm"), part("columns", LIMP)))
    assert finding(understated, f"{rule}/neighbour-claim").status == "undecided"
    assert finding(understated, f"{rule}/neighbour").status == "fail"
    assert (
        finding(check(adjoining(design(mm(END_SWAY)), part("columns"))), f"{rule}/neighbour-claim").status
        == "pass"
    )


@pytest.mark.parametrize(("spare", "status"), [(0.01, "pass"), (-0.01, "fail")])
def test_a_space_frame_adds_tilt_and_margin(spare, status):
    """Clause 2.137: both sways, the tilt of 5 mm, and 2 cm."""
    alone = check(hall({"seismic_joint.width": "1 m", "seismic_joint.neighbour_sway": "0 mm"}))
    closing = finding(alone, "SF-2.137/width").values["closing"]
    assert closing.unit == "m"
    report = check(adjoining(hall(), part("columns", LIMP), mm(1000 * closing.value + 123.6 + 20 + spare)))
    assert finding(report, SF).status == status
    assert not [key for each in report.needed if "seismic_joint" in (key := each.key)]


def test_a_space_frame_outside_a_seismic_region_has_no_sway_to_offer():
    calm = {"site.seismicity": 6}
    report = check(adjoining(hall(calm), hall(calm)))
    assert [finding(report, SF, n).status for n in (1, 2)] == ["not_applicable"] * 2


def test_a_space_frame_that_denies_its_joint():
    report = check(adjoining(hall({"building.seismic_joints": False}), part("columns")))
    assert finding(report, "SF-2.137/declared").status == "fail"


@pytest.mark.parametrize(
    ("design", "rule"),
    [
        (part("columns", {"details.seismic_joint": "60 mm"}), "KE-S6c"),
        (part("annex", {"joint.width": "120 mm"}), "MF-8f"),
        (hall({"seismic_joint.width": "60 mm"}), "SF-2.137"),
    ],
)
def test_one_joint_has_one_width(design, rule):
    assert finding(check(adjoining(design, part("columns"))), f"{rule}/same-width", 1).status == "fail"


@pytest.mark.parametrize(
    "neighbour", [part("columns", unset=["seismic"]), part("roof"), example("1.220.1-4m-school.yaml")]
)
def test_a_sway_that_cannot_be_had_is_said(neighbour):
    report = check(adjoining(part("annex"), neighbour, "900 mm"))
    found = finding(report, MF)
    assert found.status == "undecided" and "cannot be had for part 2" in found.reason
    assert found in report.remarks and "paper" not in found.remedy


def test_a_joint_too_narrow_for_one_sway_fails_without_the_other():
    assert finding(check(adjoining(part("columns"), part("roof"), "17 mm")), KE).status == "fail"
    assert finding(check(adjoining(part("annex"), part("roof"), "99 mm")), MF).status == "fail"


def test_a_joint_that_no_series_rules_on():
    assert finding(check(adjoining(part("roof"), part("roof"))), "PR-3").status == "undecided"


@pytest.mark.parametrize(
    ("key", "asked"),
    [
        ("joints.1.width", "joints.1.width"),
        ("joints.1.faces", "joints.1.faces"),
        ("parts.1.seismic.longitudinal.flexibility", "parts.1.seismic.longitudinal.flexibility"),
    ],
)
def test_what_the_joint_lacks_is_asked_by_its_key_in_the_project(key, asked):
    report = check(works(unset=[key]))
    assert [finding(report, rule).missing for rule in (KE, MF)] == [[asked], [asked]]
    assert [each.key for each in report.needed] == [asked]
    assert report.verdict == "incomplete"


def test_a_joint_with_the_roof_is_a_joint_with_its_columns():
    report = check(works({"joints.1.between": [ROOF, ANNEX], "joints.1.width": "20 mm"}))
    assert finding(report, KE).status == finding(report, MF).status == "fail"
    assert COLUMNS in finding(report, MF).subject_title


def test_an_end_at_a_joint_needs_the_frames_of_a_joint():
    keys = {
        faces: check(works({"joints.1.faces": list(faces)}, ["parts.3.marks.joint"])).needed
        for faces in (("end", "end"), ("end", "side"))
    }
    assert [each.key for each in keys["end", "end"]] == ["parts.3.marks.joint"]
    assert keys["end", "side"] == []


def test_a_parts_own_joints_are_still_checked():
    frames = example("iis20-1-works.yaml", {"joint.width": "60 mm"})
    assert finding(check(adjoining(frames, part("columns"))), "MF-8f/least").status == "fail"


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"joints.1.between": [COLUMNS, "Склад"]}, "joints.1.between.2: there is no part “Склад”"),
        ({"joints.1.between": [COLUMNS, 1]}, "two different parts"),
        ({"joints.1.between": [COLUMNS, ROOF]}, "stand one on the other"),
        ({"joints.1.width": 150}, "joints.1.width"),
        ({"supports": [{"roof": 2, "columns": 1}, {"roof": 1, "columns": 2}]}, "already linked"),
        ({"parts.3.junctions": []}, "parts.3.junctions: unknown key"),
    ],
)
def test_a_link_that_makes_no_sense_is_refused(changes, said):
    with pytest.raises(InputError, match=said):
        check(works(changes))
