"""One evaluator, for one variant or ten thousand. What has no value comes out as NaN or infinity."""

import math
import operator
from collections.abc import Callable, Mapping
from functools import reduce

import numpy as np

from grader.solver.functions import FUNCTIONS
from grader.solver.sizes import SLACK, WHOLE_MILLIMETRES, Sizes
from grader.solver.tree import COMPARISONS, UNKNOWN, Constant, Name, Node, Value

HALVINGS = 48
CANCELLED = 1e-14  # of its first term: a sum that is smaller counts as zero


def _add(left: Value, right: Value) -> Value:
    """A sum that cancels is zero: 0.1 + 0.2 − 0.3 must not leave a crumb to divide by."""
    total = left + right
    return np.where(np.abs(total) < CANCELLED * np.abs(left), 0.0, total)


_PLAIN: dict[str, Callable[..., Value]] = {
    "+": _add,
    "-": lambda left, right: _add(left, -right),
    "*": operator.mul,
    "/": np.divide,
    "**": np.power,
    "negate": operator.neg,
    "pi": lambda: math.pi,
    "and": lambda *truths: reduce(np.minimum, truths),
    "or": lambda *truths: reduce(np.maximum, truths),
    "if": lambda test, then, otherwise: np.where(test > 0, then, otherwise) + 0 * test,
    # The options of a choice step that are right, one bit each.
    "options": lambda *truths: sum(truth * 2**bit for bit, truth in enumerate(truths)),
    **{name: f.compute for name, f in FUNCTIONS.items() if not f.jumps and name != "adopt"},
}


def evaluate(
    formula: Node, values: Mapping[str, Value], sizes: Sizes = WHOLE_MILLIMETRES, nudge: float = 0.0
) -> Value:
    """The value of a formula in base units. A truth is 1 or 0.

    `nudge` moves each value that decides a count, a thread or a comparison by that share of itself.
    A result that changes between a nudge up and a nudge down is too close to call.
    """
    with np.errstate(all="ignore"):
        return _value(formula, values, sizes, nudge)


def _value(node: Node, values: Mapping[str, Value], sizes: Sizes, nudge: float) -> Value:
    if isinstance(node, Name):
        return values[node.name]
    if isinstance(node, Constant):
        return node.number * node.unit.factor
    operation = node.operation
    if operation == "root":
        return _root(node.arguments, values, sizes, nudge)
    if operation == "not":
        return 1 - _value(node.arguments[0], values, sizes, -nudge)
    arguments = [_value(argument, values, sizes, nudge) for argument in node.arguments]
    if plain := _PLAIN.get(operation):
        return plain(*arguments)
    if operation in COMPARISONS:
        return _compare(operation, arguments[0], arguments[1], nudge)
    if operation == "adopt":
        return sizes.at_least(arguments[0])
    return FUNCTIONS[operation].compute(arguments[0] * (1 + nudge))


def _compare(sign: str, left: Value, right: Value, nudge: float) -> Value:
    scale = np.maximum(np.abs(left), np.abs(right))
    if sign in ("==", "!="):
        holds = (np.abs(left - right) <= SLACK * scale) == (sign == "==")
    else:
        margin = (right - left if "<" in sign else left - right) + nudge * scale
        holds = margin >= -SLACK * scale if "=" in sign else margin > SLACK * scale
    truth: Value = holds + 0 * scale  # NaN where either side has no value
    return truth


def _root(arguments: tuple[Node, ...], values: Mapping[str, Value], sizes: Sizes, nudge: float) -> Value:
    """Bisection, which cannot fail between bounds of opposite sign."""
    scope = dict(values)

    def at(x: Value) -> Value:
        scope[UNKNOWN] = x
        return _value(arguments[0], scope, sizes, nudge)

    low, high = (_value(bound, values, sizes, nudge) for bound in arguments[1:])
    first, last = at(low), at(high)
    start, width = np.sign(first), high - low
    for _ in range(HALVINGS):
        width = width / 2
        low = low + width * (np.sign(at(low + width)) == start)
    # The sign changes at a pole too, but there the formula grows as the search closes in.
    settled = np.abs(at(low + width)) <= np.maximum(np.abs(first), np.abs(last))
    return np.where((start * np.sign(last) <= 0) & settled, low + width / 2, math.nan)
