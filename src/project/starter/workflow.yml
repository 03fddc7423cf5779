# Fails if a published answer is wrong, or if the files in output/ are stale.
# Commit output/, and set the repository variable STEINER_GIT to the Git address of steiner.
name: steiner
on: [push, pull_request]
permissions:
  contents: read
jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/cache@v4
        id: cache
        with:
          path: ~/.cargo/bin/steiner
          # Change the key to take up a newer steiner.
          key: steiner-1
      - if: steps.cache.outputs.cache-hit != 'true'
        run: cargo install --locked --git "${{ vars.STEINER_GIT }}" steiner
      - run: steiner check --github
      - run: steiner build --check
