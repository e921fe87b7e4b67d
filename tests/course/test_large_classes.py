import pytest

from grader.course import large_classes
from grader.course.context import Refusal
from grader.course.downloads import export_course
from tests.classes import listed, try_bar


@pytest.fixture(autouse=True)
def large_class(site, monkeypatch):
    monkeypatch.setattr(large_classes, "LARGE", 2)
    homework = site.assign("bar")
    for member, sigma in zip(listed(site, 2), (1, 3), strict=True):
        try_bar(site, member, homework, sigma=sigma)


@pytest.mark.parametrize("format", ["csv", "detail"])
def test_the_other_process_writes_the_same_file(site, monkeypatch, format):
    expected = export_course(site.context, site.course, format)
    monkeypatch.setattr("grader.course.downloads.gradebook_of", None)  # so this process cannot
    assert large_classes.aside(export_course, site.context, site.course, format) == expected


def test_a_refusal_there_is_a_refusal_here(site):
    with pytest.raises(Refusal, match="no format named 'odd'"):
        large_classes.aside(export_course, site.context, site.course, "odd")


def test_the_file_still_comes_if_the_other_process_is_busy_or_ends(site, monkeypatch):
    expected = export_course(site.context, site.course, "csv")
    with large_classes._turn:
        assert large_classes.aside(export_course, site.context, site.course, "csv") == expected
    monkeypatch.setattr(large_classes, "_SECONDS", 1e-6)
    assert large_classes.aside(export_course, site.context, site.course, "csv") == expected
