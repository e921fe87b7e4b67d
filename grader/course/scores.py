"""The one rule that turns submissions, policy and overrides into a score."""

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from grader.course.context import Context
from grader.course.windows import Seat
from grader.store import queries
from grader.store.queries import Result
from grader.store.records import Assignment, Item, Override

SlotKey = tuple[int, int]  # an item's id, and which of its picks


class Score(NamedTuple):
    earned: float | None  # None: no work, or excused
    possible: float
    parts: Mapping[SlotKey, float]  # the points of each problem with a submission
    late_loss: float  # what lateness cost
    override: Override | None

    @property
    def excused(self) -> bool:
        return self.override is not None and self.override.points is None


def score_of(
    assignment: Assignment,
    items: Sequence[Item],
    due: float,
    results: Iterable[Result],
    override: Override | None,
) -> Score:
    """Each problem's best sheet counts. A late sheet earns the late credit on its improvement alone.

    Each problem is rounded to hundredths of a point, so that the parts shown add up to the total shown.
    """
    # Work that was accepted stays whole if the late period has since been taken away.
    deadline = due if assignment.late_days else math.inf
    best: dict[SlotKey, float] = {}
    on_time: dict[SlotKey, float] = {}
    for _, item_id, slot, received_at, score in results:
        key = item_id, slot
        best[key] = max(best.get(key, 0.0), score)
        if received_at <= deadline:
            on_time[key] = max(on_time.get(key, 0.0), score)
    points = {item.id: item.points for item in items}
    parts, late_loss = {}, 0.0
    for key, share in best.items():
        lost = (1 - assignment.late_credit) * (share - on_time.get(key, 0.0))
        parts[key] = round(points[key[0]] * (share - lost), 2)
        late_loss += points[key[0]] * lost
    earned = override.points if override else round(sum(parts.values()), 2) if parts else None
    return Score(earned, points_possible(items), parts, round(late_loss, 2), override)


def points_possible(items: Iterable[Item]) -> float:
    return round(sum(item.points * item.pick for item in items), 2)


def score_at(context: Context, seat: Seat) -> Score:
    db, assignment, member = context.db, seat.assignment, seat.member
    override = db.find(Override, assignment_id=assignment.id, member_id=member.id)
    results = queries.results(db, assignment.id, [member.id])
    return score_of(assignment, queries.items(db, assignment.id), seat.window.due, results, override)
