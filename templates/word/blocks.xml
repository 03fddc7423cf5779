<# Each component writes one kind of block. `it` is described in docs/templates.md.
   Lengths are in twentieths of a point. The line has 9400, and an em of Word's fonts takes 224. #>

<% component problem(it) %>
<%- for part in [it.heading, it.statement, it.figures, it.steps, it.answers] %><% if part %>
<< part >>
<%- endif %><% endfor %>
<% endcomponent %>

<% component heading(it) %>
<w:p><w:pPr><w:pStyle w:val="Heading<< it.level >>"/><% if it.role == "chapter" and it.in_contents %><w:pageBreakBefore/><% endif %></w:pPr>
<%- if it.anchor %><< <anchor it={it.anchor} /> >><% endif %>
<%- if it.label %><< it.label >><w:r><w:t xml:space="preserve">&#x2003;</w:t></w:r><% endif %><< it.text >></w:p>
<% endcomponent %>

<% component anchor(it) -%>
<w:bookmarkStart w:id="<< it >>" w:name="place_<< it >>"/><w:bookmarkEnd w:id="<< it >>"/>
<%- endcomponent %>

<% component paragraph(it) %>
<w:p><w:pPr><w:pStyle w:val="<< "Quote" if it.quoted else "BodyText" >>"/><% if it.keep_with_next %><w:keepNext/><% endif %>
<%- if it.item_of %><< <marker list={it.item_of} depth={it.depth - 1} /> >>
<%- elif it.nested %><w:ind w:left="<< 500 * it.depth >>"/><% endif %></w:pPr><< it.text >></w:p>
<% endcomponent %>

<% component equations(it) %>
<%- if it.rows | length == 1 %>
<w:p><w:pPr><w:pStyle w:val="Equation"/><% if it.keep_with_next %><w:keepNext/><% endif %><w:jc w:val="center"/></w:pPr><m:oMathPara><m:oMath>
<%- for chain in it.rows[0] %><< chain.whole >>
<%- if not loop.last %><m:r><m:rPr><m:nor/></m:rPr><m:t xml:space="preserve">&#x2003;<% if it.roomy %>&#x2003;<% endif %></m:t></m:r><% endif %>
<%- endfor %></m:oMath></m:oMathPara></w:p>
<%- elif it.columns | length == 1 %>
<%- for row in it.rows %>
<< <chain it={row[0]} shift={(41.4 - it.columns[0]) / 2} keep={it.keep_with_next or not (it.breakable or loop.last)} /> >>
<%- endfor %>
<%- else %>
<%- set gap = 2 if it.roomy else 1 %>
<w:tbl><w:tblPr><w:tblW w:w="0" w:type="auto"/><w:jc w:val="center"/><w:tblLayout w:type="fixed"/><< <margins side={0} /> >></w:tblPr>
<w:tblGrid><% for width in it.columns %><w:gridCol w:w="<< <twips ems={width + gap} /> >>"/><% endfor %></w:tblGrid>
<%- for row in it.rows %>
<%- set keep = it.keep_with_next or not (it.breakable or loop.last) %>
<w:tr><w:trPr><w:cantSplit/></w:trPr>
<%- for width in it.columns %>
<w:tc><w:tcPr><w:tcW w:w="<< <twips ems={width + gap} /> >>" w:type="dxa"/><w:vAlign w:val="center"/></w:tcPr>
<%- if loop.index <= row | length %><< <chain it={row[loop.index0]} shift={0} keep /> >><% else %><w:p/><% endif %></w:tc>
<%- endfor %>
</w:tr>
<%- endfor %>
</w:tbl>
<< <gap keep={it.keep_with_next} /> >>
<%- endif %>
<% endcomponent %>

<% component chain(it, shift, keep) -%>
<w:p><w:pPr><w:pStyle w:val="Equation"/><% if keep %><w:keepNext/><% endif %><w:ind w:left="<< <twips ems={shift + it.indent} /> >>"/></w:pPr>
<m:oMathPara><m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr><m:oMath><< it.whole >></m:oMath></m:oMathPara></w:p>
<%- endcomponent %>

