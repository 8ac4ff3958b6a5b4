"""The plan and the moment diagrams."""

import re

from harness import example
from normcheck import check, render
from normcheck.reports.figures import places_of

SCHOOL = "1.220.1-4m-school.yaml"


def page(name, changes=None):
    return render(check(example(name, changes)), "html", depth="full")


def test_moments_are_drawn_for_both_directions():
    drawn = page(SCHOOL)
    assert "Moments from wind along X" in drawn and "Moments from wind along Y" in drawn
    assert ">34.4 tf·m</text>" in drawn


def test_no_moments_are_drawn_outside_the_method():
    assert "Moments from wind" not in page(SCHOOL, {"building.plan_shape": "other"})


def test_only_the_diaphragms_at_fault_are_marked():
    def marked(provision, *design):
        places = places_of(check(example(*design)))
        return re.findall(
            r"D\d", "".join(place for (rule, _), place in places.items() if rule.startswith(provision))
        )

    assert marked("PF-04", SCHOOL) == []
    assert marked("PF-04n", "1.220.1-4m-clinic-faulty.yaml") == ["D1", "D2"]
    assert len(marked("PF-04m", SCHOOL, {"diaphragms.3.direction": "X", "diaphragms.3.frame": 3})) == 3
