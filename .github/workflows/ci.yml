name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.ref != 'refs/heads/main' }}

jobs:
  # What a newcomer runs, with only Node 20 and npm.
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - uses: actions/cache@v5
        with:
          path: ~/.local/share/pnpm/store
          key: pnpm-${{ github.job }}-${{ hashFiles('pnpm-lock.yaml') }}
          restore-keys: pnpm-${{ github.job }}-
      - run: npm start
      - run: npm test

  # The system tests too. The image is Debian 12 with rustup, and runs as root.
  system:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    container:
      image: rust:1.95.0-bookworm
      options: --init
    steps:
      - uses: actions/checkout@v6
        with:
          # Tests clone this checkout and install from it.
          fetch-depth: 0
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - uses: actions/cache@v5
        with:
          path: ~/.local/share/pnpm/store
          key: pnpm-${{ github.job }}-${{ hashFiles('pnpm-lock.yaml') }}
          restore-keys: pnpm-${{ github.job }}-
      - run: git config --global --add safe.directory '*'
      - run: .ci/run
