import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.problems import CRANE, CRANE_CASE, load, problem_text, variant_of, verdicts

crane = load(CRANE).variant(given=CRANE_CASE)
THROUGH = "follow-through"
CHAIN = "b: {formula: 2*a}\nc: {formula: 3*b}\nd: {formula: 5*c}"


def test_one_slip_costs_one_step():
    # With the arm taken as 5 m: 68.18 × 5/4 = 85.23 kN, and √(4 × 85 230/100π) = 32.94 mm.
    marks = crane.mark({"L": "5", "Wt": "85.23", "dc_min": "32.94", "d": "M39"})
    assert [(a.verdict, a.follows) for a in marks.answers.values()] == [
        ("wrong", ()), (THROUGH, ("L",)), (THROUGH, ("Wt",)), (THROUGH, ("dc_min",)),
    ]  # fmt: skip
    assert marks.answers["L"].slip == "The base tilts about its rim and not about its centre."
    assert marks.answers["d"].message == "Right for your own “Least core diameter” (32.94 mm)."
    assert marks.score == pytest.approx(2.5 / 3.5)


def test_an_assignment_can_lower_the_credit_for_follow_through():
    assert crane.mark({"L": "5", "Wt": "85.23"}, follow_through=0.5).score == pytest.approx(0.5 / 3.5)


def test_a_mistyped_value_does_not_spoil_right_work_after_it():
    assert verdicts(crane, L="40", Wt="68.18") == ["wrong", "correct"]


@pytest.mark.parametrize(("typed", "verdict"), [("", "blank"), ("3 mm", "unreadable")])
def test_an_error_is_carried_past_a_step_with_no_value(typed, verdict):
    assert verdicts(crane, L="5", Wt=typed, dc_min="32.94") == ["wrong", verdict, THROUGH]


def test_accepted_rounded_values_lead_to_a_correct_answer():
    variant = variant_of("b: {formula: a}\nc: {formula: b - 100}", a=101.4)
    assert verdicts(variant, b="101", c="1") == verdicts(variant, b="101", c="1.4") == ["correct"] * 2
    assert verdicts(variant, b="101.4", c="1") == ["correct", "wrong"]


def test_a_carried_error_may_go_on_from_the_calculators_unrounded_value():
    variant = variant_of("b: {formula: a}\nc: {formula: b/3}\nd: {formula: c - 100}", a=600)
    for last in ("1", "1.333"):
        assert verdicts(variant, b="304", c="101", d=last) == ["wrong", THROUGH, THROUGH]


def test_one_mistyped_value_among_many_is_still_followed():
    names = [f"v{i}" for i in range(10)]
    steps = "".join(f"{name}: {{formula: a}}\n" for name in names) + f"s: {{formula: {'+'.join(names)}}}"
    sheet = dict.fromkeys(names, "1.001") | {"v0": "100", "v1": "7", "s": "16"}
    answer = variant_of(steps, a=1).mark(sheet).answers["s"]
    assert (answer.verdict, answer.follows) == (THROUGH, ("v1",))


@pytest.mark.parametrize(
    ("b", "c", "verdict"),
    [(0, 0, "wrong"), (-2, -6, "wrong"), (1e-9, 3e-9, "wrong"), (1e9, 3e9, "wrong"), (2e6, 6e6, THROUGH)],
)
def test_only_values_that_make_sense_are_followed(b, c, verdict):
    assert verdicts(variant_of(CHAIN, a=1), b=b, c=c) == ["wrong", verdict]


def test_a_signed_step_carries_a_wrong_sign():
    variant = variant_of("b: {formula: 2*a, signed: true}\nc: {formula: 3*b}", a=1)
    assert verdicts(variant, b=-2, c=-6) == ["wrong", THROUGH]


def test_a_zero_that_is_accepted_leads_to_a_zero():
    variant = variant_of("b: {formula: a, absolute: 0.5}\nc: {formula: 3*b}", a=0.2)
    assert verdicts(variant, b="0", c="0") == ["correct", "correct"]


