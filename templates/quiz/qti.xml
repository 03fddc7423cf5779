<?xml version="1.0" encoding="UTF-8"?>
<questestinterop xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2">
<assessment ident="<< id >>" title="<< title >>">
<qtimetadata><< <entry label="cc_maxattempts" value={1} /> >></qtimetadata>
<section ident="root_section">
<%- for pool in pools %>
<%- set group = id ~ "_" ~ loop.index %>
<%- if pool.questions | length == 1 or pool.questions[0].kind == "description" %>
<< <item it={pool.questions[0]} id={group} /> >>
<%- else %>
<section ident="<< group >>" title="<< pool.title >>">
<selection_ordering><selection>
  <selection_number>1</selection_number><selection_extension><points_per_item>1</points_per_item></selection_extension>
</selection></selection_ordering>
<%- for question in pool.questions %>
<< <item it={question} id={group ~ "_" ~ loop.index} /> >>
<%- endfor %>
</section>
<%- endif %>
<%- endfor %>
</section>
</assessment>
</questestinterop>

<% component item(it, id) -%>
<item ident="<< id >>" title="<< it.name >>">
  <itemmetadata><qtimetadata>
    << <entry label="question_type" value={"text_only_question" if it.kind == "description" else it.kind ~ "_question"} /> >>
    << <entry label="points_possible" value={0 if it.kind == "description" else 1} /> >>
    << <entry label="assessment_question_identifierref" value={id ~ "_source"} /> >>
  </qtimetadata></itemmetadata>
  <presentation>
    <material><mattext texttype="text/html"><< it.text.html >></mattext></material>
<%- if it.kind != "description" %>
    <response_str ident="response1" rcardinality="Single">
      <render_fib<% if it.blanks %> fibtype="Decimal"<% endif %>><response_label ident="answer1"/></render_fib>
    </response_str>
<%- endif %>
  </presentation>
<%- if it.kind != "description" %>
  <resprocessing>
    <outcomes><decvar varname="SCORE" vartype="Decimal" minvalue="0" maxvalue="100"/></outcomes>
<%- if it.feedback.html %>
    <respcondition continue="Yes">
      <conditionvar><other/></conditionvar><displayfeedback feedbacktype="Response" linkrefid="general_fb"/>
    </respcondition>
<%- endif %>
    <respcondition continue="No">
<%- for blank in it.blanks %>
      <conditionvar><or>
        <varequal respident="response1"><< blank.value >></varequal>
        <and><vargte respident="response1"><< blank.least >></vargte><varlte respident="response1"><< blank.most >></varlte></and>
      </or></conditionvar>
      <setvar varname="SCORE" action="Set">100</setvar>
<%- else %>
      <conditionvar><other/></conditionvar>
<%- endfor %>
    </respcondition>
  </resprocessing>
<%- endif %>
<%- if it.feedback.html %>
  <itemfeedback ident="general_fb">
    <flow_mat><material><mattext texttype="text/html"><< it.feedback.html >></mattext></material></flow_mat>
  </itemfeedback>
<%- endif %>
</item>
<%- endcomponent %>

<% component entry(label, value) -%>
<qtimetadatafield><fieldlabel><< label >></fieldlabel><fieldentry><< value >></fieldentry></qtimetadatafield>
<%- endcomponent %>
