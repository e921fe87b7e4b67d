"""The values that a student may have worked from, and what a formula gives for each mix of them.

An earlier step can be known by its key, by what the student's working leads to, and by what they typed.
A student may mistype one value yet go on from the right one, so every mix is tried.
"""

import itertools
import math
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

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
    mixes = _mixes(tuple(map(len, inputs)))
    columns = {
        name: np.array([route.value for route in routes])[picks]
        for name, routes, picks in zip(formula.names, inputs, mixes.T, strict=True)
    }
    values = np.atleast_1d(evaluate(formula, columns, sizes)).tolist()
    follows: list[frozenset[str]] = [frozenset()] * len(values)
    for routes, picks in zip(inputs, mixes.T, strict=True):
        if any(route.follows for route in routes):
            follows = [
                names | routes[pick].follows for names, pick in zip(follows, picks.tolist(), strict=True)
            ]
    return list(map(Route, values, follows))


@lru_cache(maxsize=1024)
def _mixes(counts: tuple[int, ...]) -> NDArray[np.intp]:
    """One row a mix, which says for each input which of its routes to take."""
    if math.prod(counts) <= _MOST_MIXES:
        return np.array(list(itertools.product(*map(range, counts))), dtype=np.intp)
    # Too many: the keys and the student's own values, each with at most one exception.
    keys, own = (0,) * len(counts), tuple(count - 1 for count in counts)
    exceptions = [(at, pick) for at, count in enumerate(counts) for pick in range(count) if count > 1]
    near = [(*mix[:at], pick, *mix[at + 1 :]) for at, pick in exceptions for mix in (keys, own)]
    return np.array([keys, *near[: _MOST_MIXES // 4], own], dtype=np.intp)


def distinct(*routes: Route) -> list[Route]:
    """The routes without repeats and dead ends, the first and last keeping their meaning."""
    kept = [routes[0]]
    for route in routes[1:]:
        if math.isfinite(route.value) and route != kept[-1]:
            kept.append(route)
    return kept
