// Additions to the problem editor, which works without them: line numbers, indenting and the live preview.
"use strict";

const form = document.getElementById("editor");
const text = form.elements.text;
const gutter = form.querySelector(".gutter");
const report = document.getElementById("report");
const preview = document.getElementById("preview");
const state = document.getElementById("state");
const INDENT = "  ";

function numberLines() {
  const lines = text.value.split("\n", 9999);
  while (gutter.children.length > lines.length) gutter.lastChild.remove();
  while (gutter.children.length < lines.length) {
    gutter.append(Object.assign(document.createElement("div"), { textContent: gutter.children.length + 1 }));
  }
  [...gutter.children].forEach(({ dataset }, index) => dataset.text === lines[index] || (dataset.text = lines[index]));
  gutter.scrollTop = text.scrollTop;
}

function markFaults() {
  for (const number of gutter.querySelectorAll(".marked")) number.className = "";
  // Warnings are listed last, and must not hide a fault on the same line.
  for (const fault of [...report.querySelectorAll("[data-line]")].reverse()) {
    const number = gutter.children[fault.dataset.line - 1];
    if (number) number.className = `marked ${fault.className}`;
  }
}

function jumpTo(number) {
  const lines = text.value.split("\n").slice(0, number);
  const end = lines.join("\n").length;
  text.focus();
  text.setSelectionRange(end - lines.at(-1).trimStart().length, end);
  text.scrollTop = (gutter.children[lines.length - 1]?.offsetTop ?? 0) - text.clientHeight / 2;
}

// Unlike setRangeText, this command keeps the browser's undo history.
function type(start, end, typed) {
  text.setSelectionRange(start, end);
  if (!document.execCommand(typed ? "insertText" : "delete", false, typed)) {
    text.setRangeText(typed, start, end, "end");
    text.dispatchEvent(new Event("input"));
  }
}

const lineStart = (at) => text.value.slice(0, at).lastIndexOf("\n") + 1;

function indent(outwards) {
  const { selectionStart: from, selectionEnd: to, value } = text;
  if (from === to && !outwards) return type(from, to, INDENT);
  const start = lineStart(from);
  const end = `${value}\n`.indexOf("\n", Math.max(to - 1, from));
  const old = value.slice(start, end);
  const moved = outwards ? old.replace(/^ {1,2}/gm, "") : old.replace(/^(?=.)/gm, INDENT);
  if (moved === old) return;
  type(start, end, moved);
  const caret = Math.max(from + moved.length - old.length, start);
  text.setSelectionRange(...(from === to ? [caret, caret] : [start, start + moved.length]));
}

function newLine() {
  const line = text.value.slice(lineStart(text.selectionStart), text.selectionStart);
  const margin = " ".repeat(line.match(/^ *(- (?=\w+:))?/)[0].length);
  type(text.selectionStart, text.selectionEnd, `\n${margin}${/:( [|>]-?)? *$/.test(line) ? INDENT : ""}`);
}

function helpWithKeys() {
  // Tab indents only once the author is at work, so that tabbing through the page never edits the text.
  let atWork = false;
  text.addEventListener("pointerdown", () => (atWork = true));
  text.addEventListener("blur", () => (atWork = false));
  text.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing || event.key === "Shift") return;
    if (event.key !== "Tab") atWork = event.key !== "Escape";
    if (event.key === "Enter") newLine();
    else if (event.key === "Tab" && atWork) indent(event.shiftKey);
    else return;
    event.preventDefault();
  });
  document.addEventListener("keydown", (event) => {
    if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    form.requestSubmit(form.querySelector("button[value=save]"));
  });
  document.getElementById("keys").hidden = false;
}

// Swaps in a piece that the server made and escaped, and keeps the reader's place in it.
function replaceContent(box, html) {
  const focused = box.contains(document.activeElement) ? document.activeElement : null;
  const open = [...box.querySelectorAll("details")].map((details) => details.open);
  box.innerHTML = html;
  box.querySelectorAll("details").forEach((details, index) => (details.open = open[index]));
  if (focused) (document.getElementById(focused.id) ?? box.querySelector("button, a"))?.focus({ preventScroll: true });
}

