# The words that frame a solution.

# The two-letter code of the language. It sets hyphenation, and is stored in the PDF.
page.language: en

page.answer: Answer
page.answers: Answers
page.contents: Contents
page.solution: Solution
page.untitled: Untitled

# The last two items of a series, and any two before them.
page.series.last: '{first} and {second}'
page.series.more: '{first}, {second}'

page.step: '{number}. {Heading}'
page.figure: Figure {number}
page.figure.part: ({letter}) {Caption}
page.table: Table {number}
