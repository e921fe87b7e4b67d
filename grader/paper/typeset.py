"""Running typst. Copies go through in batches, which bounds the memory and lets progress be told."""

import io
import json
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path

from grader.paper.content import key_data, one_line, sheets_data
from grader.paper.exam import Copy, Exam, Layout, PaperError

_PACKAGES = ("typst", "pypdf")
_TEMPLATES = Path(__file__).parent
_STEPS_IN_A_BATCH = 200
_REMEMBERED_COMPILATIONS = 10


@dataclass(frozen=True)
class Pdf:
    content: bytes
    pages: int


def missing_tools() -> str | None:
    """What to do if paper cannot be made here."""
    if missing := [name for name in _PACKAGES if find_spec(name) is None]:
        return (
            f"Printing needs {' and '.join(missing)}. "
            f"In the Python environment that runs Grader, run: pip install {' '.join(missing)}"
        )
    return None


def typeset(
    exam: Exam, layout: Layout, progress: Callable[[int], None] = lambda done: None
) -> tuple[Pdf, Pdf]:
    """The sheets and the key. `progress` is told how many copies are done."""
    if advice := missing_tools():
        raise PaperError(advice)
    import pypdf
    import typst

    compiler = typst.Compiler(root=_TEMPLATES)
    documents = [("sheets", sheets_data, pypdf.PdfWriter()), ("key", key_data, pypdf.PdfWriter())]
    done = 0
    for batch in _batches(exam.copies):
        for name, data_of, writer in documents:
            inputs = {"exam": json.dumps(data_of(exam, batch, layout))}
            try:
                pdf = compiler.compile(_TEMPLATES / f"{name}.typ", sys_inputs=inputs, pdf_tags=False)
            except typst.TypstError as error:
                titles = ", ".join(dict.fromkeys(f"“{q.variant.problem.title}”" for q in batch[0].questions))
                raise PaperError(one_line(f"Could not set the {name} of {titles}: {error.message}")) from None
            assert isinstance(pdf, bytes)
            writer.append(io.BytesIO(pdf))
            # typst keeps the layouts of its last compilations, which would come to gigabytes.
            for _ in range(_REMEMBERED_COMPILATIONS + 1):
                compiler.compile(b"", sys_inputs=None)
        done += len(batch)
        progress(done)
    finished = []
    for name, _, writer in documents:
        writer.add_metadata({"/Title": one_line(f"{exam.title}: {name}")})
        writer.compress_identical_objects()  # each batch brings its own copy of a picture
        writer.write(file := io.BytesIO())
        finished.append(Pdf(file.getvalue(), len(writer.pages)))
    return finished[0], finished[1]


def _batches(copies: Sequence[Copy]) -> Iterator[list[Copy]]:
    batch: list[Copy] = []
    steps = 0
    for copy in copies:
        batch.append(copy)
        steps += sum(len(question.key.asked) for question in copy.questions)
        if steps >= _STEPS_IN_A_BATCH:
            yield batch
            batch, steps = [], 0
    if batch:
        yield batch
