<# Each component writes one kind of block. `it` is described in docs/templates.md. #>

<% component problem(it) %>
<%- for part in [it.heading, it.statement, it.figures, it.steps, it.answers] %><% if part %>

<< part >>
<%- endif %><% endfor %>
<% endcomponent %>

<% component heading(it) %>
<%- if it.role == "chapter" and it.in_contents %>
#pagebreak(weak: true)
<%- endif %>
#<< it.role >>(level: << it.level >>, outlined: << it.in_contents >><% if it.anchor %>, anchor: "<< it.anchor >>"<% endif %>)[
<%- if it.label %><< it.label >>\u{2003}<% endif %><< it.text >>]
<% endcomponent %>

<% component anchor(it) %>
#metadata(none)#label("<< it >>")
<% endcomponent %>

<% component paragraph(it) %>
<% if it.keep_with_next %>#block(sticky: true, width: 100%, par[<< it.text >>])
<%- elif it.ragged %>#par(justify: false)[<< it.text >>]
<%- else %><< it.text >><% endif %>
<% endcomponent %>

<% component equations(it) %>
#equations(<< <formula it /> >>, breakable: << it.breakable >>, sticky: << it.keep_with_next >>)
<% endcomponent %>

<% component answers(it) %>
#answers([<< it.label >>], << <formula it /> >>)
<% endcomponent %>

<% component formula(it) -%>
$
<%- for row in it.rows %>
  <% for chain in row %><< chain.left >> &<< chain.right >>
<%- if not loop.last %> & << "wide" if it.roomy else "quad" >> <% endif %><% endfor %><% if not loop.last %> \<% endif %>
<%- endfor %>
$, << it.description >>
<%- endcomponent %>

<% component table(it) %>
#block(width: 100%, above: 1.1em, below: 1.1em, breakable: << it.breakable >>, sticky: << it.keep_with_next >>, align(center, {
<%- if it.number %>
  block(sticky: true, below: 0.7em, caption(strong[<< it.number >>]))
<%- endif %>
<%- if it.tall %>
  set table(inset: (x: 5.5pt, y: 5pt))
  set table.cell(breakable: false)
<%- else %>
<#- Typst is much quicker when it need not measure the cells. #>
  set table(rows: 15pt, inset: (<% for column in it.columns %><< "(left: 6pt)" if column.align == "left" else "0pt" >>, <% endfor %>))
<%- endif %>
  table(
    columns: (<% for column in it.columns %><< column.width >>em + 12pt, <% endfor %>),
    align: (<% for column in it.columns %><< "left" if column.align == "left" else "center" >> + horizon, <% endfor %>),
    table.header(
      thick,
     <% for column in it.columns %> [<< column.head >><% if column.unit and not it.units_below %> << column.unit >><% endif %>],<% endfor %>
<%- if it.units_below %>
     <% for column in it.columns %> [<< column.unit or "" >>],<% endfor %>
<%- endif %>
      rule,
    ),
<%- for row in it.rows %>
   << <row row decimal_sign={it.decimal_sign} /> >>
<%- endfor %>
<%- if it.sums %>
    table.footer(repeat: false, rule,<< <row row={it.sums} decimal_sign={it.decimal_sign} /> >> thick),
<%- else %>
    thick,
<%- endif %>
  )
}))
<% endcomponent %>

<% component row(row, decimal_sign) -%>
<% for cell in row %> <% if cell.number -%>
n(<< cell.number.pad[0] >>, "<% if cell.number.negative %>−<% endif %><< cell.number.whole | join(sep="\\u{202f}") >>
<%- if cell.number.decimals %><< decimal_sign >><< cell.number.decimals >><% endif %>", << cell.number.pad[1] >>)
<%- elif cell.lines | length > 1 %>lines([<< cell.lines | join(sep="], [") >>])
<%- else %>[<< cell.lines | join >>]<% endif %>,<% endfor -%>
<% endcomponent %>

<% component figures(it) %>
#block(width: 100%, above: 1.3em, below: 1.3em, breakable: false, sticky: << it.keep_with_next >>, align(center, {
  grid(
    columns: (<% for figure in it.figures %><< figure.share >>fr, <% endfor %>),
    row-gutter: 0.7em,
    align: (_, row) => center + if row == 0 { bottom } else { top },
<%- for figure in it.figures %>
    [<< figure.image >>],
<%- endfor %>
<%- if [figure for figure in it.figures if figure.caption] %>
   <% for figure in it.figures %> caption[<< figure.caption or "" >>],<% endfor %>
<%- endif %>
  )
<%- if it.number or it.caption %>
  caption[<% if it.number %>#strong[<< it.number >>]<% if it.caption %>\u{2003}<% endif %><% endif %><< it.caption or "" >>]
<%- endif %>
}))
<% endcomponent %>

<% component list(it) %>
#<% if it.start is none %>list(<% else %>enum(start: << it.start >>, <% endif %>tight: false,
<%- for item in it.items %>
  [<< item >>],
<%- endfor %>
)
<% endcomponent %>

<% component quote(it) %>
#quote(block: true)[<< it.text >>]
<% endcomponent %>

<% component listing(it) %>
#raw(block: true, << it.text >>.join("\n"))
<% endcomponent %>
