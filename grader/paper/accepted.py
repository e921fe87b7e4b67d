"""What a person who marks from the key should accept for a step: the site's own rules, in a few words."""

import math
from collections.abc import Callable, Mapping

from grader.bank.problem import Step
from grader.marking.judging import MOST_OVERSIZE
from grader.marking.verdicts import Rules
from grader.quantities.display import DIGITS, GIVEN_DIGITS, round_to, show_quantity
from grader.solver.evaluate import evaluate


def accepted(step: Step, values: Mapping[str, float], rules: Rules) -> str:
    """Empty where only the key's own answer will do."""
    if step.kind == "number":
        share = f"± {(rules.tolerance if step.tolerance is None else step.tolerance) * 100:.4g} %"
        return f"{share} or {show_quantity(step.absolute, step.unit)}" if step.absolute else share
    if not step.adopts:
        return ""
    least = float(evaluate(step.least, values, step.sizes))
    limit = float(evaluate(step.below, values, step.sizes)) if step.below else math.inf
    if step.kind == "thread":
        names = [thread.name for thread in step.thread_rule.acceptable(least) if thread.diameter < limit]
        return " or ".join(names) if len(names) > 1 else ""
    most = max(MOST_OVERSIZE * least, values[step.name])
    upper = f"under {_bound(step, limit, math.floor)}" if limit <= most else _bound(step, most, math.floor)
    return f"{_bound(step, least, math.ceil)} to {upper}"


def _bound(step: Step, value: float, inwards: Callable[[float], int]) -> str:
    """Rounded into the range: 39.003 shown as 39 would pass a size that is unsafe."""
    number = value / step.unit.factor
    last_place = 10.0 ** (math.floor(math.log10(abs(number) or 1)) + 1 - DIGITS)
    rounded = inwards(round_to(number / last_place, 10)) * last_place
    return show_quantity(rounded * step.unit.factor, step.unit, GIVEN_DIGITS)
