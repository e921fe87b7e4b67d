// Sets the trees that markup.py makes. A node is a string, or (kind, setting, ..children).

#let sides = (left: left, center: center, right: right)
#let stretched = (
  overline: math.overline, underline: math.underline, overbrace: math.overbrace,
  underbrace: math.underbrace, overbracket: math.overbracket, underbracket: math.underbracket,
)

#let attached(base, places, scripts) = math.attach(base, ..places.zip(scripts).to-dict())

// Shrinks what would run into the margin.
#let fitted(body, width) = context {
  let natural = measure(body).width
  if natural > width { box(scale(width / natural * 100%, reflow: true, box(width: natural, body))) } else { body }
}

#let ruled(columns, ..cells) = table(
  columns: columns, inset: (x: 5pt, y: 3.5pt),
  stroke: (_, y) => (top: if y < 2 { 0.6pt } else { 0.25pt + luma(65%) }, bottom: 0.6pt),
  ..cells,
)

#let enclosed(notation, body) = if "strike" in notation {
  math.cancel(body, inverted: "down" in notation, cross: "down" in notation and "up" in notation)
} else {
  box(stroke: 0.5pt, inset: (x: 3pt), outset: (y: 3pt), math.equation(body))
}

#let matrix(alignments, rows) = math.display(math.mat(delim: none, ..rows.map(cells => cells.enumerate().map(((i, cell)) => {
  // An alignment point at one end pushes a cell to that side.
  let side = alignments.at(i)
  if side == "left" { $&$.body + cell } else if side == "right" { cell + $&$.body } else { cell }
}))))

#let makers = (
  row: (_, parts) => parts.sum(default: []),
  paragraph: (_, parts) => parbreak() + parts.sum(default: []) + parbreak(),
  heading: (_, parts) => block(sticky: true, strong(parts.sum(default: []))),
  emph: (_, parts) => emph(parts.sum(default: [])),
  strong: (_, parts) => strong(parts.sum(default: [])),
  unbroken: (_, parts) => box(parts.sum(default: [])),
  quote: (_, parts) => pad(left: 1.5em, parts.sum(default: [])),
  "break": (_, _) => linebreak(),
  rule: (_, _) => line(length: 100%, stroke: 0.4pt),
  code: (own-lines, parts) => raw(parts.first().text, block: own-lines),
  bullets: (_, items) => list(..items),
  numbers: (start, items) => enum(start: start, ..items),
  table: (alignments, cells) => block(breakable: cells.len() > 12 * alignments.len(), ruled(
    alignments.len(), align: alignments.map(side => sides.at(side)),
    table.header(..cells.slice(0, alignments.len()).map(strong)), ..cells.slice(alignments.len()),
  )),
  maths: (own-line, (body,)) => if own-line {
    layout(size => align(center, fitted(box(math.equation(block: true, body)), size.width)))
  } else { math.equation(body) },

  symbol: (letter, _) => [#symbol(letter)],
  upright: (letter, _) => math.upright(symbol(letter)),
  tight: (letter, _) => math.class("normal", symbol(letter)),
  nothing: (_, _) => math.class("normal", box()),
  words: (_, (body,)) => body,
  space: (width, _) => h(width * 1em),
  primes: (count, _) => math.primes(count),
  size: (large, (body,)) => if large { math.display(body) } else { math.inline(body) },
  fenced: (_, (body,)) => math.lr(body),
  fraction: (bar, (top, bottom)) => if bar { math.frac(top, bottom) } else { math.vec(delim: none, top, bottom) },
  sqrt: (_, (body,)) => math.sqrt(body),
  root: (_, (body, index)) => math.root(index, body),
  scripts: (places, (base, ..scripts)) => attached(math.scripts(base), places, scripts),
  limits: (places, (base, ..scripts)) => attached(math.limits(base), places, scripts),
  accent: (mark, (body,)) => math.accent(body, mark),
  stretched: (name, (body,)) => stretched.at(name)(body),
  phantom: (_, (body,)) => hide(body),
  enclose: (notation, (body,)) => enclosed(notation, body),
  cells: (_, cells) => cells,
  matrix: matrix,
)

#let rich(node) = {
  if node == none { return none }
  if type(node) == str { return [#node] }
  let parts = ()
  for child in node.slice(2) { parts.push(rich(child)) }
  makers.at(node.first())(node.at(1), parts)
}

#let maths(node) = math.equation(rich(node))
