# The sentences of a solution.
