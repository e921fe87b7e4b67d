// What the sheets and the key share: the page, its running lines, headings and figures.
#import "markup.typ": rich

#let exam = json(bytes(sys.inputs.exam))
#let (paper, page-width) = (a4: ("a4", 210mm), letter: ("us-letter", 8.5in)).at(exam.size)
#let margin = 18mm
#let measure-width = page-width - 2 * margin
#let number-width = 13mm
#let quiet = text.with(fill: luma(22%))
#let faint = 0.25pt + luma(60%)
#let code(copy) = text(font: "DejaVu Sans Mono", weight: "bold", copy.code)

#let styled(body) = {
  set document(date: none)
  set page(paper: paper, margin: (x: margin, top: 21mm, bottom: 20mm))
  set text(font: ("New Computer Modern", "Libertinus Serif"), size: 10.5pt, lang: "en", region: "gb")
  set text(ligatures: false)  // this font would turn -- into a dash
  set par(leading: 0.6em, spacing: 0.9em)
  show "·": set text(font: "Libertinus Serif")  // a narrower dot for N·m
  set list(indent: 0.5em)
  set enum(indent: 0.5em)
  body
}

// One student's pages, numbered from 1. Each carries the code, in case the staple fails.
#let booklet(index, copy, title, body) = {
  let end = label("end-" + str(index))
  set page(
    header: text(size: 8.5pt, grid(
      columns: (1fr, 1fr, auto), column-gutter: 1em, align: (left + bottom, right + bottom, right + bottom),
      ..(title, copy.name).map(words => box(height: 1.2em, clip: true, inset: (top: 0.3em), align(top, words))),
      box(inset: (bottom: 0.2em), code(copy)),
    )),
    footer: context align(center, text(size: 8.5pt)[
      Page #counter(page).get().first() of #counter(page).at(end).first()
    ]),
  )
  counter(page).update(1)
  {
    show heading: none
    place(heading(bookmarked: true, (copy.name, copy.code).filter(words => words != "").join(", ")))
  }
  body
  [#metadata(none)#end]
}

#let masthead(title) = {
  if exam.course != "" { block(below: 0.8em, text(size: 11.5pt, exam.course)) }
  block(below: 0.9em, text(size: 18pt, weight: "bold", title))
}

#let problem-heading(problem, below: 1em) = block(
  sticky: true, above: 2em, below: below, width: 100%, inset: (bottom: 5pt), stroke: (bottom: 0.8pt),
  grid(
    columns: (1fr, auto), column-gutter: 1em, align: bottom,
    text(size: 12.5pt, weight: "bold")[#problem.number. #problem.title], problem.points,
  ),
)

#let part-heading(title) = block(sticky: true, above: 1.5em, below: 0.8em, text(size: 11.5pt, weight: "bold", title))

// At this scale the kit's lettering is 8.5 pt. Only a figure that would not fit is smaller.
#let figure-size(index, tallest: 120mm) = {
  let (width, height) = exam.figures.at(index)
  let scale = calc.min(0.565pt, (measure-width - 12mm) / width, tallest / height)
  (width: width * scale, height: height * scale)
}

#let drawing(index) = if index != none {
  image(bytes(exam.figures.at(index).svg), format: "svg", ..figure-size(index))
}

// Text with its figure, side by side where that leaves the text a fair column.
#let beside(words, figure, wide: false) = {
  if figure == none { return words }
  if words == none or wide or figure-size(figure).width > 0.56 * measure-width {
    words
    align(center, drawing(figure))
  } else {
    grid(columns: (1fr, auto), column-gutter: 6mm, words, drawing(figure))
  }
}

// Keeps a block on one page, unless it would leave most of a page empty or not fit at all.
#let whole(may-be-long, body, sticky: false, ..settings) = {
  let kept(long) = block(width: 100%, breakable: long, sticky: sticky and not long, ..settings, body)
  if may-be-long { context kept(measure(body, width: measure-width).height > 135mm) } else { kept(false) }
}

#let statement(problem, part) = whole(
  part.long or part.wide, above: 2em, below: 1.1em, sticky: part.steps != (),
  (if part.title == none { problem-heading(problem) } else { part-heading(part.title) })
    + beside(rich(part.text), part.figure, wide: part.wide),
)
