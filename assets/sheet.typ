// The calculation sheet. rc-report runs this once for the front pages and once for each member.
//
// Every word arrives in data.json, translated, and is shown as a string. Only equations and symbols, which
// rc-report writes from the models' formulas, are evaluated. Running heads, page numbers and the pictures in the
// spaces labelled <figure> are added afterwards. The text is 500 pt wide.
//
// Rows are stacks, not grids, because a grid lays out each cell twice and a large sheet has tens of thousands.

#let data = json("data.json")

#let sans = ("Noto Sans CJK JP", "DejaVu Sans")
#let accent = rgb("1f3550")
#let faint = luma(92)
#let wash = luma(243)
#let hairline = 0.3pt + luma(200)
#let verdicts = (
  pass: ("✓", rgb("00694b")),
  unchecked: ("–", faint),
  caution: ("⚠", rgb("8a5a00")),
  fail: ("✕", rgb("b3261e")),
  error: ("⊘", rgb("b3261e")),
)

#set page(paper: "a4", margin: (left: 56pt, right: 39.27pt, top: 54pt, bottom: 52pt))
#set text(font: sans, size: 8.5pt, fill: luma(20), lang: data.language, top-edge: 0.8em, bottom-edge: -0.2em)
#set par(leading: 0.3em, spacing: 0.7em, linebreaks: "simple")
#set block(spacing: 0pt)
#set sub(typographic: false, size: 0.75em, baseline: 0.2em)
#set super(typographic: false, size: 0.75em, baseline: -0.4em)
#set table(stroke: (_, y) => (bottom: if y == 0 { 0.6pt + accent } else { hairline }), inset: (x: 4pt, y: 4pt))
#show math.equation: set text(font: ("TeX Gyre Termes Math", ..sans), size: 9.5pt, weight: "regular")
#show math.equation.where(block: true): set align(left)
#show math.equation.where(block: true): set par(leading: 0.65em)
#show heading: set text(size: 15pt, weight: "regular", fill: accent)

// A string, a number with a power of ten, or runs that are plain and subscript by turns.
#let words(it) = if type(it) == str {
  it
} else if type(it) == dictionary {
  it.mantissa + " × 10" + super(it.exponent) + it.unit
} else {
  for (at, run) in it.enumerate() { if calc.odd(at) { sub(run) } else { run } }
}
#let maths(markup) = if markup != "" { eval(markup, mode: "math") }
#let small(body) = text(size: 7pt, fill: faint, body)
#let bold(body) = text(weight: "bold", body)
#let tag(name) = if name != none { " " + box(text(size: 7pt, fill: rgb("7a3d9c"), "[" + name + "]")) }
#let verdict(it) = {
  let (sign, colour) = verdicts.at(it.key)
  text(fill: colour, weight: "bold", sign + "\u{a0}" + it.label)
}
#let section(title) = block(
  above: 15pt, below: 3pt, sticky: true, breakable: false, width: 100%,
  inset: (bottom: 3pt), stroke: (bottom: 0.6pt + accent),
  text(size: 10.5pt, weight: "bold", fill: accent, title),
)
#let callout(colour, body) = block(
  above: 10pt, width: 100%, inset: 7pt, fill: wash, stroke: (left: 2pt + colour), body,
)
#let row(widths, sticky: false, padding: 2.6pt, ..cells) = block(
  breakable: false, sticky: sticky, width: 100%, inset: (y: padding), stroke: (bottom: hairline),
  stack(dir: ltr, ..widths.zip(cells.pos()).map(((width, cell)) => block(width: width, inset: (right: 4pt), cell))),
)

// Front pages

#let title-block(data) = {
  let cell(name, value) = (grid.cell(fill: wash, text(fill: faint, name)), value)
  let boxed = grid.with(stroke: 0.4pt + luma(150), inset: 6pt, align: horizon)
  block(below: 12pt, text(size: 20pt, weight: "bold", fill: accent, data.title))
  grid(
    columns: (1fr, 200pt), gutter: 10pt,
    boxed(columns: (70pt, 1fr), ..data.facts.map(fact => cell(..fact)).flatten()),
    boxed(columns: (70pt, 1fr), rows: (27pt, 27pt, 48.5pt), ..data.signing.map(name => cell(name, none)).flatten()),
  )
  callout(accent, data.disclaimer + if data.codes != none { parbreak() + data.codes })
  if data.notes != "" { block(above: 10pt, data.notes) }
}

#let summary(it) = {
  section(it.title)
  set table.cell(breakable: false)
  context {
    let front-pages = counter(page).final().first()
    table(
      columns: (26pt, 1fr, 88pt, 106pt, 54pt, 66pt, 36pt),
      align: (right, left, left, left, right, left, right),
      table.header(..it.columns.map(bold)),
      ..for (member, pages-before) in it.rows {
        let first = front-pages + pages-before + 1
        (
          member.number, member.name, member.kind, words(member.governing), member.utilisation,
          verdict(member.verdict), link((page: first, x: 0pt, y: 0pt), str(first)),
        )
      },
    )
  }
}

