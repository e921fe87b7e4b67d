import math
import textwrap
from xml.etree import ElementTree

import pytest

import grader.figures
from grader.figures import FigureError, kit, registry
from grader.figures.kit.ink import HATCHING, Box, Trace
from grader.figures.kit.lettering import letter, plain
from tests.figures.samples import sample
from tests.figures.specimens import specimens


def placed(canvas):
    (layer,), _ = canvas.arrange()
    return layer


@pytest.mark.parametrize(
    ("label", "words"),
    [
        (r"$\tau_{\max}$ = 5 MPa", "τmax = 5 MPa"),
        (r"$d_{c,\mathrm{min}}$", "dc,min"),
        (r"$\sigma_\text{eye end}$", "σeye end"),
        (r"$\Delta F'$", "ΔF′"),
        (r"$\bar x - 45^\circ$", "x¯−45°"),
        ("costs $5", "costs $5"),
    ],
)
def test_tex_is_spelled_out(label, words):
    assert plain(label) == words


def test_letters_are_italic_and_digits_and_units_upright():
    (line,) = letter("$2D_1^n$ mm").lines
    assert [(run.text, run.italic, (run.rise > 0) - (run.rise < 0)) for run in line] == [
        ("2", False, 0),
        ("D", True, 0),
        ("1", False, -1),
        ("n", True, 1),
        (" mm", False, 0),
    ]


@pytest.mark.parametrize("tex", [r"\frac{a}{b}", "d_", "d_{1", "d}", r"\text", r"\text{a", "{" * 5000])
def test_faulty_tex_is_refused(tex):
    with pytest.raises(FigureError, match="label"):
        letter(f"${tex}$")


def test_text_stays_text():
    words = '"><script>a & b</script>'

    def drawer(canvas, data):
        canvas.view(1).label(kit.ORIGIN, words + "\x00")
        return words

    root = ElementTree.fromstring(registry.render(drawer, sample("")).svg)
    assert root.get("aria-label") == "".join(root.find(".//{*}text").itertext()) == words


def test_svg_suits_a_strict_policy_and_both_themes():
    classes = {"#9a3412": "accent", "#fff": "paper", "#ece8e1": "tint"}
    for figure in specimens():
        assert figure.svg.startswith("<svg ")
        root = ElementTree.fromstring(figure.svg)
        assert (root.get("class"), root.get("role")) == ("figure", "img")
        assert root.get("viewBox") == f"0 0 {figure.width} {figure.height}"
        for element in root.iter():
            assert element.tag.partition("}")[2] in {"svg", "g", "path", "text", "tspan"}
            assert not {"style", "id", "href"} & set(element.attrib)
            for paint in ("fill", "stroke"):
                if element.get(paint) not in (None, "none", "currentColor"):
                    assert f"{classes[element.get(paint)]}-{paint}" in element.get("class").split()


def test_a_fillet_is_tangent_to_both_sides():
    _, *fillet, _ = kit.rounded([(0, 0), (10, 0, 2), (10, 10)])
    assert fillet[0] == pytest.approx((8, 0))
    assert fillet[-1] == pytest.approx((10, 2))
    assert [math.dist(point, (8, 2)) for point in fillet] == pytest.approx([2] * len(fillet))


def test_frames_move_turn_and_mirror():
    frame = kit.View(2).frame((10, 0), 90)
    assert frame.page((3, 1)) == pytest.approx(18 + 6j)
    assert frame.frame(flip=True).page((3, 1)) == pytest.approx(22 + 6j)


def test_hatching_fills_a_ring_and_not_its_hole():
    view = kit.View(1)
    view.section(kit.Circle(kit.ORIGIN, 100), kit.Hatch(45, 2), holes=[kit.Circle(kit.ORIGIN, 60)])
    (lines,) = (stroke for stroke in view.record.strokes if stroke.pen == HATCHING)
    area = 2 * sum(abs(end - start) for start, end in lines.segments)
    assert area == pytest.approx(math.pi * (100**2 - 60**2), rel=0.01)


def test_a_line_is_broken_at_a_box():
    assert [trace.points for trace in Trace([0j, 10 + 0j]).outside(Box(4, -1, 6, 1))] == [[0, 4], [6, 10]]


def test_labels_at_one_point_move_apart():
    canvas = kit.Canvas()
    view = canvas.view(1)
    for text in ("one", "two", "three", "four"):
        view.label(kit.ORIGIN, text, 90)
    boxes = [label.spot.box for label in placed(canvas).labels]
    assert not any(box.meets(other) for i, box in enumerate(boxes) for other in boxes[:i])


def test_dimensions_chain_in_a_row_and_stack_where_they_overlap():
    canvas = kit.Canvas()
    view = canvas.view(1)
    view.part(kit.rectangle(0, 0, 200, 20))
    for start, end in ((0, 100), (100, 200), (0, 200)):
        kit.dimension(view, (start, 0), (end, 0), "$a$", "below")
    left, right, whole = (label.spot.box for label in placed(canvas).labels)
    assert whole.top < left.bottom == right.bottom < left.top < 0


def test_the_text_of_a_short_dimension_keeps_off_its_neighbour():
    canvas = kit.Canvas()
    view = canvas.view(1)
    view.part(kit.rectangle(0, 0, 330, 20))
    kit.dimension(view, (0, 0), (30, 0), "$a$ = 30 mm", "below")
    kit.dimension(view, (30, 0), (330, 0), "$b$", "below")
    assert placed(canvas).labels[0].spot.box.centre.real < 30


def test_the_example_in_the_guide_draws(monkeypatch):
    monkeypatch.setattr(registry, "figure", lambda name: lambda drawer: drawer)
    guide, names = grader.figures.__doc__, {}
    exec(textwrap.dedent(guide[guide.index("    from grader") : guide.index("Coordinates.")]), names)
    figure = registry.render(names["cantilever"], sample("L=400 mm, W=2 kN"))
    assert figure.alt == "A round bar 400 mm long, fixed at one end, with 2 kN at the other."
