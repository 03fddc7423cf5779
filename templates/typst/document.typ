#set document(title: << plain_title >>, <% if book and book.author %>author: << book.plain_author >>, <% endif %>date: none)
#set page(
  paper: "<< "a4" if paper == "a4" else "us-letter" >>",
  margin: (x: (<< "210mm" if paper == "a4" else "8.5in" >> - 470pt) / 2, top: 56pt, bottom: 66pt),
  numbering: "1",
)
#set text(font: ("New Computer Modern", "New Computer Modern Math", "DejaVu Sans Mono"), size: 10pt, lang: << language >>)
#set par(justify: true, leading: 0.6em, spacing: 0.95em)
#set list(indent: 0.8em)
#set enum(indent: 0.4em)
#show quote: set block(spacing: 1em)
#show quote: set pad(x: 2.5em)
#show raw.where(block: true): set block(spacing: 1.2em)
#show raw: set text(size: 8.7pt)

#let accent = rgb("1F4E79")
#let material = rgb("DCE8F4")
#let element = rgb("A3C0DE")
#show link: set text(accent)

// Headings
#show heading: set text(accent, hyphenate: false)
#show heading: set par(justify: false)
#let headed(size, above, below, anchor: none, ..details) = {
  show heading: set text(size: size)
  show heading: set block(above: above, below: below)
  [#heading(bookmarked: true, ..details)#if anchor != none { label(anchor) }]
}
#let chapter = headed.with(17pt, 26pt, 14pt)
#let section = headed.with(13pt, 22pt, 10pt)
#let subsection = headed.with(11pt, 16pt, 8pt)
#let problem = headed.with(12pt, 22pt, 10pt)
#let key = headed.with(10pt, 13pt, 6pt)
#let step = headed.with(10pt, 14pt, 8pt)

// Mathematics, each formula with its alternative text
#show math.equation: set text(font: ("New Computer Modern Math", "New Computer Modern", "DejaVu Sans Mono"))
#let m(formula, alt) = {
  let equation = math.equation(formula.body, alt: alt)
  // A short formula is not parted at the end of a line.
  if " " in alt and alt.len() < 24 { box(equation) } else { equation }
}
#let displayed(formula, alt) = {
  set par(leading: 0.7em)
  math.equation(formula.body, alt: alt, block: true)
}
#show math.equation.where(block: true): set block(breakable: true)
#let equations(formula, alt, ..options) = block(width: 100%, ..options, displayed(formula, alt))
#let answers(label, formula, alt) = block(
  width: 100%, above: 1.3em, below: 1.3em, inset: (left: 10pt, right: 4pt, y: 9pt), breakable: false,
  fill: material.lighten(50%), stroke: (left: 2.5pt + accent),
  grid(columns: 2, gutter: 2em, align: horizon, text(accent, strong(label)), displayed(formula, alt)),
)

// Tables
#set table(stroke: none)
#show table: set par(justify: false)
#let thick = table.hline(stroke: 0.8pt)
#let rule = table.hline(stroke: 0.4pt)
#let lines(..lines) = {
  set text(top-edge: "bounds", bottom-edge: "bounds")
  stack(spacing: 5pt, ..lines)
}
#let n(before, digits, after) = h(before * 1em) + digits + h(after * 1em)

// Figures
#let pens = (
  heavy: (thickness: 1.6pt),
  outline: (thickness: 0.9pt),
  thin: (thickness: 0.4pt),
  dashed: (thickness: 0.5pt, dash: (3pt, 2pt)),
  chain: (thickness: 0.5pt, dash: (7pt, 2pt, 1pt, 2pt)),
)
#let (M, L, Q, C, Z) = (curve.move, curve.line, curve.quad, curve.cubic, curve.close(mode: "straight"))
#let draw(pen, paint, ..path) = place(top + left, curve(stroke: (paint: paint, join: "round", ..pen), ..path))
#let shade(paint, ..path) = place(top + left, curve(fill: paint, fill-rule: "even-odd", ..path))
#let letter(paint, (x, y), angle, label) = place(center + horizon, dx: x, dy: y, {
  set text(paint, top-edge: "bounds", bottom-edge: "bounds")
  if angle == 0deg { label } else { rotate(angle, label) }
})
#let drawing(width, height, alt, size: 100%, marks) = {
  let sheet = block(width: width, height: height, marks)
  figure(alt: alt, kind: image, numbering: none, outlined: false, if size == 100% { sheet } else { scale(size, reflow: true, sheet) })
}
#let caption(body) = par(justify: false, text(9pt, body))
<%- if book %>

#show title: set text(22pt, accent, hyphenate: false)
#show title: set par(justify: false)
#title[<< title >>]
<%- if book.subtitle %>

#text(12pt)[<< book.subtitle >>]
<%- endif %>
<%- if book.author %>

#text(12pt)[<< book.author >>]
<%- endif %>
<%- if book.contents %>

#section(level: 1, outlined: false)[<< book.contents_title >>]
#outline(title: none, indent: 1.5em)
<%- endif %>
<%- endif %>

<< body >>
