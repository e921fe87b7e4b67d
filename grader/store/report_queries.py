"""The queries behind the reports. They leave a marking's JSON unread until somebody needs it."""

import json
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from grader.store.database import Database


@dataclass(frozen=True)
class Outcome:
    score: float
    stored_answers: str

    @cached_property
    def answers(self) -> Mapping[str, Mapping[str, Any]]:
        answers: Mapping[str, Mapping[str, Any]] = json.loads(self.stored_answers)
        return answers


def outcomes(db: Database, variant_ids: list[int]) -> dict[int, list[Outcome]]:
    """What the submissions to each variant earned, in order of arrival."""
    sql = """
        SELECT variant_id, score, answers FROM submissions JOIN markings USING (id)
        WHERE variant_id IN (SELECT value FROM json_each(?)) ORDER BY variant_id, received_at, id
    """
    found: dict[int, list[Outcome]] = defaultdict(list)
    for variant_id, score, answers in db.execute(sql, [json.dumps(variant_ids)]).fetchall():
        found[variant_id].append(Outcome(score, answers))
    return found
