import pytest

from grader.quantities.reading import MAX_LENGTH


@pytest.mark.parametrize(
    ("text", "value"),
    [
        *[
            (text, 25.13)
            for text in ("２５．１３", "٢٥٫١٣", "۲۵.۱۳", "२५.१३", "২৫.১৩", "๒๕.๑๓", "𝟐𝟓.𝟏𝟑", "25。13")
        ],
        *[(f"25{hidden}.13{hidden}", 25.13) for hidden in "\u200b\u200c\u200d\u2060\ufeff\u200e\u00ad"],
        *[(f"{dash}15.46", -15.46) for dash in "-‐‑‒–—−﹣－"],
        *[(f"12{space}345.678", 12345.678) for space in " \u00a0\u202f\u2009\u2007\u3000\t"],
        *[(f"2.5{times}4", 10) for times in "*×xX·⋅∙•∗✕х＊"],
        *[(f"10{divide}4", 2.5) for divide in "/÷∕⁄／"],
        ("\n 25.13\r\n", 25.13),
        ("2✖\ufe0f3", 6),
        ("2.5ᴇ3", 2500),
        ("2.5ᴇ⁻3", 0.0025),
        ("⁻3", -3),
        ("10⁻3", 0.001),
        ("2⁵", 32),
        ("2⁻²", 0.25),
        ("2^²", 4),
        ("1¹⁄₂", 1.5),
        ("³/₁₆", 0.1875),
        ("（2＋3）×4", 20),
        ("𝜋/π", 1),
    ],
)
def test_pasted_characters(value_in, text, value):
    assert value_in(text) == pytest.approx(value)


@pytest.mark.parametrize("text", ["2²3", "2₁", "1①", "⒈5", "1½3", "2\x005", "\ud800", "5\u0301"])
def test_odd_digits_never_join_their_neighbours(refusal, text):
    assert refusal(text).isprintable()


@pytest.mark.parametrize(
    ("text", "field", "value"),
    [
        *[(f"2{mark}", "inch", 2) for mark in ('"', "”", "″", "''", "′′", "’’")],
        *[(f"2{mark}", "inch", 24) for mark in "'’′´`"],
        *[(f"30{mark}", "deg", 30) for mark in "°º˚"],
        *[(f"500 {micro}m", "mm", 0.5) for micro in "uµμ"],
        ("5 ㎜", "cm", 0.5),
        ("5 N/㎟", "MPa", 5),
        ("5 ㎫", "kPa", 5000),
        ("5 ｋＮ", "N", 5000),
    ],
)
def test_pasted_units(value_in, text, field, value):
    assert value_in(text, field) == pytest.approx(value)


def test_length_limit(value_in, refusal):
    assert value_in("0" * (MAX_LENGTH - 1) + "7") == 7
    assert f"{MAX_LENGTH} characters" in refusal("0" * MAX_LENGTH + "7")
