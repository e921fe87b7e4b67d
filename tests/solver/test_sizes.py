import pytest

from grader.solver.evaluate import evaluate
from grader.solver.parse import parse
from grader.solver.sizes import SERIES, SIXTEENTHS


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("core(24[mm])", 20.319),
        ("pitch(36[mm])", 4),
        ("stress_area(42[mm])", 1121),
        ("stress_area(10[mm])", 58.0),
        ("bolt(20.31[mm])", 24),
        ("bolt(20.33[mm])", 27),
        ("bolt(core(24[mm]))", 24),
        ("fine_bolt(18[mm])", 20),
        ("nominal_bolt(18[mm])", 18),
        ("nominal_bolt(18.1[mm])", 20),
    ],
)
def test_threads(text, value):
    assert evaluate(parse(text), {}) == pytest.approx(value, rel=2e-4)


def test_the_next_size_up():
    assert SERIES["shaft"].at_least(50.1) == 55
    assert SERIES["shaft"].at_least(50) == 50
    assert SERIES["wire"].at_least(3.3) == 3.658
    assert SIXTEENTHS.at_least(1.26 * 25.4) == pytest.approx(1.3125 * 25.4)
