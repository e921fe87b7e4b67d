// Keeps a long run's progress up to date in place, since a page that reloads itself throws a screen reader off.
"use strict";

async function poll() {
  const response = await fetch(location.pathname).catch(() => null);
  if (response?.ok) {
    const latest = new DOMParser().parseFromString(await response.text(), "text/html").getElementById("progress");
    if (!latest) return location.assign(location.pathname);
    document.getElementById("progress").replaceWith(latest);
  }
  setTimeout(poll, 2000);
}
setTimeout(poll, 2000);
