<?xml version="1.0" encoding="UTF-8"?>
<quiz>
<%- set has_categories = in_book or pools[0].questions | length > 1 %>
<%- for pool in pools %>
<%- if has_categories %>
<#- A slash would part two categories. #>
<question type="category"><category><text>$course$/top/<< title | replace(from="/", to="∕") >>
<%- if in_book and pool.questions | length > 1 %>/<< pool.title | replace(from="/", to="∕") >><% endif %></text></category></question>
<%- endif %>
<%- for question in pool.questions %>
<question type="<< "cloze" if question.kind == "numerical" else question.kind >>">
  <name><text><< question.name >><% if pool.questions | length > 1 %> (<< loop.index >>)<% endif %></text></name>
  <questiontext format="html"><< <field it={question.text} /> >></questiontext>
  <generalfeedback format="html"><< <field it={question.feedback} /> >></generalfeedback>
</question>
<%- endfor %>
<%- endfor %>
</quiz>

<% component field(it) -%>
<text><< it.html >></text>
<%- for file in it.files %>
    <file name="<< file.name >>" path="/" encoding="base64"><< file.base64 >></file>
<%- endfor %>
<%- endcomponent %>
