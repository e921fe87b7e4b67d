"""Formulas on plain floats, for marking: on a handful of values, numpy's overhead is most of the work.

It has the everyday operations, and leaves the rest to `evaluate`.
"""

import math
import operator
import weakref
from bisect import bisect_left
from collections.abc import Callable, Sequence

from grader.solver.evaluate import CANCELLED, evaluate
from grader.solver.sizes import SLACK, Sizes
from grader.solver.threads import COARSE, THREAD_FIGURES, THREAD_RULES
from grader.solver.tree import Constant, Name, Node

Compiled = Callable[[Sequence[float]], float]


def _add(left: float, right: float) -> float:
    total = left + right
    return 0.0 if abs(total) < CANCELLED * abs(left) else total


def _look_up(measures: Sequence[float], results: Sequence[float]) -> Callable[[float], float]:
    padded = (*map(float, results), math.nan)
    return lambda least: padded[bisect_left(measures, least * (1 - SLACK))] if least > 0 else math.nan


def _adopt(sizes: Sizes) -> Callable[..., float]:
    if sizes.preferred:
        return _look_up(sizes.preferred, sizes.preferred)
    step = sizes.increment
    return lambda least: float(math.ceil(least / step * (1 - SLACK)) * step) if least > 0 else math.nan


def _thread_figure(figure: str) -> Callable[[float], float]:
    diameters = [thread.diameter for thread in COARSE]
    listed, figures = (
        _look_up(diameters, [getattr(t, name) for t in COARSE]) for name in ("diameter", figure)
    )
    return lambda diameter: figures(diameter) if listed(diameter) <= diameter * (1 + SLACK) else math.nan


_OPERATIONS: dict[str, Callable[..., float]] = {
    "+": _add,
    "-": lambda left, right: _add(left, -right),
    "*": operator.mul,
    "/": operator.truediv,
    "**": math.pow,
    "negate": operator.neg,
    "abs": abs,
    "min": lambda *values: math.nan if any(map(math.isnan, values)) else min(values),
    "max": lambda *values: math.nan if any(map(math.isnan, values)) else max(values),
    **{
        name: getattr(math, name)
        for name in ("sqrt", "hypot", "sin", "cos", "tan", "asin", "acos", "atan", "exp", "log")
    },
    **{
        name: _look_up(list(map(rule.measure, rule.table)), [thread.diameter for thread in rule.table])
        for name, rule in THREAD_RULES.items()
    },
    **{name: _thread_figure(name) for name in THREAD_FIGURES},
    "ceil": lambda value: float(math.ceil(value - SLACK)),
}

# By identity, since hashing a formula walks its whole tree.
_kept: dict[int, tuple[Sizes, Compiled | None]] = {}


def compiled(formula: Node, sizes: Sizes) -> Compiled | None:
    """A function of the values of `formula.names`, if it has every operation. It may raise as `math` does."""
    kept = _kept.get(id(formula))
    if kept is None:
        weakref.finalize(formula, _kept.pop, id(formula), None)
    if kept is None or kept[0] is not sizes:
        kept = _kept[id(formula)] = sizes, _compile(formula, formula.names, sizes)
    return kept[1]


def _compile(node: Node, names: tuple[str, ...], sizes: Sizes) -> Compiled | None:
    if isinstance(node, Name):
        return operator.itemgetter(names.index(node.name))
    if isinstance(node, Constant) or node.operation == "pi":
        constant = float(evaluate(node, {}))
        return lambda _: constant
    operation = {**_OPERATIONS, "adopt": _adopt(sizes)}.get(node.operation)
    parts = [part for argument in node.arguments if operation and (part := _compile(argument, names, sizes))]
    if operation is None or len(parts) < len(node.arguments):
        return None
    if len(parts) == 1:
        (only,) = parts
        return lambda values: operation(only(values))
    if len(parts) == 2:
        left, right = parts
        return lambda values: operation(left(values), right(values))
    return lambda values: operation(*[part(values) for part in parts])
