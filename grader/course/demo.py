"""A sample course of invented students, whose work goes through the real marking."""

import math
import random
import secrets
from dataclasses import replace
from typing import Any

from grader.bank.values import as_typed
from grader.bank.variant import Variant, solve
from grader.course import accounts, adjustments, assignments, attempts, courses, members, quizzes
from grader.course.attempts import Attempt, Tab
from grader.course.context import Context, Refusal
from grader.course.windows import seat_of
from grader.solver.evaluate import evaluate
from grader.store.records import Assignment, Category, Course, Extension, Member, Setting, User

_DAY = 86_400
_PASSWORD = "demo password"
_SIGN_INS = (
    ("Instructor", "instructor@example.edu"),
    ("Assistant", "assistant@example.edu"),
    ("Student", "student@example.edu"),
)
_STUDENTS = (
    "Maya Lindqvist", "Tomás Ferreira", "Anika Raghavan", "Kwame Boateng", "Zoë Hartmann", "Jun Takeda",
    "Leila Haddad", "Piotr Zielinski", "Grace Mwangi", "Mateo Quiroga", "Sanna Virtanen", "Omar Siddiqui",
    "Chloé Marchand", "Ravi Menon", "Hana Novak", "Daniel Okafor", "Mei Ling Tan", "Elias Berg",
    "Noor Rahman", "Luca Benedetti", "Imani Carter", "Viktor Petrov", "Aylin Demir", "Finn Gallagher",
    "Thandi Dlamini", "Diego Salazar", "Yuna Seo", "Arjun Bhatt", "Freya Nilsen", "Samir Khoury",
)  # fmt: skip
# A title, the days from now until it is due, its settings, and its problems.
_TERM: tuple[tuple[str, int, dict[str, Any], tuple[str, ...]], ...] = (
    (
        "Bolt couplings",
        -16,
        {"tries": 3, "late_days": 2},
        ("bolt-coupling-capacity", "bolt-coupling-two-circles", "bolt-coupling-bolt-count"),
    ),
    (
        "Rivet groups",
        -9,
        {"tries": 3, "late_days": 2},
        ("rivet-group-row", "rivet-group-unsymmetric", "rivet-group-eccentric"),
    ),
    (
        "Quiz on bolts and rivets",
        -5,
        {"kind": "quiz", "minutes": 30},
        ("bolt-coupling-stresses", "rivet-group-eccentric"),
    ),
    (
        "Cranes and knuckle joints",
        5,
        {"tries": 5, "show_solutions": "at-once"},
        ("pillar-crane-bolts", "knuckle-joint-design", "pillar-crane-reach"),
    ),
    (
        "Quiz on knuckle joints",
        6,
        {"kind": "quiz", "minutes": 20},
        ("knuckle-joint-tie-rod", "knuckle-pin-bending"),
    ),
)


def set_up_demo(context: Context) -> list[tuple[str, str, str]]:
    """The role, login and password of each sample sign-in. A second run finds the course as it was left."""
    db = context.db
    with db.write():
        setting = db.find(Setting, name=_PASSWORD)
        if accounts.has_instructor(context) or (setting is None and (db.find(User) or db.find(Course))):
            raise Refusal(
                f"{db.path.parent} holds real data, which the demo will not touch; "
                "give it a folder of its own with --instance"
            )
        if setting is None:
            setting = db.add(Setting(name=_PASSWORD, value=secrets.token_hex(6)))
            _build(replace(context, now=context.now - 28 * _DAY), context.now, setting.value)
    return [
        (role, login, setting.value) for role, login in _SIGN_INS if db.find(User, login=login, sample=True)
    ]


