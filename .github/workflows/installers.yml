name: Installers

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-24.04, windows-2025, macos-15]
    runs-on: ${{ matrix.system }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: 17, cache: maven}
      - run: mvn --batch-mode verify
        shell: bash

  native:
    strategy:
      fail-fast: false
      matrix:
        include:
          - {system: ubuntu-22.04, installer: deb}
          - {system: macos-15, installer: dmg}
    runs-on: ${{ matrix.system }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: 17, cache: maven}
      - run: mvn --batch-mode -Pinstaller -DskipTests package
      - uses: actions/upload-artifact@v4
        with:
          name: standoff-${{ matrix.installer }}
          path: target/dist/*.${{ matrix.installer }}
          if-no-files-found: error

  # The .msi that ships is the one that is tried: wixl makes it, on Linux.
  windows:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: 17, cache: maven}
      - uses: mamba-org/setup-micromamba@v2
      - run: sudo apt-get update && sudo apt-get install -y --no-install-recommends wine wine64 wixl msitools xvfb xdotool
      - run: packaging/windows/try-wine
        shell: bash -el {0}
      - uses: actions/upload-artifact@v4
        with:
          name: standoff-windows
          path: |
            target/dist/*.msi
            target/dist/*.zip
          if-no-files-found: error
