"""Parts that take over the steps of another problem, so that no formula is written twice."""

from collections.abc import Callable, Mapping

from grader.bank.faults import Fault, Origin, ProblemError
from grader.bank.schema import PartSpec, ProblemSpec, StepSpec
from grader.bank.text import PLACEHOLDER
from grader.solver.parse import rename

Finder = Callable[[str], ProblemSpec]


def write_out(spec: ProblemSpec, origin: Origin, find: Finder) -> tuple[ProblemSpec, list[Fault]]:
    """The problem with each `use` replaced by the steps that it names."""
    parts, faults = [], []
    for index, part in enumerate(spec.parts):
        try:
            parts.append(_written_out(part, find(part.use)) if part.use else part)
        except ProblemError as error:
            faults.append(
                origin.fault(("parts", index, "use"), f"'{part.use}' has faults: {error.faults[0]}")
            )
        except LookupError as error:
            faults.append(origin.fault(("parts", index, "use"), str(error)))
    return (spec.model_copy(update={"parts": parts}) if parts else spec), faults


def _written_out(part: PartSpec, used: ProblemSpec) -> PartSpec:
    if used.parts:
        raise LookupError(f"'{part.use}' has parts of its own, so it cannot be used as one")
    for name in [*part.rename, *part.omit]:
        if name not in used.given and name not in used.steps:
            raise LookupError(f"'{part.use}' has no given or step named '{name}'")
    steps = {}
    for name, step in used.steps.items():
        if name not in part.omit:
            new_name = part.rename.get(name, name)
            if new_name in steps:
                raise LookupError(f"two steps of '{part.use}' would both be named '{new_name}'")
            # A symbol belongs to its name, so a renamed step gets the new name's.
            steps[new_name] = _renamed(step, part.rename, keep_symbol=new_name == name)
    for name, step in part.steps.items():
        changes = {key: getattr(step, key) for key in step.model_fields_set}
        steps[name] = steps[name].model_copy(update=changes) if name in steps else step
    figure = part.figure
    if figure:
        figure = figure.model_copy(update={"rename": part.rename | figure.rename})
    return part.model_copy(update={"use": None, "rename": {}, "omit": [], "figure": figure, "steps": steps})


def _renamed(step: StepSpec, names: Mapping[str, str], *, keep_symbol: bool) -> StepSpec:
    data = step.model_dump(exclude_unset=True, exclude=None if keep_symbol else {"symbol"})
    for holder in [data, *data.get("slips", []), *(data.get("options") or {}).values()]:
        for key in ("formula", "right"):
            if isinstance(holder.get(key), str):
                holder[key] = rename(holder[key], names)
    data["remark"] = PLACEHOLDER.sub(lambda m: f"{{{{{names.get(m[1], m[1])}{m[2]}}}}}", step.remark)
    return StepSpec.model_validate(data)