function previewAsTyped() {
  let timer;
  let running = false;
  let wanted = null;
  const answers = () => JSON.stringify([...new FormData(form)].filter(([name]) => name.startsWith("answer-")));

  // One request at a time, so that a fast typist queues no work and an old reply never overtakes a new one.
  async function refresh(action = "refresh") {
    clearTimeout(timer);
    if (!wanted || action !== "refresh") wanted = action;
    if (running) return;
    running = true;
    const body = new FormData(form);
    const sent = answers();
    body.delete("picture");
    body.set("action", wanted);
    wanted = null;
    preview.setAttribute("aria-busy", "true");
    const response = await fetch(form.dataset.preview, { method: "POST", body, headers: { Accept: "application/json" } }).catch(() => null);
    const reply = await response?.json().catch(() => null);
    running = false;
    preview.removeAttribute("aria-busy");
    if (response?.ok && reply) {
      replaceContent(report, reply.report);
      if (answers() !== sent) wanted ??= "refresh"; // typed meanwhile, and not to be overwritten
      else if (reply.preview) replaceContent(preview, reply.preview);
      if (reply.busy) timer = setTimeout(refresh, 3000);
    } else {
      const notice = Object.assign(document.createElement("p"), { className: "notice error" });
      notice.textContent = [400, 401].includes(response?.status)
        ? "Your sign-in has ended. Reload this page: it will offer your text back."
        : (reply?.error ?? "The site cannot be reached. Your text is still here.");
      report.replaceChildren(notice);
    }
    preview.classList.toggle("stale", !reply?.preview && !preview.querySelector(".empty"));
    const said = [report.querySelector("p"), reply?.preview && preview.querySelector(".result")];
    document.getElementById("outcome").textContent = said.map((line) => line?.textContent ?? "").join(" ");
    markFaults();
    focusOverflows();
    if (wanted) refresh(wanted);
  }

  text.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(refresh, 600);
  });
  form.addEventListener("submit", (event) => {
    const action = event.submitter?.value;
    if (action === "save" || action === "picture") return clearTimeout(timer);
    event.preventDefault();
    refresh(action);
  });
}

function guardUnsavedText() {
  const key = `problem text ${location.pathname}`;
  const recovery = document.getElementById("recovery");
  const opened = text.value;
  const unsaved = () => "unsaved" in form.dataset || text.value !== opened;
  const kept = JSON.parse(sessionStorage.getItem(key));
  const keep = () => {
    state.textContent = unsaved() ? "Not saved" : "";
    recovery.hidden = true;
    if (unsaved()) sessionStorage.setItem(key, JSON.stringify({ text: text.value, revision: form.elements.revision.value }));
    else sessionStorage.removeItem(key);
  };
  if (kept && kept.text !== opened && !unsaved()) recovery.hidden = false;
  else keep();
  recovery.addEventListener("click", ({ target }) => {
    if (target.value === "restore") {
      text.value = kept.text;
      form.elements.revision.value = kept.revision;
      text.dispatchEvent(new Event("input"));
    }
    if (target.value) keep();
  });
  text.addEventListener("input", keep);

  let leaving = false;
  form.addEventListener("submit", (event) => (leaving = !event.defaultPrevented));
  window.addEventListener("pageshow", () => (leaving = false));
  window.addEventListener("beforeunload", (event) => unsaved() && !leaving && event.preventDefault());
}

function refuseLargePictures() {
  const picture = form.elements.picture;
  picture.addEventListener("change", () => {
    const tooLarge = picture.files[0]?.size > picture.dataset.mostBytes;
    const notes = document.getElementById("picture-notes");
    notes.querySelector(".fault")?.remove();
    if (!tooLarge) return;
    picture.value = "";
    const textContent = "That picture is too large. Save a smaller copy.";
    notes.prepend(Object.assign(document.createElement("p"), { className: "fault", role: "alert", textContent }));
  });
}

gutter.hidden = false;
new ResizeObserver(([box]) => gutter.style.setProperty("--width", `${box.contentRect.width}px`)).observe(text);
numberLines();
markFaults();
text.addEventListener("input", numberLines);
text.addEventListener("scroll", () => (gutter.scrollTop = text.scrollTop));
report.addEventListener("click", (event) => {
  if (!event.target.closest("[data-line] a")) return;
  event.preventDefault();
  jumpTo(Number(event.target.closest("[data-line]").dataset.line));
});
helpWithKeys();
previewAsTyped();
refuseLargePictures();
guardUnsavedText();
