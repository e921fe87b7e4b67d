import math
import re
from collections import Counter
from dataclasses import replace
from xml.etree import ElementTree

import pytest

from grader.figures import FigureError, draw, figure_names, figure_summary
from tests.figures.samples import CASES, sample


def usual(name, *, solved=False):
    return sample(*CASES[name][0], solved=solved)


def labels(figure):
    return ["".join(text.itertext()) for text in ElementTree.fromstring(figure.svg).findall(".//{*}text")]


def paper_outlines(figure):
    paths = ElementTree.fromstring(figure.svg).findall(".//{*}path")
    return [path.get("d") for path in paths if path.get("class") == "paper-fill"]


def nuts(figure):
    """The centres of the regular hexagons."""
    centres = []
    for outline in paper_outlines(figure):
        numbers = [float(number) for number in re.findall(r"-?[\d.]+", outline)]
        corners = list(zip(numbers[::2], numbers[1::2], strict=True)) if "a" not in outline else []
        if len(corners) == 6:
            centre = (sum(numbers[::2]) / 6, sum(numbers[1::2]) / 6)
            radii = [math.dist(corner, centre) for corner in corners]
            centres += [centre] if max(radii) - min(radii) < 0.3 else []
    return centres


def test_every_figure_says_what_it_shows():
    assert set(CASES) <= set(figure_names())
    assert [name for name in figure_names() if not figure_summary(name).endswith(".")] == []


def test_an_unknown_name_is_refused():
    with pytest.raises(FigureError, match="no figure named 'gearbox'"):
        draw("gearbox", sample(""))


@pytest.mark.parametrize("n", [3, 4, 7, 10, 16])
@pytest.mark.parametrize(
    ("name", "givens"),
    [
        ("bolt-coupling-capacity", "d=20 mm, D=400 mm"),
        ("pillar-crane-bolts", "W=100 kN, e=5 m, D=2 m, Dp=1.6 m"),
        ("flanged-bearing-bolts", "W=400 kN, L=250 mm, D=650 mm, Dp=500 mm"),
    ],
)
def test_every_bolt_is_drawn(name, givens, n):
    assert len(nuts(draw(name, sample(f"{givens}, n={n}")))) == n


def test_two_circles_are_in_proportion():
    centres = nuts(draw("bolt-coupling-two-circles", sample("n1=8, D1=400 mm, n2=6, D2=300 mm, d=10 mm")))
    middle = [sum(axis) / len(centres) for axis in zip(*centres, strict=True)]
    radii = [math.dist(centre, middle) for centre in centres]
    assert Counter(round(radius / max(radii), 2) for radius in radii) == {1: 8, 0.75: 6}


def test_the_bolts_to_be_counted_appear_only_in_the_solution():
    name = "bolt-coupling-bolt-count"
    assert len(nuts(draw(name, usual(name)))) == 6
    assert len(nuts(draw(name, usual(name, solved=True)))) == 6 + 12


@pytest.mark.parametrize(
    ("name", "added"),
    [
        ("rivet-group-unsymmetric", "x¯ = 32 mm"),
        ("rivet-group-eccentric", "Fmax"),
        ("knuckle-joint-design", "t1 = 40 mm"),
        ("knuckle-pin-bending", "M = 2219 N·m"),
    ],
)
def test_the_solution_adds_what_was_found(name, added):
    assert added not in labels(draw(name, usual(name)))
    assert added in labels(draw(name, usual(name, solved=True)))


@pytest.mark.parametrize("name", CASES)
def test_drawing_and_text_alternative_both_give_every_datum(name):
    data = usual(name)
    figure = draw(name, data)
    for shown in data.shown.values():
        assert shown in figure.alt
        assert any(shown in label for label in labels(figure))
    assert not set(figure.alt) & set("$\\{}")


@pytest.mark.parametrize("name", CASES)
def test_a_missing_given_is_named(name):
    data = usual(name)
    for missing in data.values:
        values = {key: value for key, value in data.values.items() if key != missing}
        with pytest.raises(FigureError, match=f"'{missing}'"):
            draw(name, replace(data, values=values))


@pytest.mark.parametrize("name", CASES)
@pytest.mark.parametrize("value", [0, -5, math.nan, math.inf])
def test_an_impossible_given_is_named(name, value):
    data = usual(name)
    for key in data.values:
        with pytest.raises(FigureError, match=f"'{key}'"):
            draw(name, replace(data, values={**data.values, key: value}))


@pytest.mark.parametrize("name", CASES)
def test_wild_values_are_drawn_or_refused(name):
    data = usual(name, solved=True)
    for key in data.values:
        for factor in (1e-300, 1e-3, 1e3, 1e300):
            try:
                figure = draw(name, replace(data, values={**data.values, key: data[key] * factor}))
            except FigureError:
                continue
            assert not re.search(r"\b(nan|inf)\b", figure.svg)


@pytest.mark.parametrize(
    ("name", "key", "value"),
    [
        ("bolt-coupling-two-circles", "D2", 400),
        ("rivet-group-row", "a", 120),
        ("pillar-crane-reach", "Dp", 700),
        ("knuckle-joint-capacity", "d1", 70),
    ],
)
def test_a_part_that_could_not_be_made_is_refused(name, key, value):
    data = usual(name)
    with pytest.raises(FigureError, match=f"'{key}' to be less than"):
        draw(name, replace(data, values={**data.values, key: value}))
