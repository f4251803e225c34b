#!/usr/bin/env python3
"""Shows how `easel info` grows with its input: each kind of file at one size and at ten times that, interleaved.

Usage: load_scaling.py EASEL
"""
import json
import math
import os
import statistics
import subprocess
import sys
import tempfile
from array import array
from pathlib import Path
from typing import Callable, Iterator

Writer = Callable[[Path, int], Path]
COLUMNS = 1000


def write_lines(path: Path, lines: Iterator[str]) -> Path:
    with path.open("w", encoding="ascii") as file:
        file.writelines(lines)
    return path


def cells(triangles: int) -> Iterator[int]:
    """The first vertex of each cell of a grid, counted from 0."""
    return (row * (COLUMNS + 1) + column for row in range(triangles // 2 // COLUMNS) for column in range(COLUMNS))


def points(triangles: int) -> Iterator[tuple[int, int]]:
    return ((x, y) for y in range(triangles // 2 // COLUMNS + 1) for x in range(COLUMNS + 1))


def obj_triangles(stem: Path, count: int) -> Path:
    def lines() -> Iterator[str]:
        yield from (f"v {x}.25 {y}.5 0.125\nvt 0.{x:03} 0.{y:04}\nvn 0.0 0.0 1.0\n" for x, y in points(count))
        for first in cells(count):
            a, b, c, d = (f"{i}/{i}/{i}" for i in (first + 1, first + 2, first + COLUMNS + 3, first + COLUMNS + 2))
            yield f"f {a} {b} {c}\nf {a} {c} {d}\n"
    return write_lines(stem.with_suffix(".obj"), lines())


def gltf_triangles(stem: Path, count: int) -> Path:
    vertices = array("f", (value for x, y in points(count) for value in (x, y, 0, 0, 0, 1)))
    indices = array("I", (i + step for i in cells(count) for step in (0, 1, COLUMNS + 2, 0, COLUMNS + 2, COLUMNS + 1)))
    with stem.with_suffix(".bin").open("wb") as file:
        vertices.tofile(file)
        indices.tofile(file)
    size, vector = 4 * len(vertices), {"bufferView": 0, "componentType": 5126, "count": len(vertices) // 6}
    return write_lines(stem.with_suffix(".gltf"), iter([json.dumps({
        "asset": {"version": "2.0"}, "nodes": [{"mesh": 0}],
        "buffers": [{"uri": stem.name + ".bin", "byteLength": size + 4 * len(indices)}],
        "bufferViews": [{"buffer": 0, "byteLength": size, "byteStride": 24},
                        {"buffer": 0, "byteOffset": size, "byteLength": 4 * len(indices)}],
        "accessors": [{**vector, "type": "VEC3"}, {**vector, "type": "VEC3", "byteOffset": 12},
                      {"bufferView": 1, "componentType": 5125, "count": len(indices), "type": "SCALAR"}],
        "meshes": [{"primitives": [{"attributes": {"POSITION": 0, "NORMAL": 1}, "indices": 2}]}]})]))


def obj_groups(stem: Path, count: int, keyword: str = "g") -> Path:
    return write_lines(stem.with_suffix(".obj"),
                       (f"{keyword} n{i}\nv {i} 0 0\nv {i} 1 0\nv {i} 0 1\nf -3 -2 -1\n" for i in range(count)))


def obj_materials(stem: Path, count: int) -> Path:
    write_lines(stem.with_suffix(".mtl"), (f"newmtl n{i}\nKd {i / count} 0.5 0.5\nNs 20\n" for i in range(count)))
    return obj_groups(stem, count, "usemtl")


def obj_concave_face(stem: Path, count: int) -> Path:
    def lines() -> Iterator[str]:
        for i in range(count):  # A gear: every other corner is concave.
            radius, angle = 1000 + 20000 / count * (i % 2), math.tau * i / count
            yield f"v {radius * math.cos(angle):.4f} {radius * math.sin(angle):.4f} 0\n"
        yield "f " + " ".join(str(i + 1) for i in range(count))
    return write_lines(stem.with_suffix(".obj"), lines())


WORK: list[tuple[str, Writer, int]] = [
    ("OBJ triangles", obj_triangles, 1_000_000), ("glTF triangles", gltf_triangles, 1_000_000),
    ("OBJ groups", obj_groups, 2_000), ("OBJ materials", obj_materials, 2_000),
    ("corners of one concave face", obj_concave_face, 1_000),
]


def measure(easel: str, file: Path) -> tuple[float, float]:
    """Milliseconds of loading, and the peak memory of the whole process in MiB."""
    command = ["time", "-f", "%M", easel, "info", "--json", str(file)]
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    return float(json.loads(done.stdout)["objects"][0]["load_ms"]), int(done.stderr.split()[-1]) / 1024


def main(easel: str) -> None:
    print(f"Medians of 5 runs, on {os.cpu_count()} cores.\n")
    print("| input | size | time | memory | at ten times the size |\n| --- | --- | --- | --- | --- |")
    for name, write, count in WORK:
        with tempfile.TemporaryDirectory() as folder:
            files = [write(Path(folder) / f"size{size}", size) for size in (count, 10 * count)]
            runs = [[measure(easel, file) for file in files] for _ in range(5)]
        (time, memory), (more_time, more_memory) = (
            [statistics.median(run[size][column] for run in runs) for column in (0, 1)] for size in (0, 1))
        print(f"| {name} | {count:,} | {time:.1f} ms | {memory:.0f} MiB "
              f"| {more_time / time:.1f}x the time, {more_memory / memory:.1f}x the memory |", flush=True)


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(sys.argv[1])