def _build(start: Context, today: float, password: str) -> None:
    luck = random.Random(1)
    password_hash = accounts.hash_password(password)
    owner = accounts.create_user(
        start, _SIGN_INS[0][1], "Ruth Adeyemi", password_hash, instructor=True, sample=True
    )
    course, instructor = courses.create_course(start, owner, "Machine Design (sample course)", "UTC")
    start.db.change(course, code="demo")

    def enrol(name: str, login: str, **details: Any) -> Member:
        first, _, last = name.rpartition(" ")
        listed = Member(course_id=course.id, first_name=first, last_name=last, email=login, **details)
        code = members.add_member(start, instructor, listed).claim_code or ""
        return members.accept(
            start, code, accounts.create_user(start, login, name, password_hash, sample=True)
        )

    enrol("Sam Whitlock", _SIGN_INS[1][1], role="assistant")
    logins = [_SIGN_INS[2][1], *(f"student{number}@example.edu" for number in range(2, len(_STUDENTS) + 1))]
    students = [
        enrol(
            name,
            login,
            student_id=f"{4100 + 7 * number:06}",
            section="AB"[number % 2],
            time_factor=1.5 if number == 6 else 1,
        )
        for number, (name, login) in enumerate(zip(_STUDENTS, logins, strict=True))
    ]
    skills = [0.72, *(luck.uniform(0.5, 0.98) for _ in students[1:])]
    homework = courses.save_category(
        start, instructor, Category(course_id=course.id, name="Homework", weight=60)
    )
    quiz = courses.save_category(start, instructor, Category(course_id=course.id, name="Quizzes", weight=40))
    for title, days, settings, problems in _TERM:
        due = (today // _DAY + days + 1) * _DAY - 60
        category = quiz if "minutes" in settings else homework
        assignment = assignments.create_assignment(
            start,
            instructor,
            title,
            category_id=category.id,
            opens_at=due - 10 * _DAY,
            due_at=due,
            **settings,
        )
        assignments.add_problems(start, instructor, course, assignment, problems)
        assignment = assignments.change_assignment(start, instructor, course, assignment, published=True)
        # The student who can sign in has the open work still to do.
        for student, skill in list(zip(students, skills, strict=True))[days > 0 :]:
            if student is students[0] or luck.random() < (
                0.93 if days < 0 else 0 if assignment.is_quiz else 0.6
            ):
                late = assignment.late_days and luck.random() < 0.1
                when = min(
                    due + _DAY / 2 if late else due - luck.uniform(0.1, 3) * _DAY,
                    today - luck.uniform(0.1, 2) * _DAY,
                )
                _work(replace(start, now=when), course, student, assignment, skill, luck)
    _adjust(replace(start, now=today - _DAY), course, instructor, students)


def _adjust(context: Context, course: Course, instructor: Member, students: list[Member]) -> None:
    past, _, _, current, _ = assignments.assignments_of(context, course)
    adjustments.set_override(
        context, instructor, seat_of(context, course, students[9], past), None, "Joined the course late"
    )
    extension = Extension(
        assignment_id=current.id, member_id=students[4].id, due_at=(current.due_at or 0) + 2 * _DAY
    )
    adjustments.grant_extension(context, instructor, course, current, extension)
    assignments.create_ready_assignment(context, instructor, course, "shafts")


def _work(
    context: Context,
    course: Course,
    student: Member,
    assignment: Assignment,
    skill: float,
    luck: random.Random,
) -> None:
    seat = seat_of(context, course, student, assignment)
    if assignment.is_quiz:
        quizzes.start_quiz(context, seat)
        seat = seat_of(context, course, student, assignment)
    for slot in attempts.slots_of(context, seat):
        attempt: Attempt = attempts.open_attempt(context, seat, slot)
        for number in range(assignment.tries or 1):
            context = replace(context, now=context.now + luck.uniform(120, 600))
            sheet = _sheet(attempt.variant, 1 - (1 - skill) * 0.6**number, luck)
            (attempts.save_draft if assignment.is_quiz else attempts.submit)(
                context, attempt, sheet, Tab("demo", 0)
            )
            attempt = attempts.open_attempt(context, seat, slot)
            if (attempt.last and attempt.last.marking.score == 1) or luck.random() > skill:
                break
    if assignment.is_quiz:
        quizzes.hand_in(context, seat)


def _sheet(variant: Variant, skill: float, luck: random.Random) -> dict[str, str]:
    """A sheet with the problem's own slips and some stray errors, each worked on consistently."""
    values, key = dict(variant.givens), solve(variant)
    for step in variant.chain.steps:
        value = float(evaluate(step.formula, values, step.sizes))
        if luck.random() > skill:
            if step.slips and luck.random() < 0.8:
                slip = luck.choices(step.slips, [3**-rank for rank in range(len(step.slips))])[0]
                value = float(evaluate(slip.formula, values, step.sizes))
            elif step.kind == "number":
                value *= luck.choice([1000, 1.025, 0.5, math.sqrt(2)])
        values[step.name] = value if math.isfinite(value) else key[step.name]
    return {step.name: as_typed(step, values[step.name], digits=4) for step in variant.asked}
