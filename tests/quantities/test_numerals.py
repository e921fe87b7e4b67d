import pytest

MARKS = [None, ".", ","]


@pytest.mark.parametrize("mark", MARKS)
@pytest.mark.parametrize(
    ("value", "texts"),
    [
        (25132741, ["25,132,741", "25.132.741", "25 132 741", "25'132'741", "25’132’741", "25_132_741"]),
        (25132741, ["2,51,32,741", "2 51 32 741"]),
        (123456789, ["1,2345,6789"]),
        (1234.56, ["1,234.56", "1.234,56", "1 234,56", "1 234.56", "1'234.56", "1'234,56", "1234,56"]),
        (123456.5, ["1,23,456.5"]),
        (1234.567, ["1234,567", "1234.567", "1 234,567", "1,234.567", "1.234,567"]),
        (0.875, ["0,875", "0.875", ".875", ",875", "00.875"]),
        (25.13, ["25,13", "25.13", "025,130", "25.1300"]),
        (1.5, ["1,5", "1.5"]),
        (0.0000125, ["0.000 012 5", "0,000 012 5"]),
        (25, ["25.", "25,", "+25", "+ 25", "25.e0"]),
        (2500, ["2.5e3", "2.5E3", "2.5E+03", "2.5E 3", "2.5 e 3", "2,5e3", "2.5EE3", "2.5e(3)", "25000e-1"]),
        (2500, ["2.5 x 10^3", "2.5X10^3", "2.5*10**3", "2.5×10³", "2.5·10^(+3)", "2.5*10^{3}", "2.5 10^3"]),
        (2500, ["2,5.10^3", "2.5.10³", "2.5 * 10 ^ 3", "2.5(10^3)", "2.5(10)^3", "25·10^2", "2.5 thousand"]),
        (0.0025, ["2.5·10⁻³", "2.5 x 10^-3", "2.5e−3", "2.5 E -3", "2.5×10^(−3)", "2.5*10^ -3"]),
        (1.2e6, ["1.2 million", "12 lakhs"]),
    ],
)
def test_numbers_that_are_clear_in_any_course(value_in, value, texts, mark):
    for text in texts:
        assert value_in(text, decimal_mark=mark) == pytest.approx(value, rel=1e-12), text


@pytest.mark.parametrize(
    ("text", "mark", "value"),
    [("25,133", ".", 25133), ("25,133", ",", 25.133), ("25.133", None, 25.133), ("25.133", ".", 25.133)],
)
def test_the_course_settles_a_mark_before_three_digits(value_in, text, mark, value):
    assert value_in(text, decimal_mark=mark) == value


@pytest.mark.parametrize("text", ["25,133", "-25,133", "2*25,133", "25,133e3", "25,133.", "T = 25,133"])
def test_a_comma_before_three_digits_is_queried(refusal, text):
    assert "Type 25133 for the whole number, or 25.133 for the decimal" in refusal(text)


def test_a_point_before_three_digits_is_queried_in_a_comma_course(refusal):
    assert "Type 25133 for the whole number, or 25,133 for" in refusal("25.133", decimal_mark=",")


def test_a_power_of_ten_is_not_taken_for_a_group_of_decimals(value_in):
    assert value_in("2.513 10^7") == 25130000


@pytest.mark.parametrize("mark", MARKS)
@pytest.mark.parametrize(
    "text",
    [
        *["25..13", "25,,13", "1.2.3", "1,2,3", "12,34,56", "1,234,56", "1.234.56", "1,23.4", "1234,567,890"],
        *["0,123,456", "1,234.567,8", "25'13", "25 26", "25, 133", "25 1334", "1 23", ".", ",", "-", ""],
        *["2.5e", "e3", "2.5e3.5", "2.5e^3", "2.10^3", "1e999", "1e-999", "1e" + "9" * 150, "0x10j", "∞"],
    ],
)
def test_malformed_numbers(refusal, text, mark):
    assert refusal(text, decimal_mark=mark).endswith(".")
