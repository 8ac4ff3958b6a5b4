"""The plan and the moment diagrams."""

from harness import example
from normcheck import check, render

SCHOOL = "1.220.1-4m-school.yaml"


def page(name, changes=None):
    return render(check(example(name, changes)), "html")


def test_moments_are_drawn_for_both_directions():
    drawn = page(SCHOOL)
    assert "Moments from wind along X" in drawn and "Moments from wind along Y" in drawn
    assert ">34.4 tf·m</text>" in drawn


def test_no_moments_are_drawn_outside_the_method():
    assert "Moments from wind" not in page(SCHOOL, {"building.plan_shape": "other"})


def test_only_the_diaphragms_at_fault_are_marked():
    assert "✕ PF" not in page(SCHOOL)
    assert page("1.220.1-4m-clinic-faulty.yaml").count("✕ PF-04n") == 2
    assert page(SCHOOL, {"diaphragms.3.direction": "X", "diaphragms.3.frame": 3}).count("✕ PF-04m") == 3
