"""Marking a whole sheet, step by step, carrying the student's sizes and errors forward."""

import math
from collections.abc import Mapping
from dataclasses import replace
from functools import partial

from grader.bank.draws import fits, has_value
from grader.bank.problem import Step
from grader.bank.values import read_value, show_value
from grader.bank.variant import Variant
from grader.marking.judging import Judge, is_acceptable_size
from grader.marking.numbers import CORRECT, Tolerance
from grader.marking.routes import Route, distinct, ends_of
from grader.marking.verdicts import BLANK, Answer, Marks, Rules
from grader.quantities.reading import Reading, Unreadable
from grader.solver.evaluate import evaluate

DEFAULT_RULES = Rules()


def mark(
    variant: Variant, sheet: Mapping[str, str], rules: Rules = DEFAULT_RULES, *, slips: bool = True
) -> Marks:
    """Messages are in an author's Markdown. Leaving out the listed `slips` changes no credit."""
    known = {name: [Route(value)] for name, value in variant.givens.items()}
    asked = {step.name for step in variant.asked}
    answers: dict[str, Answer] = {}
    for step in variant.chain.steps:
        key, led_to = ends_of(step.formula, known, step.sizes)
        onward = distinct(key, led_to)
        if step.name in asked:
            reading = read_answer(step, sheet.get(step.name, ""), rules)
            if isinstance(reading, Answer):
                answer = replace(reading, key=_finite(key.value))
            else:
                relative = rules.tolerance if step.tolerance is None else step.tolerance
                judge = Judge(step, known, Tolerance(relative, step.absolute), key, slips)
                answer = _judge(judge, reading, variant, answers, rules)
                own = Route(reading.value, frozenset([] if answer.verdict == "correct" else [step.name]))
                if answer.verdict != "wrong" or judge.makes_sense(reading):
                    onward = [own] if step.adopts else _onward(key, led_to, own, answer)
            answers[step.name] = answer
        known[step.name] = onward
    total = math.fsum(step.weight for step in variant.asked)
    return Marks(
        math.fsum(step.weight * answers[step.name].credit for step in variant.asked) / total, answers
    )


def _onward(key: Route, led_to: Route, own: Route, answer: Answer) -> list[Route]:
    """A student may go on from what they typed, or from the unrounded value that their calculator holds."""
    if answer.verdict == "follow-through":
        # Later steps then name this one, the nearest of the student's values.
        return distinct(key, Route(led_to.value, own.follows), own)
    if answer.verdict == "correct" and led_to.follows:
        return distinct(key, own)  # they have left the earlier wrong value behind
    return distinct(key, led_to, own)


def read_answer(step: Step, text: str, rules: Rules) -> Reading | Answer:
    """How the text reads or, where it does not, its verdict."""
    if not text.strip():
        return BLANK
    try:
        return read_value(step, text, decimal_mark=rules.decimal_mark, require_unit=rules.require_units)
    except Unreadable as error:
        return Answer("unreadable", 0.0, str(error))


def sizes_to_follow(variant: Variant, marks: Marks) -> dict[str, float]:
    """The student's sizes that a model solution could adopt too."""
    values, sizes = dict(variant.givens), {}
    for step in variant.chain.steps:
        values[step.name] = float(evaluate(step.formula, values, step.sizes))
        size = marks.answers[step.name].value if step.adopts and step.name in marks.answers else None
        limit = evaluate(step.below, values, step.sizes) if step.below else math.inf
        least = float(evaluate(step.least, values, step.sizes)) if size else 0
        if size and is_acceptable_size(step, size, least) and fits(size, limit):
            values[step.name] = sizes[step.name] = size
    # A larger size can push a later thread off the table.
    return sizes if all(map(has_value, values.values())) else {}


def _judge(
    judge: Judge, reading: Reading, variant: Variant, earlier: Mapping[str, Answer], rules: Rules
) -> Answer:
    route = judge.best_route(reading)
    answer = partial(Answer, read_as=reading.shown, value=reading.value, key=_finite(judge.key.value))
    if route is None:
        message, mistake = judge.diagnose(reading)
        hint, name = (mistake.hint, mistake.name) if mistake else (None, None)
        return answer("wrong", 0.0, message, hint, name)
    if not route.follows:
        return answer("correct", 1.0, CORRECT)
    steps = [step for step in variant.asked if step.name in route.follows]
    *others, last = (_own_value(step, earlier[step.name].value or 0) for step in steps)
    message = f"Right for your own {', '.join(others)}{' and ' if others else ''}{last}."
    return answer("follow-through", rules.follow_through, message, follows=tuple(s.name for s in steps))


def _finite(value: float) -> float | None:
    return value if math.isfinite(value) else None


def _own_value(step: Step, value: float) -> str:
    question = "answer to " if step.ticked else ""
    return f"{question}“{step.label}” ({show_value(step, value)})"
