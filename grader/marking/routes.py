"""The values that a student may have worked from, and what a formula gives for each mix of them.

An earlier step can be known by its key, by what the student's working leads to, and by what they typed.
A student may mistype one value yet go on from the right one, so every mix is tried.
"""

import itertools
import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from grader.solver.evaluate import evaluate
from grader.solver.sizes import Sizes
from grader.solver.tree import Node

_MOST_MIXES = 256


class Route(NamedTuple):
    value: float
    follows: frozenset[str] = frozenset()  # the student's wrong values that it rests on


# For each name: the key comes first, and the student's own value last.
Known = Mapping[str, Sequence[Route]]


def routes_to(formula: Node, known: Known, sizes: Sizes) -> list[Route]:
    """What the formula gives: first from the keys, last from the student's own values."""
    inputs = [known[name] for name in formula.names]
    if math.prod(map(len, inputs)) <= _MOST_MIXES:
        mixes = list(itertools.product(*inputs))
    else:
        mixes = [tuple(routes[end] for routes in inputs) for end in (0, -1)]
    columns = np.array([[route.value for route in mix] for mix in mixes]).T
    values = evaluate(formula, dict(zip(formula.names, columns, strict=True)), sizes)
    return [
        Route(value, frozenset().union(*[route.follows for route in mix]))
        for value, mix in zip(np.atleast_1d(values).tolist(), mixes, strict=True)
    ]


def distinct(*routes: Route) -> list[Route]:
    """The routes without repeats and dead ends, the first and last keeping their meaning."""
    kept = [routes[0]]
    for route in routes[1:]:
        if math.isfinite(route.value) and route != kept[-1]:
            kept.append(route)
    return kept
