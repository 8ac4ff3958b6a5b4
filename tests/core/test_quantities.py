import pint
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pydantic import TypeAdapter, ValidationError

from normcheck.facts import fields
from normcheck.quantities.known_units import KNOWN_UNITS
from normcheck.quantities.marks import Mark
from normcheck.quantities.numbers import write_number


def read(field, typed):
    return TypeAdapter(getattr(fields, field)).validate_python(typed)


@pytest.mark.parametrize(
    ("field", "typed", "value"),
    [
        ("Pressure", "15 кПа", 15),
        ("Pressure", "1,5 тс/м²", 14.709975),
        ("Pressure", "1500 kgf/m2", 14.709975),
        ("Pressure", "1 500 кг/м^2", 14.709975),
        ("Pressure", "1\u00a0500KGF / M2", 14.709975),
        ("Pressure", "2,746 кПа", 2.746),
        ("Pressure", "0,125 MPa", 125),
        ("Pressure", "225 Н/мм2", 225000),
        ("Moment", "2 тс·м", 19.6133),
        ("Moment", "-2 kN m", -2),
        ("Mass", "5 тс", 5000),
        ("Length", 12, 12),
        ("Length", "12,6", 12.6),
        ("Length", "12600 мм", 12.6),
        ("Length", "12 м.", 12),
        ("Thickness", "0.8cm", 0.008),
        ("Temperature", "−25 °С", -25),
        ("Percentage", "25%", 0.25),
        ("Percentage", 0, 0),
        ("Factor", "2/3", 2 / 3),
        ("Count", "010", 10),
        ("Count", 8.0, 8),
    ],
)
def test_a_quantity_as_people_type_it(field, typed, value):
    assert read(field, typed) == pytest.approx(value, rel=1e-12)


@pytest.mark.parametrize(
    ("field", "typed", "cause"),
    [
        ("Pressure", 400, "needs its unit, such as “400 kPa” or “400 kgf/m²”"),
        ("Force", "10", "needs its unit"),
        ("Thickness", 8, "needs its unit"),
        ("Percentage", 25, "needs its unit"),
        ("Pressure", "400 kgf", "wrong unit"),
        ("Pressure", "400 psf", "unknown unit"),
        ("Pressure", "1,500 kgf/m2", "thousands or decimals"),
        ("Pressure", "1.500,5 kPa", "not a finite number"),
        ("Length", "12 6", "unknown unit|not a finite"),
        ("Length", -1, "greater than 0"),
        ("Length", 0, "greater than 0"),
        ("Length", float("nan"), "not a finite number"),
        ("Length", float("inf"), "not a finite number"),
        ("Length", "1e999", "too large"),
        ("Length", True, "not a finite number"),
        ("Length", [12], "single value"),
        ("Count", 2.5, "whole number"),
        ("Factor", "2 m", "plain number"),
        ("YesNo", "maybe", "yes or no"),
        ("YesNo", 1, "yes or no"),
        ("Region", "IX", "not one of"),
        ("Positions", [3, 3], "listed twice"),
        ("Positions", [0], "at least 1"),
    ],
)
def test_a_quantity_that_is_refused(field, typed, cause):
    with pytest.raises(ValidationError, match=cause):
        read(field, typed)


@pytest.mark.parametrize(
    ("field", "typed", "word"),
    [("Region", 2, "II"), ("Region", "iv", "IV"), ("Material", "Сталь", "steel"), ("YesNo", "Да", True)],
)
def test_a_word_as_people_type_it(field, typed, word):
    assert read(field, typed) == word


@settings(max_examples=300, derandomize=True, database=None, deadline=None)
@given(st.text("0123456789.,eE+-/ *^²%°mkNPaтсм", max_size=12))
def test_any_text_is_a_number_or_a_refusal(typed):
    try:
        assert read("Pressure", typed) >= 0
    except ValidationError as error:
        assert type(error.errors()[0]["ctx"]["error"]).__name__ == "Refusal"


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("C60", "С60"),
        ("c 52", "С52"),
        ("КДБ-6 — C8", "кдб6-с8"),
        ("MC2", "МС2"),
        ("К17 6 3", "K17–6–3"),
        ("E42", "Э42"),
    ],
)
def test_marks_that_match(first, second):
    assert Mark(first) == Mark(second)
    assert len({Mark(first), Mark(second)}) == 1


@pytest.mark.parametrize(
    ("first", "second"), [("К17-6", "К1-76"), ("С76", "С76к"), ("Б2", "B2"), ("С19", "С19С")]
)
def test_marks_that_differ(first, second):
    assert Mark(first) != Mark(second)


@pytest.mark.parametrize(
    ("number", "written"),
    [(72.0, "72"), (50.9251, "50,93"), (14640.4, "14640"), (-0.00125, "−0,00125"), (-0.0, "0")],
)
def test_numbers_are_written_as_engineers_write_them(number, written):
    assert write_number(number, "ru") == written


def test_the_sizes_of_units_agree_with_pint():
    registry = pint.UnitRegistry()
    for name, unit in KNOWN_UNITS.items():
        bases = (
            "*".join(f"{base}**{power}" for base, power in unit.powers.items()) if name != "degC" else name
        )
        assert registry.Quantity(1, name).m_as(bases) == pytest.approx(unit.size, rel=1e-12), name
