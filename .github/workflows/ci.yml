name: CI

on: [push, pull_request]

permissions:
  contents: read

jobs:
  ubuntu:
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      # Each version of these lays out and judges code a little differently, so the one that the tree follows is used.
      - name: Use clang-format and clang-tidy 14
        run: |
          sudo apt-get update -qq
          sudo apt-get install -y -qq clang-format-14 clang-tidy-14
          mkdir -p "$RUNNER_TEMP/tools"
          ln -s /usr/bin/clang-format-14 "$RUNNER_TEMP/tools/clang-format"
          ln -s /usr/bin/clang-tidy-14 "$RUNNER_TEMP/tools/clang-tidy"
          echo "$RUNNER_TEMP/tools" >> "$GITHUB_PATH"
      - run: bash .ci/run