<% component answers(it) %>
<%- set_global free = 35.8 %>
<%- for width in it.columns %><% set_global free = free - width %><% endfor %>
<%- set spare = free / (it.columns | length) %>
<%- set cell = '<w:shd w:val="clear" w:color="auto" w:fill="EEF4FA"/><w:vAlign w:val="center"/>' %>
<< <gap keep={true} /> >>
<w:tbl><w:tblPr><w:tblW w:w="9400" w:type="dxa"/><w:tblBorders><w:left w:val="single" w:sz="20" w:color="1F4E79"/></w:tblBorders>
<w:tblLayout w:type="fixed"/><< <margins side={0} /> >></w:tblPr>
<w:tblGrid><w:gridCol w:w="1380"/><% for width in it.columns %><w:gridCol w:w="<< <twips ems={width + spare} /> >>"/><% endfor %></w:tblGrid>
<%- for row in it.rows %>
<%- set keep = not loop.last %>
<w:tr><w:trPr><w:cantSplit/><w:trHeight w:val="440"/></w:trPr>
<w:tc><w:tcPr><w:tcW w:w="1380" w:type="dxa"/><< cell >></w:tcPr>
<w:p><w:pPr><w:pStyle w:val="AnswerLabel"/><% if keep %><w:keepNext/><% endif %><w:ind w:left="200"/></w:pPr><% if loop.first %><< it.label >><% endif %></w:p></w:tc>
<%- for width in it.columns %>
<w:tc><w:tcPr><w:tcW w:w="<< <twips ems={width + spare} /> >>" w:type="dxa"/><< cell >></w:tcPr>
<%- if loop.index <= row | length %><< <chain it={row[loop.index0]} shift={0} keep /> >><% else %><w:p/><% endif %></w:tc>
<%- endfor %>
</w:tr>
<%- endfor %>
</w:tbl>
<< <gap keep={false} /> >>
<% endcomponent %>

<% component table(it) %>
<%- set rule = 'w:val="single" w:sz="4" w:color="auto"' %>
<%- if it.number %>
<w:p><w:pPr><w:pStyle w:val="Caption"/><w:keepNext/></w:pPr><< it.number >></w:p>
<%- else %>
<< <gap keep={true} /> >>
<%- endif %>
<w:tbl><w:tblPr><w:tblW w:w="0" w:type="auto"/><w:jc w:val="center"/>
<w:tblBorders><w:top w:val="single" w:sz="8" w:color="auto"/><w:bottom w:val="single" w:sz="8" w:color="auto"/></w:tblBorders>
<w:tblLayout w:type="fixed"/><< <margins side={70} end={50 if it.tall else 0} /> >><w:tblLook w:val="0020" w:firstRow="1"/></w:tblPr>
<w:tblGrid><% for column in it.columns %><w:gridCol w:w="<< <twips ems={column.width + 1.2} /> >>"/><% endfor %></w:tblGrid>
<w:tr><w:trPr><w:cantSplit/><w:tblHeader/></w:trPr>
<%- for column in it.columns %>
<%- set between = "<w:r><w:br/></w:r>" if it.units_below else '<w:r><w:t xml:space="preserve"> </w:t></w:r>' %>
<%- set head = column.head ~ between ~ column.unit if column.unit else column.head %>
<< <cell it={{"lines": [head], "number": none} } column table={it} border={"<w:bottom " ~ rule ~ "/>"} keep={true} /> >>
<%- endfor %>
</w:tr>
<%- for row in it.rows %>
<%- set keep = (it.sums or it.keep_with_next) if loop.last else not it.breakable %>
<< <row cells={row} table={it} border="" keep /> >>
<%- endfor %>
<%- if it.sums %>
<< <row cells={it.sums} table={it} border={"<w:top " ~ rule ~ "/>"} keep={it.keep_with_next} /> >>
<%- endif %>
</w:tbl>
<< <gap keep={it.keep_with_next} /> >>
<% endcomponent %>

<% component row(cells, table, border, keep) -%>
<w:tr><w:trPr><w:cantSplit/></w:trPr>
<%- for cell in cells %>
<< <cell it={cell} column={table.columns[loop.index0]} table border keep /> >>
<%- endfor %>
</w:tr>
<%- endcomponent %>

<# A number is flush right, and indented so that the decimal signs align. The space of no width keeps Word
   from centring a formula that is alone in its cell. #>
