#!/usr/bin/env bash
# Gradescope runs this once, as root, when it builds the image. Easel is built here, so that a submission need not wait.
set -euo pipefail
root=${AUTOGRADER_ROOT:-/autograder}
# shellcheck source=cmake/packages.sh
source "$root/source/easel/cmake/packages.sh"
install_missing "${engine_packages[@]}" "${autograder_packages[@]}"

# One compiler at a time, since the machine may have under a gigabyte of memory.
cmake -S "$root/source/easel" -B "$root/source/build" -G Ninja -DCMAKE_BUILD_TYPE=None -DEASEL_SMALL_MEMORY=ON \
    -DCMAKE_DISABLE_FIND_PACKAGE_tomlplusplus=ON
cmake --build "$root/source/build" --target easel --parallel 1
cmake --install "$root/source/build" --prefix "$root/source/installed" >/dev/null
rm -rf "$root/source/build"
chmod go-rwx "$root/source"
