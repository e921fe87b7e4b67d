import json

import pytest

from grader import UnknownProblem, VariantError, compare, list_problems, load_problem
from tests.problems import variant_of

problem = load_problem("knuckle-joint-design")
variant = problem.variant(given={"P": "150 kN", "sigma_t": "75 MPa", "tau": "60 MPa", "sigma_c": "150 MPa"})


def test_compare_and_list():
    assert compare("25.13 kN-m", expected=25.1327, unit="kN*m", tolerance=0.01).verdict == "correct"
    assert "knuckle-joint-design" in list_problems()


def test_a_key_as_plain_data():
    key = json.loads(json.dumps(variant.solve(adopted={"d": "52 mm"}).to_dict()))
    assert key["given"]["P"] == {"value": 150, "unit": "kN"}
    assert key["steps"]["d_min"] == {"value": pytest.approx(50.46265), "unit": "mm", "asked": True}
    assert key["steps"]["d2"]["value"] == 104
    assert key["steps"]["safe"]["value"] is True
    assert variant.solve().to_dict()["steps"]["d"]["value"] == 51


def test_marks_as_plain_data():
    marks = json.loads(json.dumps(variant.mark({"d_min": "50.5", "d": "52 mm"}).to_dict()))
    assert 0.1 < marks["score"] < 0.3
    assert marks["answers"]["d"].items() >= {"verdict": "correct", "credit": 1.0, "slip": None}.items()
    assert marks["answers"]["safe"]["verdict"] == "blank"


def test_stated_givens_may_lie_outside_the_ranges_in_any_unit():
    given = problem.variant(given={"P": "1000 lbf"}).solve().to_dict()["given"]
    assert given["P"] == {"value": pytest.approx(4.448222), "unit": "kN"}


def test_a_seed_fixes_a_variant_and_no_seed_gives_a_fresh_one():
    assert problem.variant(seed=7).givens == problem.variant(seed=7).givens
    assert problem.variant().seed != problem.variant().seed


def test_us_units():
    key = load_problem("bolt-coupling-capacity").variant(seed=7, units="us").solve().to_dict()
    assert "inch" in {given["unit"] for given in key["given"].values()}


def test_python_values_are_answers_too():
    answers = variant.mark({"d_min": 50.463, "d": None, "safe": True}, decimal_mark=",").answers
    assert [answers[name].verdict for name in ("d_min", "d", "safe")] == ["correct", "blank", "correct"]


def test_messages_and_hints_are_plain_text():
    steps = """
        b: {label: 'Value of $\\tau_1$', formula: 2*a, slips: [{formula: a, hint: 'Use *twice* {{a=}}.'}]}
        c: {formula: 2*b}
    """
    answers = variant_of(steps, a=3).mark({"b": 3, "c": 6}).to_dict()["answers"]
    assert answers["b"]["slip"] == answers["b"]["message"] == "Use twice a = 3."
    assert answers["c"]["message"] == "Right for your own “Value of τ_1” (3)."


@pytest.mark.parametrize(
    ("call", "error", "words"),
    [
        (lambda: load_problem("knuckle-joint-desing"), UnknownProblem, "did you mean 'knuckle-joint-design'"),
        (lambda: problem.variant(given={"p": "1 kN"}), VariantError, "did you mean 'P'"),
        (lambda: problem.variant(given={"P": "3 mm"}), VariantError, "P: "),
        (lambda: problem.variant(given={"P": "-3 kN"}), VariantError, "'d_min' has no finite value"),
        (lambda: problem.variant(units="cgs"), VariantError, "does not come in 'cgs'"),
        (lambda: variant.solve(adopted={"d_min": "5 mm"}), VariantError, "no size named 'd_min'"),
        (lambda: variant.solve(adopted={"d": "0"}), VariantError, "greater than zero"),
        (lambda: variant.mark({"dmin": "1"}), VariantError, "did you mean 'd_min'"),
        (lambda: variant.mark({}, tolerance=2), ValueError, "from 0 to 1"),
        (lambda: variant.mark({}, decimal_mark=";"), ValueError, "decimal_mark"),
    ],
)
def test_bad_input_names_its_cause(call, error, words):
    with pytest.raises(error, match=words):
        call()
