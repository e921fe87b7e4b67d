"""How much work a formula is, so that a problem can be refused before it holds up the server."""

from grader.solver.evaluate import HALVINGS
from grader.solver.functions import FUNCTIONS
from grader.solver.tree import Apply, Constant, Node

_SLOW = 10  # a sine, a power or a table against an addition, over many variants at once
_QUICK_FUNCTIONS = ("sqrt", "abs", "min", "max")


def cost(node: Node) -> int:
    """The operations in one evaluation."""
    if not isinstance(node, Apply):
        return 0
    inner = [cost(argument) for argument in node.arguments]
    if node.operation == "root":
        return sum(inner) + (HALVINGS + 2) * (inner[0] + 5)
    if node.operation == "**":
        slow = node.arguments[1] != Constant(2)
    else:
        slow = node.operation in FUNCTIONS and node.operation not in _QUICK_FUNCTIONS
    return sum(inner) + max(len(inner) - 1, 1) * (_SLOW if slow else 1)