#let key(it) = block(above: 15pt, breakable: false, {
  section(it.title)
  for paragraph in it.paragraphs { block(above: 5pt, below: 5pt, paragraph) }
  let entry = row.with((76pt, 424pt))
  for (name, meaning) in it.verdicts { entry(verdict(name), meaning) }
  entry(verdict(it.unmade.first()), it.unmade.last())
  entry(small(it.default.first()), it.default.last())
  for (name, meaning) in it.tags { entry(tag(name), meaning) }
})

// A member's pages

#let member-heading(it) = block(width: 100%, inset: (bottom: 6pt), stroke: (bottom: 1.2pt + accent), grid(
  columns: (1fr, auto), column-gutter: 12pt, row-gutter: 5pt, align: (left, right + horizon),
  heading(it.number + "  " + it.name), text(size: 13pt, verdict(it.verdict)),
  text(fill: faint, (it.kind, ..data.place).join("  ·  ")),
))

#let gauge(check) = box(width: 44pt, height: 6pt, fill: luma(225), align(left, rect(
  width: check.share * 100%, height: 100%, fill: verdicts.at(check.verdict.key).last(),
)))

#let placed(check) = if check.place != none { "  " + box(small(words(check.place))) }

#let check-table(titles, checks, unmade) = block(above: 8pt, table(
  columns: (1fr, 76pt, 76pt, 54pt, 52pt, 54pt),
  align: (left, right, right, right, left + horizon, left),
  inset: (x: 4pt, y: if checks.len() > 8 { 3pt } else { 4pt }),
  table.header(..titles.map(bold), none, none),
  ..for check in checks {
    (words(check.label) + placed(check) + tag(check.tag), ..check.sides.map(words))
    (check.utilisation, gauge(check), verdict(check.verdict))
  },
  ..for it in unmade {
    let cell = table.cell.with(breakable: false, align: left)
    (cell(it.labels.map(words).join(linebreak())), cell(colspan: 5, verdict(it.verdict) + "  " + words(it.reason)))
  },
))

#let note(it) = row(
  (84pt, 416pt),
  if it.caution { verdict((key: "caution", label: it.kind)) } else { text(fill: faint, it.kind) },
  words(it.text),
)

#let figures(rows) = for pair in rows {
  let space(it) = block(width: it.columns * 255pt - 10pt, align(center, {
    block(width: it.width * 1pt, height: it.height * 1pt, place(top + left, [#metadata(none)<figure>]))
    if it.title != none { block(above: 4pt, text(fill: faint, words(it.title))) }
  }))
  let edge = if pair.first().title == none { top } else { bottom }
  block(above: 10pt, breakable: false, stack(dir: ltr, spacing: 10pt, ..pair.map(it => align(edge, space(it)))))
}

#let value-row(it) = row(
  (108pt, 42pt, 93pt),
  words(it.label),
  maths(it.symbol),
  {
    words(it.value)
    if it.default != none { "  " + box(small(it.default)) }
    tag(it.tag)
    if it.remark != none { linebreak() + small(words(it.remark)) }
  },
)

#let input-group(it) = {
  block(sticky: true, width: 100%, inset: (top: 6pt, bottom: 2.6pt), stroke: (bottom: hairline), bold(it.title))
  it.rows.map(value-row).join()
}

// Two columns, split between items where their weights balance best. They stay on one page if they can.
#let halves(items, weight, show-item) = {
  let weights = items.map(weight)
  let imbalance(at) = calc.abs(2 * weights.slice(0, at).sum(default: 0) - weights.sum() - 0.5)
  let split = range(1, items.len() + 1).sorted(key: imbalance).first()
  let column(items) = items.map(show-item).join()
  block(breakable: weights.sum() > 72, grid(
    columns: (243pt, 243pt), column-gutter: 14pt, column(items.slice(0, split)), column(items.slice(split)),
  ))
}
#let row-weight(it) = if it.remark == none { 1 } else { 1.8 }

#let input-table(it) = {
  block(above: 10pt, sticky: true, bold(words(it.title)) + if "remark" in it { "  " + small(it.remark) })
  table(
    columns: (calc.min(110pt, 500pt / it.columns.len()),) * it.columns.len(), align: right,
    table.header(..it.columns.map(words)), ..it.cells.map(words),
  )
}

#let step(it, sticky: false) = {
  let remarks = small(it.remarks.map(words).join(linebreak()))
  let result = box(text(font: sans, size: 8.5pt, weight: "bold", words(it.result)))
  row(
    (17pt, 137pt, 346pt), sticky: sticky, padding: 3.6pt,
    small(it.number),
    text(size: 8pt, words(it.label)) + tag(it.tag) + if it.remarks != () and not it.wordy { linebreak() + remarks },
    {
      math.equation(block: true, eval(it.equation, mode: "math", scope: (result: result)).body)
      if it.wordy { block(above: 4pt, remarks) }
    },
  )
}

