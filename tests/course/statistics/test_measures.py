import math
import statistics

import pytest

from grader.course.statistics.measures import Discrimination, discrimination_of, distribution_of
from grader.course.statistics.ratios import clusters, familiar


def test_a_distribution_agrees_with_the_standard_library():
    shares = [0, 0.099, 0.1, 0.57 / 1.9, 0.55, 21 / 30, 0.9, 1, 1.2]
    found = distribution_of(shares)
    assert found.bands == [2, 1, 0, 1, 0, 1, 0, 1, 0, 3]
    assert found.mean == pytest.approx(statistics.mean(shares))
    assert found.quartiles == pytest.approx(statistics.quantiles(shares, method="inclusive"))
    assert distribution_of([]) is None


def test_the_interval_is_fishers():
    # atanh 0.5 = 0.5493, and 1.96/√25 = 0.392: tanh 0.1573 and tanh 0.9413.
    assert Discrimination(28, 0.5).interval == pytest.approx((0.156, 0.736), abs=1e-3)


@pytest.mark.parametrize(
    ("students", "value", "reading"),
    [
        (28, 0.5, "separates"),
        (12, 0.5, "unclear"),
        (28, -0.5, "reversed"),
        (2000, 0.1, "weak"),
        (10, 1, "separates"),
    ],
)
def test_a_reading_allows_for_the_size_of_the_class(students, value, reading):
    assert Discrimination(students, value).reading == reading


def test_no_discrimination_without_enough_students_or_any_spread():
    assert discrimination_of([]).reading == discrimination_of([(n, n) for n in range(9)]).reading == "too few"
    assert discrimination_of([(1, n) for n in range(10)]).reading == "no spread"


@pytest.mark.parametrize(
    ("ratio", "name"),
    [
        (2.004, "2"),
        (0.5, "½"),
        (3.14, "π"),
        (1.414, "√2"),
        (9.8, "9.81"),
        (9.55, "60/(2π)"),
        (0.1047, "2π/60"),
        (-2, "−2"),
    ],
)
def test_a_familiar_ratio_is_named(ratio, name):
    assert familiar(ratio).name == name


def test_other_ratios_are_not_named():
    assert familiar(1.7) is familiar(2.05) is None
    assert "rounding" in familiar(1.02).cause


def test_clusters_keep_signs_apart_and_do_not_creep():
    ratios = [2, -2, 1.99, 0, math.nan, 2.01, -2.01, 2.04, 2.07, 2.1]
    assert clusters(ratios, 2)[0] == [0, 2, 5]
    assert [1, 6] in clusters(ratios, 9)
    assert sorted(row for rows in clusters(ratios, 9) for row in rows) == [0, 1, 2, 5, 6, 7, 8, 9]
