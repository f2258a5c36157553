name: Test

on:
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
          fetch-depth: 0 # a test builds release 1.1.0 from the history
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      # From Ubuntu 26.04 on, the first package is called webkitgtk-webdriver.
      - run: sudo apt-get update && sudo apt-get install --yes webkit2gtk-driver xvfb xauth dbus-x11
      - run: make test
