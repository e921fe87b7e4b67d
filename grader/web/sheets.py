"""An answer sheet as a browser sends it."""

import json

from flask import request
from werkzeug.datastructures import MultiDict

from grader.bank.variant import Variant
from grader.web.presentation import choice_values

_PREFIX = "answer-"
# Well past what the reader accepts, so that an over-long answer is refused and not cut into a readable one.
_KEPT_LENGTH = 1000


def sheet_from_request(variant: Variant) -> dict[str, str]:
    """What was typed for each step. A choice becomes the ids of its options."""
    form = _answer_fields()
    sheet = {}
    for step in variant.asked:
        sent = form.getlist(_PREFIX + step.name)
        if step.kind in ("yes/no", "choice"):
            meanings = choice_values(variant, step)
            sheet[step.name] = ", ".join(meaning for value, meaning in meanings.items() if value in sent)
        else:
            sheet[step.name] = sent[0][:_KEPT_LENGTH] if sent else ""
    return sheet


def held_answers() -> str:
    """The answers in a request that cannot go ahead, packed to travel through the sign-in page."""
    fields = [pair for pair in _answer_fields().items(multi=True) if pair[0].startswith(_PREFIX)]
    return json.dumps(fields) if fields else ""


def wants_json() -> bool:
    return request.headers.get("Accept") == "application/json"


def _answer_fields() -> MultiDict[str, str]:
    if "held" not in request.form:
        return request.form
    try:
        return MultiDict(
            [
                (str(name), str(text).encode(errors="replace").decode())
                for name, text in json.loads(request.form["held"])
            ]
        )
    except (ValueError, TypeError, RecursionError):
        return MultiDict()
