import pytest

from grader.figures import draw
from tests.figures.layout import layout_faults
from tests.figures.samples import CASES, sample
from tests.figures.specimens import specimens


@pytest.fixture(scope="module")
def page(chromium):
    page = chromium.new_page()
    yield page
    page.close()


def picture(*texts):
    body = "".join(f"<text {place}>{words}</text>" for place, words in texts)
    return f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 200 100" font-size="15">{body}</svg>'


def test_the_check_finds_overlapping_and_cut_off_labels(page):
    first = ('x="20" y="50"', "first")
    svgs = [
        picture(first, ('x="120" y="50"', "clear")),
        picture(first, ('x="30" y="55"', "second")),
        picture(first, ('transform="translate(35 80) rotate(-90)"', "upwards")),
        picture(('x="185" y="50"', "right"), ('x="20" y="4"', "top")),
    ]
    assert layout_faults(page, svgs) == [
        [],
        ["'first' overlaps 'second'"],
        ["'first' overlaps 'upwards'"],
        ["'right' is cut off", "'top' is cut off"],
    ]


@pytest.mark.parametrize("name", CASES)
def test_labels_are_clear_and_the_figure_fits_a_column(page, name):
    figures = [draw(name, sample(*case, solved=solved)) for case in CASES[name] for solved in (False, True)]
    assert layout_faults(page, [figure.svg for figure in figures]) == [[]] * len(figures)
    assert max(figure.width for figure in figures) <= 480
    assert max(figure.height for figure in figures[::2]) <= 520


def test_labels_of_the_shared_parts_are_clear(page):
    assert layout_faults(page, [figure.svg for figure in specimens()]) == [[], [], []]
