"""Text to tree. Python's parser reads the syntax; only the operations listed here come through."""

import ast
import difflib
import math
import re
import warnings
from collections.abc import Iterable, Mapping
from itertools import pairwise

from grader.quantities.units import UnitError, parse_unit
from grader.solver.functions import FUNCTIONS
from grader.solver.tree import Apply, Constant, FormulaError, Name, Node, applications

MAX_LENGTH = 1000
MAX_DEPTH = 50

_OPERATORS: dict[type, str] = {
    ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**", ast.And: "and", ast.Or: "or",
    ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!=",
}  # fmt: skip
_UNIT = re.compile(r"\[([^\[\]]*)\]")
_UNIT_OR_NAME = re.compile(r"\[[^\]]*\]|(?<![\w.])[A-Za-z]\w*\b(?!\s*\()")


def parse(text: str) -> Node:
    if len(text) > MAX_LENGTH:
        raise FormulaError(f"a formula may have {MAX_LENGTH} characters at most")
    source = " ".join(text.split()).replace("^", "**")
    if stray := re.search(r"[^\w +\-*/().,<>=!\[\]%°·]|[^\x00-\x7f°·]", source):
        raise FormulaError(f"a formula cannot contain '{stray[0]}'")
    try:
        with warnings.catch_warnings(action="ignore"):
            syntax = ast.parse(_UNIT.sub(lambda unit: f"[{unit[1]!r}]", source), mode="eval")
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise FormulaError(
            f"cannot read the formula '{source[:60]}'; check its brackets, and write every * out"
        ) from None
    return _convert(syntax.body, 0)


def rename(text: str, names: Mapping[str, str]) -> str:
    """The formula with other names for its givens and steps; functions and units keep theirs."""
    return _UNIT_OR_NAME.sub(lambda word: names.get(word[0], word[0]), text)


def suggestion(word: str, known: Iterable[str]) -> str:
    """The end of a message about an unknown word."""
    by_case = {name.lower(): name for name in known}
    # A full comparison is slow, so only the names that share the most letters get one.
    letters = set(word.lower())
    likely = sorted(by_case, key=lambda name: (len(letters ^ set(name)), abs(len(name) - len(word))))[:8]
    close = difflib.get_close_matches(word.lower()[:80], [name for name in likely if len(name) <= 80], n=1)
    return f"; did you mean '{by_case[close[0]]}'?" if close else ""


def _convert(syntax: ast.expr, depth: int) -> Node:
    if depth > MAX_DEPTH:
        raise FormulaError(f"a formula may nest {MAX_DEPTH} operations at most; split it into steps")

    def apply(operation: str, *arguments: ast.expr) -> Apply:
        return Apply(operation, tuple(_convert(argument, depth + 1) for argument in arguments))

    match syntax:
        case ast.Constant(value=int() | float() as number) if not isinstance(number, bool):
            return Constant(_finite(number))
        case ast.Subscript(ast.Constant(int() | float() as number), ast.Constant(str() as unit)):
            try:
                return Constant(_finite(number), parse_unit(unit))
            except UnitError as error:
                raise FormulaError(str(error)) from None
        case ast.Name("pi"):
            return Apply("pi")
        case ast.Name(name):
            return Name(name)
        case ast.UnaryOp(ast.UAdd(), operand):
            return _convert(operand, depth + 1)
        case ast.UnaryOp(ast.USub() | ast.Not() as sign, operand):
            return apply("not" if isinstance(sign, ast.Not) else "negate", operand)
        case ast.BinOp(left, operator, right) if type(operator) in _OPERATORS:
            return apply(_OPERATORS[type(operator)], left, right)
        case ast.BoolOp(logic, operands):
            return apply(_OPERATORS[type(logic)], *operands)
        case ast.Compare(first, signs, rest) if all(type(sign) in _OPERATORS for sign in signs):
            # A chain repeats its middle terms, so a chain of chains would grow without bound.
            if any(isinstance(inner, ast.Compare) for term in rest[:-1] for inner in ast.walk(term)):
                raise FormulaError("a comparison cannot stand in the middle of another")
            pairs = zip(signs, pairwise([first, *rest]), strict=True)
            links = tuple(apply(_OPERATORS[type(sign)], *pair) for sign, pair in pairs)
            return links[0] if len(links) == 1 else Apply("and", links)
        case ast.IfExp(test, then, otherwise):
            return apply("if", test, then, otherwise)
        case ast.Call(ast.Name(function), arguments, []):
            return _checked_call(apply(function, *arguments))
        case ast.Subscript():
            raise FormulaError("a unit in brackets must follow a number, as in 13[mm]")
    # Writing it back out recurses, and what is left may be as deep as the formula is long.
    short = sum(1 for _ in ast.walk(syntax)) < MAX_DEPTH
    what = f"'{ast.unparse(syntax)[:60]}'" if short else "anything but arithmetic and the listed functions"
    raise FormulaError(f"a formula cannot contain {what}")


def _checked_call(call: Apply) -> Apply:
    name, count = call.operation, len(call.arguments)
    if name == "root":
        if count != 3:
            raise FormulaError("root takes a formula in x, a low bound and a high bound")
        if sum(inner.operation == "root" for inner in applications(call)) > 1:
            raise FormulaError("root cannot stand inside root; give the inner one a step of its own")
    elif name not in FUNCTIONS:
        raise FormulaError(f"unknown function '{name}'{suggestion(name, [*FUNCTIONS, 'root'])}")
    elif FUNCTIONS[name].several and count < 2:
        raise FormulaError(f"{name} takes two or more values")
    elif not FUNCTIONS[name].several and count != 1:
        raise FormulaError(f"{name} takes one value")
    return call


def _finite(number: float) -> float:
    if number > 1e100 or math.isnan(number):
        raise FormulaError("a number in the formula is too large")
    return float(number)