<% component cell(it, column, table, border, keep) -%>
<w:tc><w:tcPr><w:tcW w:w="<< <twips ems={column.width + 1.2} /> >>" w:type="dxa"/>
<%- if border %><w:tcBorders><< border >></w:tcBorders><% endif %><w:vAlign w:val="center"/></w:tcPr>
<%- for line in it.lines or [""] %><w:p><w:pPr><w:pStyle w:val="Cell"/><% if keep %><w:keepNext/><% endif %>
<%- if it.number -%>
<%- set spare = column.width + 0.3 - (column.digits[0] + column.digits[1]) / 2 -%>
<w:ind w:right="<< <twips ems={it.number.pad[1] + spare / 2} /> >>"/><w:jc w:val="right"/></w:pPr><w:r><w:t>
<%- if it.number.negative %>−<% endif %><< it.number.whole | join(sep="&#x202f;") >>
<%- if it.number.decimals %><< table.decimal_sign >><< it.number.decimals >><% endif %></w:t></w:r>
<%- else -%>
<w:jc w:val="<< "left" if column.align == "left" else "center" >>"/></w:pPr><< line >>
<%- if line is ending_with(pat="</m:oMath>") %><w:r><w:t>&#x200b;</w:t></w:r><% endif %>
<%- endif %></w:p><% endfor %></w:tc>
<%- endcomponent %>

<% component figures(it) %>
<%- set keep = it.keep_with_next or it.number or it.caption %>
<%- if it.figures | length == 1 %>
<< <figure it={it.figures[0]} keep /> >>
<%- else %>
<w:tbl><w:tblPr><w:tblW w:w="0" w:type="auto"/><w:jc w:val="center"/><w:tblLayout w:type="fixed"/><< <margins side={0} /> >></w:tblPr>
<w:tblGrid><% for figure in it.figures %><w:gridCol w:w="<< <twips ems={43 * figure.share} /> >>"/><% endfor %></w:tblGrid>
<w:tr><w:trPr><w:cantSplit/></w:trPr>
<%- for figure in it.figures %>
<w:tc><w:tcPr><w:tcW w:w="<< <twips ems={43 * figure.share} /> >>" w:type="dxa"/><w:vAlign w:val="bottom"/></w:tcPr><< <figure it={figure} keep /> >></w:tc>
<%- endfor %>
</w:tr></w:tbl>
<< <gap keep /> >>
<%- endif %>
<%- if it.number or it.caption %>
<w:p><w:pPr><w:pStyle w:val="Caption"/><% if it.keep_with_next %><w:keepNext/><% endif %></w:pPr><< it.number or "" >>
<%- if it.number and it.caption %><w:r><w:t xml:space="preserve">&#x2003;</w:t></w:r><% endif %><< it.caption or "" >></w:p>
<%- endif %>
<% endcomponent %>

<% component figure(it, keep) -%>
<w:p><w:pPr><w:pStyle w:val="Figure"/><% if keep or it.caption %><w:keepNext/><% endif %></w:pPr><< it.image >></w:p>
<%- if it.caption %>
<w:p><w:pPr><w:pStyle w:val="Caption"/><% if keep %><w:keepNext/><% endif %></w:pPr><< it.caption >></w:p>
<%- endif %>
<%- endcomponent %>

<# An item that opens with no paragraph needs one to carry its mark. #>
<% component list(it) %>
<%- set mark = '<w:numId w:val="' ~ it.number ~ '"/>' %>
<%- for item in it.items %>
<%- if mark not in item %>
<w:p><w:pPr><w:pStyle w:val="BodyText"/><w:keepNext/><< <marker list={it.number} depth={it.depth} /> >></w:pPr></w:p>
<%- endif %>
<< item >>
<%- endfor %>
<% endcomponent %>

<% component marker(list, depth) -%>
<w:numPr><w:ilvl w:val="<< depth if depth < 8 else 8 >>"/><w:numId w:val="<< list >>"/></w:numPr>
<%- endcomponent %>

<% component quote(it) %>
<< it.text >>
<% endcomponent %>

<% component listing(it) %>
<w:p><w:pPr><w:pStyle w:val="SourceCode"/><% if it.nested %><w:ind w:left="<< 500 * it.depth >>"/><% endif %></w:pPr><< it.text >></w:p>
<% endcomponent %>

<# Word joins two tables that have no paragraph between them. #>
<% component gap(keep) -%>
<w:p><w:pPr><w:pStyle w:val="Gap"/><% if keep %><w:keepNext/><% endif %></w:pPr></w:p>
<%- endcomponent %>

<% component margins(side, end=0) -%>
<w:tblCellMar><w:top w:w="<< end >>" w:type="dxa"/><w:left w:w="<< side >>" w:type="dxa"/><w:bottom w:w="<< end >>" w:type="dxa"/><w:right w:w="<< side >>" w:type="dxa"/></w:tblCellMar>
<%- endcomponent %>

<% component twips(ems) %><< (224 * ems) | round | int if ems > 0 else 0 >><% endcomponent %>
