# Fails if a published answer is wrong, or if the files in output/ are stale.
name: steiner
on: [push, pull_request]
permissions:
  contents: read
jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - run: steiner check
      - run: steiner build --check
