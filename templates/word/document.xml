<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"
  xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math"
  xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"
  xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing"
  xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main"
  xmlns:pic="http://schemas.openxmlformats.org/drawingml/2006/picture"
  xmlns:asvg="http://schemas.microsoft.com/office/drawing/2016/SVG/main">
<w:body>
<%- if book %>
<w:p><w:pPr><w:pStyle w:val="Title"/></w:pPr><< title >></w:p>
<%- for line in [book.subtitle, book.author] %><% if line %>
<w:p><w:pPr><w:pStyle w:val="Subtitle"/></w:pPr><< line >></w:p>
<%- endif %><% endfor %>
<%- if book.contents %>
<w:p><w:pPr><w:pStyle w:val="TOCHeading"/></w:pPr><< book.contents_title >></w:p>
<%- for entry in book.contents %>
<w:p><w:pPr><w:pStyle w:val="TOC<< entry.level >>"/></w:pPr>
<%- if loop.first %>
  <w:r><w:fldChar w:fldCharType="begin"/></w:r><w:r><w:instrText>TOC \o "1-3" \h</w:instrText></w:r><w:r><w:fldChar w:fldCharType="separate"/></w:r>
<%- endif %>
  <w:hyperlink w:anchor="place_<< entry.anchor >>"><w:r><w:t><< entry.plain >></w:t></w:r></w:hyperlink>
<%- if loop.last %>
  <w:r><w:fldChar w:fldCharType="end"/></w:r>
<%- endif %>
</w:p>
<%- endfor %>
<%- endif %>
<%- endif %>
<< body >>
<%- set width = 11906 if paper == "a4" else 12240 %>
<%- set margin = (width - 9400) // 2 %>
<w:sectPr>
  <w:footerReference w:type="default" r:id="footer"/>
  <w:pgSz w:w="<< width >>" w:h="<< 16838 if paper == "a4" else 15840 >>"/>
  <w:pgMar w:top="1120" w:right="<< margin >>" w:bottom="1320" w:left="<< margin >>" w:header="560" w:footer="640" w:gutter="0"/>
</w:sectPr>
</w:body>
</w:document>
