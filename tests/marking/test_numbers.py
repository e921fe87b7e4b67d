import math

import pytest

from grader import compare


@pytest.mark.parametrize(
    ("typed", "verdict"),
    [
        *[(typed, "correct") for typed in ("25", "25.25", "24.75", "25000 N m", "25e6 N*mm", "18439 lb-ft")],
        *[(typed, "wrong") for typed in ("25.2501", "24.7499", "25 N m", "0")],
        *[(typed, "unreadable") for typed in ("25 kN", "25,000", "nan", "1e999", "25 or 26", "1/0")],
        ("  ", "blank"),
    ],
)
def test_verdicts(typed, verdict):
    answer = compare(typed, expected=25, unit="kN*m", tolerance=0.01)
    assert (answer.verdict, answer.credit) == (verdict, verdict == "correct")


def test_the_tolerance_has_no_hidden_absolute_part():
    assert compare("0", 1e-12).verdict == compare("1e-15", 0).verdict == "wrong"
    assert compare("0.0 kN", 0, "N").verdict == "correct"


def test_an_absolute_tolerance_includes_its_bound():
    assert compare("0.3", 0, "inch", absolute=0.3).verdict == "correct"
    assert compare("7.62 mm", 0, "inch", absolute=0.3).verdict == "correct"
    assert compare("0.301", 0, "inch", absolute=0.3).verdict == "wrong"


def test_an_ambiguous_comma_is_settled_by_the_course_and_never_by_the_key():
    assert compare("25,133", 25.133).verdict == compare("25,133", 25133).verdict == "unreadable"
    assert compare("25,133", 25.133, decimal_mark=",").verdict == "correct"
    assert compare("25,133", 25.133, decimal_mark=".").verdict == "wrong"


@pytest.mark.parametrize(
    ("typed", "words"),
    [("-25", "sign"), ("25100", "power of ten"), ("-2.5", "sign and the power"), ("25.6", "more digits")],
)
def test_common_mistakes_are_named_without_the_number(typed, words):
    message = compare(typed, 25).message
    assert words in message
    assert not any(map(str.isdigit, message))


@pytest.mark.parametrize(("expected", "tolerance"), [(math.nan, 0.01), (1, -0.01), (1, math.nan)])
def test_a_senseless_key_or_tolerance_is_refused(expected, tolerance):
    with pytest.raises(ValueError, match="must be"):
        compare("1", expected, tolerance=tolerance)
