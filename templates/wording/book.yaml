# The words of books, problem sets and their editions.

book.example: Example {number}
book.exercise: Exercise {number}
book.problem: Problem {number}

# Under the title.
book.edition.problems: Student edition
book.edition.answers: Answer key
book.variant: Variant {number}
book.edition-and-variant: '{edition}, variant {number}'

book.answers.line: '{exercise}: {answers}'

# In the student edition, in place of `#answers` and `#errata`.
book.answers.withheld: The answers are in the key.
book.errata.withheld: The errata are in the edition with solutions.

book.errata.none: No printed answer is known to be wrong.
book.errata.problem: Problem
book.errata.result: Result
book.errata.printed: Printed
book.errata.right: Right
