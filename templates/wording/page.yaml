# The words that frame a solution.

# The two-letter code of the language. It sets hyphenation, and is stored in the PDF.
page.language: en

page.answer: Answer
page.answers: Answers
page.result: Result
page.results: Results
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

# The questions of a quiz.
quiz.give: Give {result}.
quiz.give.in: Give {result} in {unit}.
quiz.give.scaled: Give {result} in units of {unit}.
quiz.degrees: degrees
quiz.instruction: Type only the number, with its sign, to {digits} significant figures.
quiz.name: '{title}: {result}'
