"""Where the site is to be found, and the headers that guard every reply."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any
from urllib.parse import urlsplit

from flask import Flask, request
from werkzeug import Response
from werkzeug.middleware.proxy_fix import ProxyFix

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; font-src 'self'; "
        "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}
_CACHEABLE = ("text/css", "text/javascript", "application/javascript", "font/", "image/")


@dataclass(frozen=True)
class Hosting:
    public_url: str = ""  # as `public_origin` gives it; without one, links use the address that was asked for
    behind_proxy: bool = False  # whether the last address in X-Forwarded-For is the visitor's

    @property
    def https(self) -> bool:
        return self.public_url.startswith("https:")


def public_origin(url: str) -> str:
    """An address as scheme://host[:port], or ValueError."""
    parts = urlsplit(url.strip())
    if parts.scheme not in ("http", "https") or not parts.hostname or parts.port == 0:
        raise ValueError("give a whole address, such as https://grader.example.edu")
    if parts.path.strip("/") or parts.query or parts.fragment or parts.username is not None:
        raise ValueError("the site needs a host name of its own, with nothing after it")
    return f"{parts.scheme}://{parts.netloc.encode('idna').decode().lower()}"


def host(app: Flask, hosting: Hosting) -> None:
    app.config.update(
        # Browsers let no other site in the university's domain set a cookie with this prefix.
        SESSION_COOKIE_NAME="__Host-grader" if hosting.https else "grader",
        SESSION_COOKIE_SECURE=hosting.https,
        SESSION_COOKIE_SAMESITE="Lax",
    )
    inner = ProxyFix(app.wsgi_app, x_for=1, x_proto=0) if hosting.behind_proxy else app.wsgi_app
    scheme, _, name = hosting.public_url.partition("://")
    public = {"wsgi.url_scheme": scheme, "HTTP_HOST": name} if name else {}

    def at_public_address(environ: dict[str, Any], start_response: Any) -> Iterable[bytes]:
        environ.update(public)
        return inner(environ, start_response)

    app.wsgi_app = at_public_address  # type: ignore[method-assign]
    app.after_request(_add_headers)


def _add_headers(response: Response) -> Response:
    headers = response.headers
    headers.extend(_HEADERS.items())
    if request.is_secure:
        headers["Strict-Transport-Security"] = "max-age=31536000"
    # Pages and downloads hold grades, and lab computers are shared.
    if not (response.content_type or "").startswith(_CACHEABLE) or "Cache-Control" not in headers:
        headers["Cache-Control"] = "no-store"
        headers.remove("Expires")
    return response
