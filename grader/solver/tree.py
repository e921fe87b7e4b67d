"""A formula as a tree of known operations."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from grader.quantities.units import ONE, Unit

# One variant's value, or the values of many variants at once.
Value = float | NDArray[np.float64]

UNKNOWN = "x"  # what root() solves for
ROUNDINGS = ("ceil", "floor", "round")
COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")


class FormulaError(ValueError):
    """A formula that cannot be read, or whose dimensions do not agree."""


@dataclass(frozen=True)
class Constant:
    number: float
    unit: Unit = ONE
    names = ()


@dataclass(frozen=True)
class Name:
    name: str

    @property
    def names(self) -> tuple[str, ...]:
        return (self.name,)


@dataclass(frozen=True)
class Apply:
    """An operator or a function with its arguments. `if` takes (test, then, otherwise)."""

    operation: str
    arguments: tuple["Node", ...] = ()

    @cached_property
    def names(self) -> tuple[str, ...]:
        """The givens and steps that the formula uses, in order of appearance."""
        groups = [argument.names for argument in self.arguments]
        if self.operation == "root":
            groups[0] = tuple(name for name in groups[0] if name != UNKNOWN)
        return tuple(dict.fromkeys(name for group in groups for name in group))


Node = Constant | Name | Apply


def applications(node: Node) -> Iterator[Apply]:
    """Every operation in a formula, outermost first."""
    if isinstance(node, Apply):
        yield node
        for argument in node.arguments:
            yield from applications(argument)


def operation_of(node: Node) -> str:
    """The outermost operation, or "" for a name or a constant."""
    return node.operation if isinstance(node, Apply) else ""
