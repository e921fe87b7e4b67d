"""Who may use each route. Every view states its rule, and one without a rule answers nobody."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Literal, TypeVar

from flask import Blueprint, abort, current_app, g, request, session

from grader.course.context import Context
from grader.course.quizzes import settle
from grader.store.records import Assignment, Course, Member, Record, User

# The last three are roles in the course that the address names.
Rule = Literal["anyone", "signed-in", "member", "staff", "instructor"]
View = TypeVar("View", bound=Callable[..., Any])
R = TypeVar("R", bound=Record)


class SignInNeeded(Exception):
    pass


@dataclass(frozen=True)
class Visit:
    """A member's request to a page of their course."""

    context: Context
    user: User
    course: Course
    member: Member

    def find(self, kind: type[R], **where: object) -> R:
        """A record of this course, or 404."""
        return self.context.db.find(kind, course_id=self.course.id, **where) or abort(404)

    def assignment(self, id: int) -> Assignment:
        assignment = self.find(Assignment, id=id)
        return assignment if assignment.published or self.member.is_staff else abort(404)


def allow(rule: Rule, *, max_bytes: int | None = None) -> Callable[[View], View]:
    """State a view's rule and, for an upload, its own limit on the size of a request."""

    def state(view: View) -> View:
        view.__dict__.update(rule=rule, max_bytes=max_bytes)
        return view

    return state


def course_blueprint(name: str) -> Blueprint:
    """A blueprint whose views get the course from `visit()`, and whose links stay in it."""
    blueprint = Blueprint(name, __name__, url_prefix="/courses/<id:course_id>")

    @blueprint.url_value_preprocessor
    def take_course(_endpoint: str | None, values: dict[str, Any] | None) -> None:
        g.course_id = (values or {}).pop("course_id")

    @blueprint.url_defaults
    def keep_course(_endpoint: str, values: dict[str, Any]) -> None:
        if "course_id" in g:
            values.setdefault("course_id", g.course_id)

    return blueprint


def enforce(context: Context) -> None:
    g.context = context
    g.user = user = context.db.find(User, session_key=session["key"]) if "key" in session else None
    if request.endpoint is None:
        return  # the router has its own answer
    view = current_app.view_functions[request.endpoint]
    rule: Rule = getattr(view, "rule", None) or abort(403)
    if rule == "anyone":
        return
    if user is None:
        raise SignInNeeded
    if rule != "signed-in":
        member = context.db.find(Member, user_id=user.id, course_id=g.course_id, dropped=False) or abort(404)
        g.visit = Visit(context, user, context.db.get(Course, member.course_id), member)
        if (rule == "staff" and not member.is_staff) or (
            rule == "instructor" and member.role != "instructor"
        ):
            abort(403)
        settle(context, g.visit.course, member)
    if limit := getattr(view, "max_bytes", None):
        request.max_content_length = request.max_form_memory_size = limit


def begin_session(user: User) -> None:
    session.clear()
    session["key"] = user.session_key
    g.user = user
    g.pop("csrf_token", None)  # it belonged to the session just cleared


def context() -> Context:
    found: Context = g.context
    return found


def current_user() -> User | None:
    found: User | None = g.get("user")
    return found


def signed_in() -> User:
    return current_user() or abort(403)


def visit() -> Visit:
    found: Visit = g.visit
    return found
