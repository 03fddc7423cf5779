# The captions and descriptions of figures.
