"""Drawings carry the remarks' numbers, name places by their axes, and keep their labels apart."""

import re
from functools import cache
from itertools import combinations

import pytest

from harness import example
from normcheck import check
from normcheck.drawing.axes import Axes, crossing
from normcheck.drawing.lettering import lettered
from normcheck.drawing.shapes import RED, Drawing, Label
from normcheck.folders import example_files
from normcheck.reports.figures import figures_of, places_of

FAULTY = [name for name in example_files() if "faulty" in name]


@cache
def checked(name):
    return check(example_files()[name], lang="ru")


def labels(drawing):
    return [shape for shape in drawing.shapes if isinstance(shape, Label)]


def overlaps(drawing):
    return [
        (first.text, second.text)
        for first, second in combinations(labels(drawing), 2)
        if (a := first.bounds) and (b := second.bounds)
        if a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]
    ]


def numbers_on(drawing):
    texts = [each.text for each in labels(drawing) if each.bold and each.colour == RED]
    runs = (run for text in texts for run in re.findall(r"(\d+)(?:–(\d+))?", text))
    return {number for first, last in runs for number in range(int(first), int(last or first) + 1)}


@pytest.mark.parametrize(
    ("x", "y", "place"),
    [
        ((6, 12), 0, "по оси А, в осях 2–3"),
        (12, (0, 48), "по оси 3, в осях А–В"),
        ((1, 7), 30, "в осях 1–3 / Б–В"),
        (-2, 24, "за осью 1, по оси Б"),
        (3, (49, 51), "за осью В, в осях 1–2"),
    ],
)
def test_a_place_is_named_by_the_axes_that_hold_it(x, y, place):
    numbered, letters = Axes([0, 6, 12], "ru", lettered=False), Axes([0, 24, 48], "ru", lettered=True)
    assert crossing(numbered.locate(x), letters.locate(y)) == place


def test_axes_skip_the_letters_that_look_like_digits():
    assert [Axes([], "ru", lettered=True).name(index) for index in (6, 7, 22)] == ["Ж", "И", "АА"]


def test_crowded_labels_and_numbers_are_moved_apart_and_none_is_lost():
    drawing = Drawing("", 300, 300, [Label((150, 150), f"К{number}") for number in range(20)])
    for number in range(1, 6):
        drawing.flag((150, 150 + number), [("rule", str(number))])
    made = lettered(drawing, {("rule", str(number)): number for number in range(1, 5)})
    assert overlaps(drawing) and not overlaps(made)
    assert (len(labels(made)), numbers_on(made)) == (24, {1, 2, 3, 4})


@pytest.mark.parametrize("name", FAULTY)
def test_a_remark_with_a_place_has_its_number_on_a_drawing_and_no_label_covers_another(name):
    report = checked(name)
    figures = figures_of(report)
    placed = {number for key, number in report.remark_numbers.items() if key in places_of(report)}
    assert placed and placed <= set().union(*map(numbers_on, figures))
    assert not [pair for figure in figures for pair in overlaps(figure)]


def test_a_later_blocks_bays_are_named_by_the_axes_of_the_whole_building():
    # The first block is six bays long, so the second begins on axis 7.
    report = check(example("ke-01-56-warehouse.yaml", {"blocks.2.braced_bays.middle": [1]}))
    assert places_of(report)["KE-S6a/middle", "blocks.2/rows.middle"] == "on axis B, between axes 7–8"


def test_a_space_frame_is_shown_whole_and_cut_and_its_worst_brace_is_found_at_a_column():
    report = checked("space-frames-market-faulty.yaml")
    assert [drawing.title.split()[0] for drawing in report.drawings[:2]] == ["Аксонометрия", "Разрез"]
    place = places_of(report)["SF-2.155/bars", "design"]
    assert re.fullmatch(r"стержень \d+ у пересечения осей [12]/[АБ]", place)
