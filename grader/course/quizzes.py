"""Timed quizzes. The server owns the clock: what is saved when it runs out is what is marked."""

from grader.course.attempts import Attempt, CannotBeRead, draw_for, find_attempt, slots_of, store_variant
from grader.course.context import Context, Refusal
from grader.course.markings import append_submission, rules_of
from grader.course.problems import key_variant
from grader.course.windows import Seat, seat_of, window_of
from grader.marking.sheet import mark
from grader.marking.verdicts import Marks
from grader.store import queries
from grader.store.records import Assignment, Course, Extension, Member, Sitting


def start_quiz(context: Context, seat: Seat) -> None:
    """Issue every variant, and only then start the clock. A second start changes nothing."""
    if seat.sitting:
        return
    if seat.window.state(context.now) != "ready":
        raise Refusal("This quiz is not open now.")
    drawn = []
    for slot in slots_of(context, seat):
        attempt = find_attempt(context, seat, slot)
        # It is spent if staff have reopened the quiz since its solution was seen.
        if attempt is None or attempt.spent:
            drawn.append((slot, attempt.issued.round + 1 if attempt else 0, draw_for(context, seat, slot)))
    db, who = context.db, seat.member.id
    with db.write():
        for slot, round, variant in drawn:
            store_variant(context, seat, slot, round, variant)
        if not db.find(Sitting, member_id=who, assignment_id=seat.assignment.id):
            db.add(Sitting(member_id=who, assignment_id=seat.assignment.id, started_at=context.present))


def hand_in(context: Context, seat: Seat) -> bool:
    """Submit the drafts of every problem as one try. False if nothing has changed since the last."""
    with context.db.write():
        seat = seat_of(context, seat.course, seat.member, seat.assignment)
        fresh = _unsubmitted(context, seat)
        if not fresh and seat.window.handed_in:
            return False
        if seat.sitting is None or seat.window.state(context.now) != "open":
            raise Refusal("The quiz is over. The answers that were saved in time have been marked.")
        if not fresh:
            raise Refusal("You have not answered anything yet, so the quiz was not handed in.")
        if numbers := [str(attempt.slot.number) for attempt, marks in fresh if marks.unreadable]:
            raise CannotBeRead(
                f"Some answers to problem {' and '.join(numbers)} cannot be read, so nothing was handed in."
            )
        _record(context, fresh, context.now)
        context.db.change(seat.sitting, handed_in=seat.sitting.handed_in + 1)
        return True


def settle(context: Context, course: Course, member: Member | None = None) -> None:
    """Mark the last drafts of quizzes whose time has ended: one member's, or everybody's.

    It runs before any score is shown or exported, so it needs neither a timer nor the student's browser.
    """
    db = context.db
    sittings = (
        db.all(Sitting, member_id=member.id, settled=False)
        if member
        else queries.unsettled_sittings(db, course.id)
    )
    for id in {sitting.assignment_id for sitting in sittings}:
        assignment, extensions = db.get(Assignment, id), db.all(Extension, assignment_id=id)
        for sitting in (sitting for sitting in sittings if sitting.assignment_id == id):
            owner = member or db.get(Member, sitting.member_id)
            if window_of(course, assignment, owner, extensions, sitting).state(context.now) == "closed":
                _settle_one(context, course, owner, assignment)


def _settle_one(context: Context, course: Course, member: Member, assignment: Assignment) -> None:
    with context.db.write():
        seat = seat_of(context, course, member, assignment)
        if seat.sitting and not seat.sitting.settled and seat.window.state(context.now) == "closed":
            if seat.window.handed_in < seat.window.tries:
                _record(context, _unsubmitted(context, seat), seat.window.ends)
            context.db.change(seat.sitting, settled=True)


def _unsubmitted(context: Context, seat: Seat) -> list[tuple[Attempt, Marks]]:
    """The problems whose drafts differ from what was last handed in, with the marks that they would get."""
    rules = rules_of(seat.course, seat.assignment)
    attempts = (find_attempt(context, seat, slot) for slot in slots_of(context, seat))
    return [
        (attempt, mark(key_variant(context, attempt.issued), attempt.sheet, rules))
        for attempt in attempts
        if attempt and attempt.unsubmitted
    ]


def _record(context: Context, marked: list[tuple[Attempt, Marks]], at: float) -> None:
    for attempt, marks in marked:
        rules = rules_of(attempt.seat.course, attempt.seat.assignment)
        append_submission(context, attempt.issued, attempt.sheet, marks, rules, at)
