"""Sizes and dimensions are checked against Pint in test_unit_words.py, with the units that are only typed."""

from fractions import Fraction

import pytest

from grader.quantities import units
from grader.quantities.units import ONE, Dimension, UnitError, course_unit, parse_unit


@pytest.mark.parametrize(
    ("name", "symbol"),
    [
        ("kN*m", "kN·m"),
        (" kN · m ", "kN·m"),
        ("mm**4", "mm⁴"),
        ("N/mm^2", "N/mm²"),
        ("s**-1", "s⁻¹"),
        ("lb*in", "lb·in"),
        ("deg/m", "°/m"),
        ("%", "%"),
    ],
)
def test_symbols(name, symbol):
    assert parse_unit(name).symbol == symbol


@pytest.mark.parametrize("name", ["", "1", " 1 "])
def test_a_pure_number(name):
    assert parse_unit(name) == ONE


@pytest.mark.parametrize("name", ["kN m", "*m", "N/", "mm**0", "mm**10", "mm2", "N/(mm)", "m*" * 30 + "m"])
def test_a_badly_written_unit_is_shown_the_notation(name):
    with pytest.raises(UnitError, match="write it like"):
        parse_unit(name)


@pytest.mark.parametrize("name", ["Nm", "mpa", "furlong"])
def test_an_unknown_unit_is_named(name):
    with pytest.raises(UnitError, match=f"unknown unit '{name}'"):
        parse_unit(name)


def test_dimensions_combine():
    assert units.POWER / units.SPEED == units.MOMENT
    assert Dimension(force=1) == units.STRESS * units.AREA
    assert units.AREA ** Fraction(1, 2) == units.LENGTH


def test_dimensions_as_phrases():
    assert str(units.AREA) == "an area"
    assert str(Dimension(length=1, time=-1)) == "a quantity in mm/s"


@pytest.mark.parametrize(
    ("dimension", "system", "angle", "symbol", "factor"),
    [
        (units.STRESS, "si", 0, "MPa", 1),
        (units.STRESS, "us", 0, "psi", 0.00689475729),
        (units.MOMENT, "si", -1, "N·mm/rad", 1),
        (units.MOMENT, "us", 0, "lb·in", 112.984829),
        (units.SPEED, "si", 0, "1/s", 1),
        (units.SPEED, "us", 1, "rad/s", 1),
        (units.NUMBER, "us", 0, "", 1),
        (Dimension(length=Fraction(1, 2)), "us", 0, "in^(1/2)", 25.4**0.5),
    ],
)
def test_course_units(dimension, system, angle, symbol, factor):
    unit = course_unit(dimension, system, angle)
    assert (unit.symbol, unit.factor) == (symbol, pytest.approx(factor))
