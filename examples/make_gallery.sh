#!/usr/bin/env bash
# Draws the pictures of docs/examples.md again. It needs ImageMagick.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
for program in examples/*/main.cpp; do
    name=$(basename "$(dirname "$program")")
    frames=1
    [[ $name == ray_tracer ]] && frames=30
    ./run "$name" --headless --validate --size 960x540 --time 0.5 --frames $frames --screenshot build/gallery.png
    convert build/gallery.png -resize 50% -strip -alpha off "docs/images/$name.png"
done
