# Copy this to .github/workflows/mark.yml, in a repository with edison.jar, tests and answer.edison.
name: mark
on: [push, workflow_dispatch]
permissions:
  contents: read

jobs:
  mark:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
      - run: java -jar edison.jar mark --processes 2 --save schedules tests answer.edison
      - uses: actions/upload-artifact@v6
        if: failure()
        with:
          name: schedules
          path: schedules
          if-no-files-found: ignore
