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
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v6
        with: {distribution: temurin, java-version: 17, cache: maven}
      - run: mvn --batch-mode verify
        shell: bash

  # The .deb asks for the C library that it was built with, so it is built in the oldest system that it supports.
  linux:
    runs-on: ubuntu-24.04
    container: ubuntu:22.04
    env:
      DEBIAN_FRONTEND: noninteractive
      LANG: C.UTF-8
    steps:
      - run: >-
          apt-get update && apt-get install -y --no-install-recommends
          binutils ca-certificates fontconfig fonts-dejavu-core git libfreetype6 libpangoft2-1.0-0 maven
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v6
        with: {distribution: temurin, java-version: 17}
      - run: mvn --batch-mode -Pinstaller -DskipTests package
      - uses: actions/upload-artifact@v7
        with:
          name: standoff-deb
          path: target/dist/*.deb
          if-no-files-found: error

  macos:
    runs-on: macos-15
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v6
        with: {distribution: temurin, java-version: 17, cache: maven}
      - run: mvn --batch-mode -Pinstaller -DskipTests package
      - uses: actions/upload-artifact@v7
        with:
          name: standoff-dmg
          path: target/dist/*.dmg
          if-no-files-found: error

  # The .msi that ships is the one that is tried: wixl makes it, on Linux.
  windows:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v6
        with: {distribution: temurin, java-version: 17, cache: maven}
      - uses: mamba-org/setup-micromamba@v3
      - run: sudo apt-get update && sudo apt-get install -y --no-install-recommends wine wine64 wixl msitools xvfb xdotool
      - run: packaging/windows/try-wine
        shell: bash -el {0}
      - uses: actions/upload-artifact@v7
        with:
          name: standoff-windows
          path: |
            target/dist/*.msi
            target/dist/*.zip
          if-no-files-found: error