#let check-section(it, utilisation) = {
  section(words(it.label) + if it.place != none { text(weight: "regular", size: 8.5pt, fill: faint, "   " + words(it.place)) })
  for (at, each) in it.steps.enumerate(start: 1) { step(each, sticky: at == it.steps.len()) }
  let side(at) = maths(it.symbols.at(at)) + " = " + words(it.sides.at(at))
  block(width: 100%, breakable: false, fill: wash, inset: 6pt, {
    side(0) + h(8pt) + (if it.holds { "≤" } else { ">" }) + h(8pt) + side(1)
    h(1fr)
    utilisation + " " + bold(it.utilisation) + h(12pt) + verdict(it.verdict)
    linebreak()
    small(words(it.source)) + tag(it.tag)
  })
}

#let member-pages(data) = {
  let titles = data.titles
  member-heading(data.member)
  if data.remarks != "" { block(above: 8pt, data.remarks) }
  if data.error != none { callout(verdicts.error.last(), words(data.error)) }
  if data.checks + data.unmade != () { check-table(titles.checks, data.checks, data.unmade) }
  if data.not-checked != none { callout(faint, words(data.not-checked)) }
  if data.notes != () { section(titles.notes) + data.notes.map(note).join() }
  figures(data.drawings)
  section(titles.inputs)
  halves(data.inputs, group => 1.3 + group.rows.map(row-weight).sum(), input-group)
  data.tables.map(input-table).join()
  for check in data.checks { check-section(check, titles.checks.last()) }
  if data.other-steps != () { section(titles.other-steps) + data.other-steps.map(step).join() }
  if data.results != () { section(titles.results) + halves(data.results, row-weight, value-row) }
  if data.plots != () { section(titles.plots) + figures(data.plots.chunks(2)) }
}

// The brief sheet

#let schedule-row(it) = row(
  (80pt, 150pt, 270pt), padding: 6pt,
  {
    text(size: 11pt, weight: "bold", it.mark) + linebreak() + text(fill: faint, it.kind)
    if it.members != none { block(above: 4pt, small(it.members)) }
  },
  grid(
    columns: (1fr, auto), gutter: 4pt, align: (left, right),
    ..it.inputs.map(input => (text(size: 7.5pt, fill: faint, words(input.label)), words(input.value))).flatten(),
  ),
  align(center, stack(dir: ltr, spacing: 5pt, ..it.drawings.map(space => block(width: space.width * 1pt, {
    block(width: 100%, height: space.height * 1pt, place(top + left, [#metadata(none)<figure>]))
    if space.title != none { block(above: 3pt, small(words(space.title))) }
  })))),
)

#let brief-check(it) = row(
  (218pt, 66pt, 66pt, 44pt, 52pt, 54pt), padding: 1.7pt,
  words(it.label) + placed(it) + tag(it.tag),
  ..(..it.sides.map(words), it.utilisation).map(cell => align(right, cell)), pad(left: 3pt, gauge(it)), verdict(it.verdict),
)

#let brief-page(data) = {
  let titles = data.titles
  set text(size: 8pt)
  set table(inset: (x: 4pt, y: 1.7pt))
  member-heading(data.member)
  if data.remarks != "" { block(above: 6pt, data.remarks) }
  if data.error != none { callout(verdicts.error.last(), words(data.error)) }
  if data.checks != () {
    v(5pt)
    row((218pt, 66pt, 66pt, 96pt), bold(titles.checks.first()), ..titles.checks.slice(1, 3).map(it => align(right, bold(it))), pad(left: 12pt, bold(titles.checks.last())))
    data.checks.map(brief-check).join()
  }
  for it in data.unmade { row((218pt, 282pt), it.labels.map(words).join(", "), verdict(it.verdict) + "  " + words(it.reason)) }
  data.notes.filter(it => it.caution).map(note).join()
  let said = data.notes.filter(it => not it.caution).map(it => words(it.text))
  if data.not-checked != none { block(above: 6pt, words(data.not-checked)) }
  if said != () { block(above: 5pt, small(said.join(" "))) }
  if data.checks == () and data.results != () { section(titles.results) + halves(data.results, row-weight, value-row) }
  section(titles.inputs)
  data.inputs.map(it => box(text(fill: faint, words(it.label)) + "\u{a0}" + words(it.value))).join("     ")
  if data.squeeze == 0 { data.tables.map(input-table).join() } else if data.tables != () { block(above: 6pt, small(titles.tables-left-out)) }
}

#if data.part == "schedule" {
  block(width: 100%, inset: (bottom: 6pt), stroke: (bottom: 1.2pt + accent), heading(data.title))
  data.rows.map(schedule-row).join()
} else if data.part == "brief" and data.squeeze == 2 {
  layout(room => {
    let body = block(width: room.width, brief-page(data))
    scale(calc.min(1, (room.height - 2pt) / measure(body).height) * 100%, origin: top + left, reflow: true, body)
  })
} else if data.part == "brief" {
  brief-page(data)
} else if data.part == "front" {
  title-block(data)
  summary(data.summary)
  key(data.key)
} else {
  member-pages(data)
}
