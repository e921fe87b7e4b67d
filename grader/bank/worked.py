"""The worked solution: each step's formula, the student's numbers put in, and the result."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace

from grader.bank.problem import Chain, Given, Step
from grader.bank.tex import Piece, Writer, quantity_piece, quantity_tex
from grader.bank.values import digits_of, is_thread, show_value, thread_of
from grader.bank.variant import Variant
from grader.quantities.display import DIGITS, GIVEN_DIGITS, round_to, show_quantity
from grader.quantities.units import (
    AREA,
    LENGTH,
    MASS,
    MOMENT,
    NUMBER,
    ONE,
    POWER,
    SPEED,
    TIME,
    UNITS,
    Dimension,
    System,
    Unit,
    course_unit,
    parse_unit,
)
from grader.solver.evaluate import evaluate
from grader.solver.threads import THREAD_FIGURES, find_thread
from grader.solver.tree import ROUNDINGS, UNKNOWN, Apply, Constant, Name, Node, applications, operation_of

_THREAD_SYMBOLS = {"pitch": "p", "core": "d_{c}", "stress_area": "A_{s}"}
_MOST_DIGITS = 9


@dataclass(frozen=True)
class Line:
    """A line of working. Its maths comes in pieces of TeX, between which it may break."""

    maths: tuple[str, ...] = ()
    before: str = ""
    after: str = ""


@dataclass(frozen=True)
class WorkedStep:
    step: Step
    lines: tuple[Line, ...]
    value: float
    result: str


def work_out(variant: Variant, values: Mapping[str, float]) -> list[WorkedStep]:
    """The working for the values that `solve` gave."""
    working = _Working(variant.chain, variant.system, values, set())
    left_out = {step.name for step in variant.chain.steps if step.asked} - {s.name for s in variant.asked}
    return [
        WorkedStep(step, tuple(working.lines(step)), values[step.name], show_value(step, values[step.name]))
        for step in variant.chain.steps
        if step.name not in left_out
    ]


@dataclass(frozen=True)
class _Working:
    chain: Chain
    system: System
    values: Mapping[str, float]
    explained: set[str | Node]  # conversions and table figures are stated once
    units: Mapping[Dimension, Unit] = field(default_factory=dict)  # for one step, in place of the course's

    def lines(self, step: Step) -> Iterator[Line]:
        if step.kind == "choice":
            return
        formula = step.least if step.adopts else step.formula
        if not self.units and (units := self._natural_units(formula, step.unit)):
            yield from replace(self, units=units).lines(step)
            return
        yield from self._conditions(formula)
        formula = self._branch_taken(formula)
        if self._is_thread_figure(formula):
            self.explained.discard(formula)  # looking it up is the whole step
        yield from self._look_ups(formula)
        if step.kind == "yes/no":
            yield from map(self._check, _clauses(formula))
        elif step.adopts:
            least = self._value(formula)
            if not isinstance(formula, Name):
                head = "d_{c}" if step.kind == "thread" and step.thread_rule.by_core else step.symbol
                yield from self._calculation(step, head, r"\ge", formula, DIGITS)
            yield Line(before=self._adoption(step, least))
        elif not self._is_thread_figure(formula):
            yield from self._calculation(step, step.symbol, "=", formula, digits_of(step))

    def _natural_units(self, formula: Node, result: Unit) -> dict[Dimension, Unit]:
        """Where nobody would convert: all in one unit, or watts and newton metres with a speed."""
        units = {self.chain.by_name[name].unit for name in formula.names} | {result}
        for inner in applications(formula):
            units |= {leaf.unit for leaf in inner.arguments if isinstance(leaf, Constant)}
        if result.dimension != NUMBER and units - {ONE} == {result}:
            return {result.dimension: result}
        if self.system == "si" and {unit.dimension for unit in units} - {NUMBER} == {POWER, MOMENT, SPEED}:
            return {POWER: UNITS["W"], MOMENT: parse_unit("N*m")}
        return {}

    def _calculation(self, step: Step, head: str, sign: str, formula: Node, digits: int) -> Iterator[Line]:
        value = self._value(formula)
        working_unit = self._working_unit(step.unit, in_degrees=False)
        results = [[quantity_tex(value, unit, digits)] for unit in (working_unit, step.unit)]
        shown = self._digits_needed(formula, working_unit)
        if isinstance(formula, Apply) and formula.operation == "root":
            zero = formula.arguments[0]
            left, right = (
                zero.arguments if isinstance(zero, Apply) and zero.operation == "-" else (zero, Constant(0))
            )
            for writer in (self._writer(None, head), self._writer(shown, head)):
                yield Line((*writer.terms(left), f"{{}}= {writer.write(right).tex}"))
            yield Line(_equation(head, sign, results), before="Solving,")
            return
        sides = [self._writer(None).terms(formula), self._writer(shown).terms(formula)]
        if step.kind == "count":
            sides.append(self._writer(shown).terms(self._before_rounding(formula)))
        yield Line(_equation(head, sign, sides + results))

    def _before_rounding(self, node: Node) -> Node:
        """A count's formula, with the number that is about to be rounded worked out."""
        if not isinstance(node, Apply):
            return node
        if node.operation in ROUNDINGS:
            return Apply(node.operation, (Constant(round_to(self._value(node.arguments[0]))),))
        return Apply(node.operation, tuple(map(self._before_rounding, node.arguments)))

    def _check(self, clause: Node) -> Line:
        holds = "holds" if self._value(clause) else "does not hold"
        symbols, numbers = (self._writer(digits).write(clause).tex for digits in (None, DIGITS))
        return Line((symbols + r"\text{:}\quad", numbers), after=holds)

    def _adoption(self, step: Step, least: float) -> str:
        size = self.values[step.name]
        # 70.003 shown as 70 would not explain why 71 is adopted.
        digits = (
            d for d in range(DIGITS, _MOST_DIGITS) if not round_to(least / step.unit.factor, d).is_integer()
        )
        needed, adopted = show_quantity(least, step.unit, next(digits, DIGITS)), show_value(step, size)
        thread = thread_of(step, size) if step.kind == "thread" else None
        if needed == adopted:
            return f"{needed} is needed, and is adopted."
        if thread is None or not step.thread_rule.by_core:
            return f"{needed} is needed; {adopted} is adopted."
        core = show_quantity(thread.core, step.unit)
        text = f"A core of {needed} is needed; {adopted} is adopted, whose core is {core}."
        if below := step.thread_rule.largest_inadequate(least):
            text += f" {below.name} has only {show_quantity(below.core, step.unit)}."
        return text

    def _conditions(self, formula: Node) -> Iterator[Line]:
        for inner in applications(formula):
            if inner.operation == "if":
                yield self._check(self._branch_taken(inner.arguments[0]))

    def _branch_taken(self, node: Node) -> Node:
        if not isinstance(node, Apply):
            return node
        if node.operation == "if" and UNKNOWN not in set(node.arguments[0].names) - set(self.values):
            return self._branch_taken(node.arguments[1 if self._value(node.arguments[0]) else 2])
        return Apply(node.operation, tuple(map(self._branch_taken, node.arguments)))

    def _look_ups(self, formula: Node) -> Iterator[Line]:
        """What a student needs before the numbers go in: a speed in rad/s, a figure from the thread table."""
        for name in formula.names:
            item = self.chain.by_name[name]
            unit = self._working_unit(item.unit)
            # A prefix needs no comment.
            power = math.log10(unit.factor / item.unit.factor)
            plain = math.isclose(power, round(power), abs_tol=1e-9) and not item.unit.dimension.time
            if isinstance(item, Given) and not plain and unit != item.unit and name not in self.explained:
                self.explained.add(name)
                sides = [
                    [quantity_tex(self.values[name], item.unit)],
                    [quantity_tex(self.values[name], unit, 5)],
                ]
                yield Line(_equation(item.symbol, "=", sides))
        for inner in applications(formula):
            if self._is_thread_figure(inner) and inner not in self.explained:
                self.explained.add(inner)
                thread = find_thread(self._value(inner.arguments[0]))
                figure = quantity_tex(self._value(inner), self._unit_of_leaf(inner), DIGITS)
                equation = _equation(_THREAD_SYMBOLS[inner.operation], "=", [[figure]])
                yield Line(equation, before=f"From the table, {thread.name if thread else 'the thread'} has")

    def _is_thread_figure(self, node: Node) -> bool:
        return operation_of(node) in THREAD_FIGURES and all(name in self.values for name in node.names)

    def _writer(self, digits: int | None, unknown: str = "") -> Writer:
        """Writes symbols or, given a number of digits, values."""

        def leaf(node: Node) -> Piece | None:
            if isinstance(node, Name) and (
                node.name not in self.values or (unknown and node.name == UNKNOWN)
            ):
                return Piece(unknown or UNKNOWN)
            if not (isinstance(node, Name) or self._is_thread_figure(node) or (digits and _has_unit(node))):
                return None
            item = self.chain.by_name[node.name] if isinstance(node, Name) else None
            if digits is None:
                return Piece(item.symbol if item else _THREAD_SYMBOLS[operation_of(node)])
            if isinstance(item, Step) and item.kind == "yes/no":
                return Piece(rf"\text{{{show_value(item, self._value(node))}}}")
            return quantity_piece(self._rounded(node, digits), self._unit_of_leaf(node), _MOST_DIGITS)

        return Writer(leaf, numeric=digits is not None)

    def _rounded(self, leaf: Node, digits: int) -> float:
        """The value that the page shows for a leaf. Givens and sizes are exact, so they keep their digits."""
        factor = self._unit_of_leaf(leaf).factor
        number = self._value(leaf) / factor
        exact = math.isclose(number, round_to(number, GIVEN_DIGITS - 1), rel_tol=1e-12)
        return (number if exact else round_to(number, digits)) * factor

    def _digits_needed(self, formula: Node, unit: Unit) -> int:
        """The fewest digits with which the numbers as shown give the result as shown."""

        def as_shown(node: Node, digits: int) -> Node:
            if (isinstance(node, Name) and node.name in self.values) or self._is_thread_figure(node):
                return Constant(self._rounded(node, digits))
            if isinstance(node, Apply):
                return Apply(node.operation, tuple(as_shown(inner, digits) for inner in node.arguments))
            return Constant(self._rounded(node, digits)) if _has_unit(node) else node

        result = round_to(self._value(formula) / unit.factor)
        # A little over half of the last digit, or a result that ends in a 5 would ask for digits without end.
        allowed = 0.6 * 10.0 ** (math.floor(math.log10(abs(result) or 1)) + 1 - DIGITS)
        for digits in range(DIGITS, _MOST_DIGITS):
            if abs(self._value(as_shown(formula, digits)) / unit.factor - result) <= allowed:
                return digits
        return _MOST_DIGITS

    def _unit_of_leaf(self, leaf: Node) -> Unit:
        if isinstance(leaf, Apply):
            return course_unit(AREA if leaf.operation == "stress_area" else LENGTH, self.system)
        if isinstance(leaf, Constant):
            return self._working_unit(leaf.unit)
        item = self.chain.by_name[leaf.name]
        return UNITS["mm"] if is_thread(item) and self.system == "si" else self._working_unit(item.unit)

    def _working_unit(self, unit: Unit, *, in_degrees: bool = True) -> Unit:
        if unit.dimension in self.units:
            return self.units[unit.dimension]
        # Angles stay in degrees for the calculator, and kg × m/s² is newtons as it stands.
        if (in_degrees and unit.dimension == NUMBER and unit.angle) or (
            self.system == "si" and unit.dimension in (MASS, LENGTH / TIME**2)
        ):
            return unit
        return course_unit(unit.dimension, self.system, unit.angle)

    def _value(self, node: Node) -> float:
        return float(evaluate(node, self.values))


def _has_unit(node: Node) -> bool:
    return isinstance(node, Constant) and bool(node.unit.symbol)


def _clauses(formula: Node) -> list[Node]:
    if isinstance(formula, Apply) and formula.operation == "and":
        return [clause for argument in formula.arguments for clause in _clauses(argument)]
    return [formula]


def _equation(head: str, sign: str, sides: list[list[str]]) -> tuple[str, ...]:
    """head = side = side …, without a side that only repeats the one before."""
    pieces: list[str] = []
    previous = [head]
    for side in sides:
        if side != previous:
            pieces += [f"{{}}= {side[0]}" if pieces else f"{head} {sign} {side[0]}", *side[1:]]
        previous = side
    return tuple(pieces)
