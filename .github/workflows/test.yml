name: Test

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    strategy:
      matrix:
        node: [20, 24]
    # The tests compare with Debian 12's net-snmp 5.9.3, byte for byte.
    container:
      image: node:${{ matrix.node }}-bookworm
      options: --init
    steps:
      - uses: actions/checkout@v4
      # The install from a git URL clones a checkout that another user owns.
      - run: git config --global --add safe.directory '*'
      - run: bash .ci/run

  smoke:
    runs-on: ubuntu-24.04
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm ci
      - run: npm run smoke
        env:
          SMOKE_AGENT: docker

  deb:
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: sudo apt-get update && sudo apt-get install -y mmdebstrap debian-archive-keyring lintian
      - run: npm ci
      - run: sudo env PATH="$PATH" npm run test:deb