def test_a_steps_own_tolerance_outranks_the_assignments():
    variant = variant_of("b: {formula: a, tolerance: 0.001}\nc: {formula: a}", a=100)
    answers = variant.mark({"b": "101", "c": "104"}, tolerance=0.05).answers
    assert [answer.verdict for answer in answers.values()] == ["wrong", "correct"]


def test_units_can_be_required():
    answers = crane.mark({"L": "4", "Wt": "68180 N", "d": "36"}, require_units=True).answers
    assert [answers[name].verdict for name in ("L", "Wt", "d")] == ["unreadable", "correct", "correct"]


def test_counts_and_verdicts_match_exactly_and_are_followed():
    variant = variant_of(
        "m: {formula: a}\nn: {formula: ceil(m)}\nok: {label: 'Few?', unit: yes/no, formula: n < 250}\n"
        "z: {formula: 1 if ok else 2}",
        a=200.5,
    )
    assert verdicts(variant, n="201", ok="yes") == ["correct", "correct"]
    assert verdicts(variant, n="202") == verdicts(variant, n="201.2") == ["wrong"]
    assert verdicts(variant, m="300.5", n="301", ok="no") == ["wrong", THROUGH, THROUGH]
    assert (
        variant.mark({"ok": "no", "z": 2}).answers["z"].message == "Right for your own answer to “Few?” (no)."
    )


def test_a_slip_is_recognised_on_top_of_an_earlier_error():
    variant = variant_of("b: {formula: a}\nc: {formula: b/2, slips: [{formula: b, hint: Halve it.}]}", a=10)
    assert variant.mark({"b": "14", "c": "14"}).answers["c"].slip == "Halve it."


def test_default_weights():
    variant = variant_of(
        """
        analysis: {unit: mm, formula: sqrt(a*a)}
        size: {unit: mm, formula: adopt(analysis)}
        proportion: {unit: mm, formula: 2*size}
        rounded: {unit: mm, formula: adopt(1.5*size)}
        verdict: {unit: yes/no, formula: proportion > a}
        stated: {unit: mm, formula: 2*size, weight: 3}
        """,
        a="10 mm",
    )
    assert [step.weight for step in variant.asked] == [1, 0.5, 0.25, 0.25, 0.5, 3]


CHOICES = """
    one:
      options:
        low: {text: Low, right: a < 5, reason: 'It is **not** under $5$, being {{a=}}.'}
        high: {text: '$\\sqrt{a^2 + 1}$', right: a >= 5, reason: It is.}
    many:
      multiple: true
      options:
        p: {text: P, right: true, reason: So.}
        q: {text: Q, right: yes, reason: So.}
        r: {text: R, right: no, reason: Not R.}
"""


@pytest.mark.parametrize(
    ("step", "typed", "verdict", "message"),
    [
        ("one", "high", "correct", "Correct."),
        ("one", "Low", "wrong", "It is not under 5, being a = 9."),
        ("one", "low, high", "unreadable", "Choose one option only."),
        ("one", "other", "unreadable", "Choose from the options listed."),
        ("many", ["q", "p"], "correct", "Correct."),
        ("many", "p", "wrong", "Everything that you ticked is right, but something is missing."),
        ("many", "p, q, r", "wrong", "Not R."),
    ],
)
def test_choices(step, typed, verdict, message):
    answer = variant_of(CHOICES, a=9).mark({step: typed}).answers[step]
    assert (answer.verdict, answer.message) == (verdict, message)


def test_options_are_shuffled_by_the_seed():
    problem = load(problem_text(CHOICES, a=9))
    orders = [[v.options(v.asked[1]) for v in map(problem.variant, range(40))] for _ in range(2)]
    assert orders[0] == orders[1]
    assert len(set(map(tuple, orders[0]))) == 6


@settings(max_examples=150)
@given(st.lists(st.floats().map(str) | st.text("0123456789.-eM x/", max_size=6), min_size=4, max_size=4))
def test_any_sheet_gets_a_score(texts):
    assert 0 <= crane.mark(dict(zip(("L", "Wt", "dc_min", "d"), texts, strict=True))).score <= 1
