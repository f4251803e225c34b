#!/usr/bin/env bash
# Draws the hand-outs' pictures with the solutions.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

# picture ID NAME SIZE [FLAG...]
picture() {
    ./run "$1" --headless --msaa 4 --screenshot "assignments/$1/images/$2.png" --size "${@:3}"
}

picture rasteriser result 640x400 --time 1 --set "pixel size=1"
picture rasteriser triangle 320x240 --set view=triangle --set "pixel size=8"
picture rasteriser crossing 320x240 --set view=crossing --set "pixel size=1"
picture transforms result 640x400 --time 1
picture transforms order 320x240 --set view=order --eye=1.5,1.5,6 --target=1.5,0.6,0
picture transforms backwards 320x240 --set view=backwards --eye=1.5,1.5,6 --target=1.5,0.6,0
picture geometry result 640x400
picture geometry edges 480x300 --wireframe
picture geometry normals 480x300 --layer normals
picture figure result 640x400 --time 0.9
picture figure leg 320x240 --set view=leg
picture figure tail 320x240 --set view=tail
picture flight result 640x400 --time 20.3
picture flight map 480x300 --set view=map
picture shading result 640x480 --time 0.5
for view in gouraud phong silhouette cartoon; do picture shading $view 320x240 --set view=$view; done
picture textures result 640x400
for view in bilinear planet wall; do picture textures $view 320x240 --set view=$view; done
picture textures nearest 320x240 --set view=nearest
picture shadows result 640x400
for view in hard soft blur; do picture shadows $view 400x300 --set view=$view; done
picture shadows acne 400x300 --set view=hard --set bias=0
