# The defaults of this project. A flag overrides them.
paths: [problems]
formats: [md, pdf, html]
output: output
style: {digits: 4}
