import math

import pytest

from grader.quantities.display import round_to, show_number, show_quantity, split_number
from grader.quantities.units import parse_unit


@pytest.mark.parametrize(
    ("value", "shown"),
    [
        (25.1327, "25.13"),
        (2.5, "2.5"),
        (0.0, "0"),
        (-0.0, "0"),
        (-15.456, "−15.46"),
        (6872.23, "6872"),
        (68181.8, "68\u202f180"),
        (999_949, "999\u202f900"),
        (999_999, "1\u00a0×\u00a010⁶"),
        (10_053_096, "10.05\u00a0×\u00a010⁶"),
        (0.0001234, "0.0001234"),
        (0.00001234, "12.34\u00a0×\u00a010⁻⁶"),
        (math.inf, "undefined"),
        (math.nan, "undefined"),
    ],
)
def test_numbers(value, shown):
    assert show_number(value) == shown


def test_digits_can_be_chosen():
    assert show_number(25.1327, 6) == "25.1327"
    assert split_number(-123_456_789, 2) == ("−120", 6)
    assert (round_to(25.1327), round_to(0.0012345678, 2)) == (25.13, 0.0012)


@pytest.mark.parametrize(
    ("value", "unit", "shown"),
    [
        (25_132_700, "kN*m", "25.13\u00a0kN·m"),
        (50.8, "inch", "2\u00a0in"),
        (math.pi / 6, "deg", "30°"),
        (0.85, "percent", "85\u00a0%"),
        (8, "1", "8"),
    ],
)
def test_quantities_are_shown_in_their_unit(value, unit, shown):
    assert show_quantity(value, parse_unit(unit)) == shown
