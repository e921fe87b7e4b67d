"""What a user sees when a request cannot go ahead."""

from urllib.parse import urlsplit

from flask import Flask, flash, jsonify, redirect, request, url_for
from flask_wtf.csrf import CSRFError
from werkzeug import Response
from werkzeug.exceptions import HTTPException

from grader.course.context import Refusal
from grader.web.access import SignInNeeded
from grader.web.forms.accounts import SignInForm
from grader.web.responses import local_path, page
from grader.web.sheets import held_answers, wants_json

_WORDING = {
    403: ("Not allowed", "Your account may not use this page."),
    404: ("Not found", "There is no such page, or it is not open to your account."),
    405: ("Not found", "This address only receives forms. Go back to the page that you came from."),
    413: ("Too large", "What you sent is larger than this site accepts, so nothing was saved."),
    500: (
        "Something went wrong",
        "The fault is ours. Go back and try again; what you typed should still be there.",
    ),
}


def register(app: Flask) -> None:
    app.register_error_handler(SignInNeeded, _sign_in_needed)
    app.register_error_handler(CSRFError, _stale_form)
    app.register_error_handler(Refusal, _refused)
    app.register_error_handler(HTTPException, _http_error)


def problem_page(status: int, title: str, message: str) -> Response:
    if wants_json():
        response = jsonify(error=message)
        response.status_code = status
        return response
    return page("error.html", status, title=title, message=message)


def _sign_in_needed(_error: Exception) -> Response:
    if wants_json():
        return problem_page(
            401, "", "Your sign-in has ended. Press Save to sign in again; your answers will be kept."
        )
    if held := held_answers():
        form = SignInForm(formdata=None, next=request.path, held=held)
        return page("account/sign_in.html", 401, form=form)
    target = request.full_path.rstrip("?") if request.method == "GET" else _came_from()
    return redirect(url_for("accounts.sign_in", next=None if target == "/" else target), 303)


def _stale_form(_error: Exception) -> Response:
    if wants_json():
        return problem_page(
            400, "", "This page has expired. Press Save to renew it; your answers will be kept."
        )
    if held := held_answers():
        return page("account/resume.html", 400, target=request.path, held=held)
    return problem_page(
        400, "This page has expired", "Nothing was changed. Go back, reload the page and send it again."
    )


def _refused(refusal: Exception) -> Response:
    if request.method == "GET" or wants_json():
        return problem_page(409, "Not now", str(refusal))
    flash(str(refusal), "error")
    return redirect(_came_from(), 303)


def _http_error(error: HTTPException) -> Response:
    status = error.code or 500
    return problem_page(status, *_WORDING.get(status, (error.name, error.description or "")))


def _came_from() -> str:
    referrer = urlsplit(request.referrer or "")
    return local_path(referrer.path + (f"?{referrer.query}" if referrer.query else ""))
