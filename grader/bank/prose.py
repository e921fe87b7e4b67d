"""The faults in a problem's text: its maths, its symbols, and the values that it shows."""

from collections.abc import Iterator

from grader.bank.build import steps_of
from grader.bank.faults import Fault, Origin, Place
from grader.bank.schema import ProblemSpec
from grader.bank.text import maths_faults, names_shown, tex_fault
from grader.solver.parse import suggestion


def prose_faults(spec: ProblemSpec, origin: Origin, set_aside: frozenset[str]) -> Iterator[Fault]:
    steps = {name for _, name, _ in steps_of(spec)}
    for place, text, after_release in _texts(spec):
        for message in maths_faults(text):
            yield origin.fault(place, message)
        for name in set(names_shown(text)) - set(spec.given) - set_aside:
            if name not in steps:
                yield origin.fault(place, f"unknown name '{name}' in {{{{ }}}}{suggestion(name, spec.given)}")
            elif not after_release:
                yield origin.fault(place, f"{{{{{name}}}}} is a step, and would give its answer away")
    symbols: list[tuple[Place, str]] = [(("given", name), g.symbol) for name, g in spec.given.items()]
    for place, symbol in symbols + [(place, step.symbol) for place, _, step in steps_of(spec)]:
        if symbol and (fault := tex_fault(symbol)):
            yield origin.fault((*place, "symbol"), fault)


def givens_not_shown(spec: ProblemSpec) -> list[str]:
    """Givens that a student could not read from the statement, its parts or its questions."""
    texts = [
        spec.statement,
        *(part.text for part in spec.parts),
        *(step.label for *_, step in steps_of(spec)),
    ]
    shown = {name for text in texts for name in names_shown(text)}
    return [name for name in spec.given if name not in shown]


def _texts(spec: ProblemSpec) -> Iterator[tuple[Place, str, bool]]:
    """Each text, and whether it appears only with the solution."""
    yield ("statement",), spec.statement, False
    yield ("caveat",), spec.caveat, True
    for index, part in enumerate(spec.parts):
        yield ("parts", index, "text"), part.text, False
    for place, _, step in steps_of(spec):
        yield (*place, "label"), step.label, False
        yield (*place, "remark"), step.remark, True
        for index, slip in enumerate(step.slips):
            yield (*place, "slips", index, "hint"), slip.hint, False
        for id, option in (step.options or {}).items():
            yield (*place, "options", id, "text"), option.text, False
            yield (*place, "options", id, "reason"), option.reason, False
