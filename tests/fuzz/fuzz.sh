#!/usr/bin/env bash
# Fuzzes one reader, starting from the loader cases.  Usage: fuzz.sh obj|gltf|fbx SECONDS
set -euo pipefail
[[ $# == 2 ]] || { echo "Usage: fuzz.sh obj|gltf|fbx SECONDS" >&2 && exit 2; }
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
build=$root/build-fuzz
work=$build/$1

CC=clang CXX=clang++ cmake -S "$root" -B "$build" -G Ninja -DEASEL_BUILD_TESTS=ON -DEASEL_FUZZ=ON --log-level=WARNING
cmake --build "$build" --target "fuzz_$1"

mkdir -p "$work/corpus" "$work/folder"
find "$root/tests" -type f \( -iname "*.$1" -o -iname "*.${1/gltf/glb}" \) -print0 | while IFS= read -r -d '' seed; do
    folder=$(dirname "$seed")
    { cat "$seed" && find "$folder" -maxdepth 1 -iname '*.mtl' -exec cat {} +; } \
        >"$work/corpus/$(basename "$folder")-$(basename "$seed")"
    find "$folder" -maxdepth 1 \( -name '*.bin' -o -name '*.png' \) -exec cp {} "$work/folder" \;
done
cd "$work/folder"
exec "$build/tests/fuzz/fuzz_$1" ../corpus -max_total_time="$2" -max_len=16384 -timeout=30 -rss_limit_mb=4096 \
    -artifact_prefix=../ -print_final_stats=1
