name: Installers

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
          - {system: ubuntu-22.04, installer: deb}
          # jpackage 17 makes an .msi with WiX 3, which this image has.
          - {system: windows-2022, installer: msi}
          - {system: macos-14, installer: dmg}
    runs-on: ${{ matrix.system }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - run: mvn --batch-mode -Pinstaller -DskipTests package
        shell: bash
      - uses: actions/upload-artifact@v4
        with:
          name: standoff-${{ matrix.installer }}
          path: target/dist/*.${{ matrix.installer }}
          if-no-files-found: error
