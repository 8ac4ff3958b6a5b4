"""A wrong mark is shown on the frame that has it."""

import normcheck
from normcheck.drawing.shapes import RED, Label
from normcheck.folders import example_file


def frames(name):
    drawings = normcheck.check(example_file(name)).drawings
    return {drawing.title: drawing for drawing in drawings if "frame" in drawing.title.lower()}


def test_a_sound_design_shows_only_its_ordinary_frame():
    assert list(frames("iis20-1-works.yaml")) == ["Ordinary transverse frame"]


def test_a_wrong_beam_of_the_end_frame_is_marked_there():
    drawn = frames("iis20-1-store-faulty.yaml")
    assert list(drawn) == ["Ordinary transverse frame", "End frame"]
    red = [
        shape.text for shape in drawn["End frame"].shapes if isinstance(shape, Label) and shape.colour == RED
    ]
    assert red.count("Б2-11 (Б2-19)") == 2
