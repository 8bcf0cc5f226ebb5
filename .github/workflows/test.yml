# This workflow has not run yet. The tests have only been run on Linux.
name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

defaults:
  run:
    # On Windows this is Git Bash, which also puts `sh` on the PATH of the tests.
    shell: bash

jobs:
  linux:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        node: ["20.19", "24"]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      - run: .ci/run

  # The tests in a pseudo-terminal need util-linux's `script`, so they are skipped on these systems.
  others:
    runs-on: ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        os: [macos-latest, windows-latest]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: "22"
          cache: npm
      - run: npm ci --no-audit --no-fund
      - if: runner.os != 'Windows'
        run: npm test
      - if: runner.os == 'Windows'
        name: Tests that need no POSIX shell
        run: npx vitest run test/pattern test/convention test/tickets test/text test/structure
      # Many tests put a `#!/bin/sh` script on the PATH in place of git, gh or a model, or set Unix file modes.
      # Windows supports neither, so failures here are shown but do not fail the job.
      - if: runner.os == 'Windows'
        name: All tests, some of which need a POSIX shell
        continue-on-error: true
        run: npm test
