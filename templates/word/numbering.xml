<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<w:numbering xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
<%- for list in lists %>
<w:abstractNum w:abstractNumId="<< list.number >>">
<%- for level in range(end=9) %>
  <w:lvl w:ilvl="<< level >>"><w:start w:val="<< 1 if list.start is none else list.start >>"/>
<%- if list.start is none %><w:numFmt w:val="bullet"/><w:lvlText w:val="•"/>
<%- else %><w:numFmt w:val="decimal"/><w:lvlText w:val="%<< level + 1 >>."/><% endif -%>
  <w:pPr><w:ind w:left="<< 500 * (level + 1) >>" w:hanging="340"/></w:pPr></w:lvl>
<%- endfor %>
</w:abstractNum>
<%- endfor %>
<%- for list in lists %>
<w:num w:numId="<< list.number >>"><w:abstractNumId w:val="<< list.number >>"/></w:num>
<%- endfor %>
</w:numbering>
