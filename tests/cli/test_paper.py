import re
from pathlib import Path

import pytest
from click.testing import CliRunner

from grader.cli import main
from tests.paper.pdfs import bar_numbers, texts
from tests.site import BAR


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("bar.yaml").write_text(BAR)


def paper(*arguments):
    return CliRunner().invoke(main, ["paper", *map(str, arguments)])


def test_it_needs_no_instance_and_its_seed_prints_the_same_files_again():
    result = paper("bar.yaml", "knuckle-joint-concepts", "--copies", 2, "--title", "Resit")
    assert (result.exit_code, result.stderr) == (0, "")
    assert {path.name for path in Path().iterdir()} == {"bar.yaml", "exam.pdf", "exam-key.pdf"}
    seed = re.search(r"--seed (\d+)", result.stdout)[1]
    sheets = texts(Path("exam.pdf").read_bytes())
    assert len(sheets) == 2
    assert all("Resit" in text and seed not in text for text in sheets.values())
    paper(
        "bar.yaml",
        "knuckle-joint-concepts",
        "--copies",
        2,
        "--title",
        "Resit",
        "--seed",
        seed,
        "-o",
        "a.pdf",
        "--key",
        "b.pdf",
    )
    assert Path("a.pdf").read_bytes() == Path("exam.pdf").read_bytes()
    assert Path("b.pdf").read_bytes() == Path("exam-key.pdf").read_bytes()


def test_us_units_and_a_concept_pool_go_together():
    assert paper("shaft-twist", "shaft-concepts", "--units", "us").exit_code == 0
    (sheet,) = texts(Path("exam.pdf").read_bytes()).values()
    assert re.search(r"\d (psi|ksi|ft|hp)\b", sheet)


def test_a_long_run_shows_progress(monkeypatch):
    monkeypatch.setattr("grader.cli.paper._QUIET_SECONDS", 0)
    monkeypatch.setattr("grader.paper.typeset._STEPS_IN_A_BATCH", 4)
    assert paper("bar.yaml", "--copies", 3).stderr == "Typeset 2 of 3 copies\nTypeset 3 of 3 copies\n"


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("", "name either problems"),
        ("bar.yaml --course md --assignment 1", "name either problems"),
        ("knuckle-joint-desing", "knuckle-joint-design"),
        ("gone.yaml", "cannot read the file"),
        ("bar.yaml --copies 0", "--copies must be from 1 to 2000"),
        ("bar.yaml --points nan", "--points must be"),
        ("bar.yaml --room 900", "--room must be"),
        ("bar.yaml --units us", "does not come in 'us' units"),
        ("bar.yaml --section A", "--section needs --course"),
        ("bar.yaml -o nowhere/exam.pdf", "cannot write nowhere/exam.pdf"),
        ("bar.yaml -o .", "it is a folder"),
        ("bar.yaml --key bar.yaml", "must end in .pdf"),
        ("bar.yaml --key ./exam.pdf", "different files"),
        ("--course md", "needs an --assignment"),
        ("--course md --assignment 1 --copies 3", "--copies does not go with --course"),
        ("--course md --assignment 1", "there is no site"),
    ],
)
def test_bad_input_gets_one_line_and_writes_nothing(arguments, cause):
    result = paper(*arguments.split())
    assert result.exit_code == 1
    assert cause in result.stderr
    assert result.stderr.count("\n") == 1
    assert [path.name for path in Path().iterdir()] == ["bar.yaml"]


def test_without_typst_it_says_what_to_install(monkeypatch):
    monkeypatch.setattr("grader.paper.typeset.find_spec", lambda name: None if name == "typst" else name)
    result = paper("bar.yaml")
    assert result.exit_code == 1
    assert result.stderr.endswith("pip install typst\n")


def test_a_section_of_a_course_gets_the_numbers_that_the_site_shows(site):
    ann = site.enrol("ann", section="A", student_id="0042")
    site.enrol("bob", section="B")
    assignment = site.assign()
    shown = bar_numbers(site.open(ann, assignment).text)
    course = ("--instance", site.folder, "--course", "Machine Design", "--assignment")
    assert paper(*course, "week 1", "--section", "A").exit_code == 0
    (sheet,) = texts(Path("exam.pdf").read_bytes()).values()
    assert "Name Ann Student ID 0042" in sheet
    assert bar_numbers(sheet) == shown
    assert "choose from: 1 (Week 1)" in paper(*course, "Week 9").stderr
    assert "The sections are: A, B" in paper(*course, 1, "--section", "C").stderr
