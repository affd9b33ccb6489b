# Builds the installers of a tagged version on the three systems, packs the extension for VS Code,
# and drafts a release of them.
name: release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          # The oldest Ubuntu, because a .deb asks for the libraries that it was built with.
          - os: ubuntu-22.04
            results: installer/target/dist/*
          # This image has the WiX Toolset 3, which jpackage needs.
          - os: windows-2022
            results: installer/target/dist/*.msi
          # Apple silicon: the .dmg holds a runtime for the processor that built it.
          - os: macos-15
            results: installer/target/dist/*.dmg
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - run: mvn --batch-mode -Pinstaller -Dquick -DskipTests package
      - if: runner.os == 'Linux'
        run: |
          sudo apt-get update && sudo apt-get install -y xvfb xdotool man-db zsh fish
          sudo --preserve-env env "PATH=$PATH" bash .ci/prove-installer
      - uses: actions/upload-artifact@v6
        with:
          name: ${{ matrix.os }}
          path: ${{ matrix.results }}
          if-no-files-found: error

  extension:
    runs-on: ubuntu-latest
    defaults:
      run:
        working-directory: installer/editors/vscode
    steps:
      - uses: actions/checkout@v5
      - run: npm install --ignore-scripts && npm run package
      - uses: actions/upload-artifact@v6
        with:
          name: vscode
          path: installer/editors/vscode/*.vsix
          if-no-files-found: error

  draft:
    if: github.ref_type == 'tag'
    needs: [build, extension]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v7
        with:
          path: dist
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" dist/* --draft --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
