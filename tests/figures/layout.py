"""Faults in a figure's layout, as a real browser draws it."""

MEASURE = """(svgs) => svgs.map((source) => {
  document.body.innerHTML = source;
  const svg = document.body.querySelector("svg");
  const frame = svg.getBoundingClientRect();
  const slack = 0.5 * frame.width / svg.viewBox.baseVal.width;
  const labels = [...svg.querySelectorAll("text")]
    .filter((text) => text.textContent.trim())
    .map((text) => ({words: text.textContent, box: text.getBoundingClientRect()}));
  const faults = [];
  labels.forEach(({words, box}, index) => {
    const out = Math.max(
      frame.left - box.left, box.right - frame.right, frame.top - box.top, box.bottom - frame.bottom);
    if (out > slack) faults.push(`'${words}' is cut off`);
    for (const other of labels.slice(index + 1)) {
      const across = Math.min(box.right, other.box.right) - Math.max(box.left, other.box.left);
      const down = Math.min(box.bottom, other.box.bottom) - Math.max(box.top, other.box.top);
      if (across > slack && down > slack) faults.push(`'${words}' overlaps '${other.words}'`);
    }
  });
  return faults;
})"""


def layout_faults(page, svgs):
    """For each SVG, its labels that overlap or are cut off. Replaces the playwright page's content."""
    # Enlarged, so that the browser's rounding of text to whole pixels does not count as overlap.
    page.set_content("<!doctype html><style>svg { width: 1600px; height: auto }</style><body></body>")
    return page.evaluate(MEASURE, list(svgs))
