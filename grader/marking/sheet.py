"""Marking a whole sheet, step by step, carrying the student's sizes and errors forward."""

import math
from collections.abc import Mapping
from dataclasses import replace

from grader.bank.problem import Step
from grader.bank.values import read_value, show_value
from grader.bank.variant import Variant
from grader.marking.judging import Judge, is_acceptable_size
from grader.marking.numbers import CORRECT, Tolerance
from grader.marking.routes import Route, distinct
from grader.marking.verdicts import BLANK, Answer, Marks, Rules
from grader.quantities.reading import Reading, Unreadable
from grader.solver.evaluate import evaluate

DEFAULT_RULES = Rules()


def mark(variant: Variant, sheet: Mapping[str, str], rules: Rules = DEFAULT_RULES) -> Marks:
    known = {name: [Route(value)] for name, value in variant.givens.items()}
    asked = {step.name for step in variant.asked}
    answers: dict[str, Answer] = {}
    for step in variant.chain.steps:
        relative = rules.tolerance if step.tolerance is None else step.tolerance
        judge = Judge(step, known, Tolerance(relative, step.absolute))
        key, led_to = judge.routes[0], judge.routes[-1]
        onward = distinct(key, led_to)
        if step.name in asked:
            reading = read_answer(step, sheet.get(step.name, ""), rules)
            if isinstance(reading, Answer):
                answer = reading
            else:
                answer = _judge(judge, reading, variant, answers, rules)
                own = Route(
                    reading.value, frozenset() if answer.verdict == "correct" else frozenset([step.name])
                )
                right = answer.verdict != "wrong"
                if right or judge.makes_sense(reading):
                    onward = (
                        [own] if step.adopts else distinct(key, own) if right else distinct(key, led_to, own)
                    )
            answers[step.name] = replace(answer, key=key.value if math.isfinite(key.value) else None)
        known[step.name] = onward
    total = math.fsum(step.weight for step in variant.asked)
    return Marks(
        math.fsum(step.weight * answers[step.name].credit for step in variant.asked) / total, answers
    )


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
        if size and is_acceptable_size(step, size, float(evaluate(step.least, values))):
            values[step.name] = sizes[step.name] = size
    # A larger size can push a later thread off the table.
    return sizes if all(map(math.isfinite, values.values())) else {}


def _judge(
    judge: Judge, reading: Reading, variant: Variant, earlier: Mapping[str, Answer], rules: Rules
) -> Answer:
    route = judge.best_route(reading)
    if route is None:
        message, mistake = judge.diagnose(reading)
        hint, name = (mistake.hint, mistake.name) if mistake else (None, None)
        answer = Answer("wrong", 0.0, message, hint, name)
    elif not route.follows:
        answer = Answer("correct", 1.0, CORRECT)
    else:
        steps = [step for step in variant.asked if step.name in route.follows]
        values = " and ".join(f"“{s.label}” ({show_value(s, earlier[s.name].value or 0)})" for s in steps)
        message = f"Right for your own {values}."
        answer = Answer("follow-through", rules.follow_through, message, follows=tuple(s.name for s in steps))
    return replace(answer, read_as=reading.shown, value=reading.value)
