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

  # These runners have no Vulkan driver, so the jobs build everything, and run what needs no GPU.
  others:
    strategy:
      fail-fast: false
      matrix:
        include:
          - {os: windows-2022, preset: windows}
          - {os: macos-14, preset: macos}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 120
    steps:
      - uses: actions/checkout@v4
      - uses: ilammy/msvc-dev-cmd@v1
      - name: Get vcpkg
        shell: bash
        run: |
          git clone --branch 2025.06.13 https://github.com/microsoft/vcpkg "$RUNNER_TEMP/vcpkg"
          echo "VCPKG_ROOT=$RUNNER_TEMP/vcpkg" >> "$GITHUB_ENV"
      - run: cmake --preset ${{ matrix.preset }} -DVCPKG_MANIFEST_FEATURES=no-sdk
      - run: cmake --build --preset ${{ matrix.preset }} --target student easel examples
      - run: build/bin/easel info assets
        shell: bash
