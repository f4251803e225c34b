"""The large files that the benchmarks load. Each is generated once, and kept in the build folder."""
import json
import math
import struct
from array import array
from pathlib import Path
from typing import Any, Callable, Iterator

COLUMNS = 1000


def cached(path: Path, write: Callable[[Path], object]) -> Path:
    if not path.exists():
        path.parent.mkdir(parents=True, exist_ok=True)
        draft = path.with_name("draft-" + path.name)
        write(draft)
        draft.rename(path)
    return path


def vertices_of(triangles: int) -> Iterator[tuple[float, ...]]:
    """Position, normal and texture coordinate of each point of a wavy sheet."""
    rows = max(1, triangles // 2 // COLUMNS)
    for y in range(rows + 1):
        for x in range(COLUMNS + 1):
            angle = 0.37 * x + 0.11 * y
            yield (x / 100, y / 100, math.sin(angle) / 50, 0.6 * math.sin(angle), 0.6 * math.cos(angle), 0.8,
                   x / COLUMNS, y / rows)


def corners_of(triangles: int) -> Iterator[tuple[int, int, int]]:
    for row in range(max(1, triangles // 2 // COLUMNS)):
        for first in range(row * (COLUMNS + 1), row * (COLUMNS + 1) + COLUMNS):
            yield first, first + 1, first + COLUMNS + 2
            yield first, first + COLUMNS + 2, first + COLUMNS + 1


def write_obj(path: Path, triangles: int) -> None:
    with path.open("w", encoding="ascii") as file:
        file.writelines("v %.6f %.6f %.6f\nvn %.4f %.4f %.4f\nvt %.6f %.6f\n" % v for v in vertices_of(triangles))
        file.writelines(f"f {a + 1}/{a + 1}/{a + 1} {b + 1}/{b + 1}/{b + 1} {c + 1}/{c + 1}/{c + 1}\n"
                        for a, b, c in corners_of(triangles))


def write_glb(path: Path, triangles: int, nodes: int = 1) -> None:
    """One mesh under so many nodes, in a tree of ten children each."""
    arrays = [array("f"), array("f"), array("f")]
    for vertex in vertices_of(triangles):
        for target, part in zip(arrays, (vertex[:3], vertex[3:6], vertex[6:])):
            target.extend(part)
    indices = array("I", (index for corners in corners_of(triangles) for index in corners))[:3 * triangles]
    blocks = [block.tobytes() for block in arrays] + [indices.tobytes()]
    tree: list[dict[str, Any]] = [{"name": f"node{i}", "mesh": 0, "translation": [i % 7, i % 11, 1]}
                                  for i in range(nodes)]
    for i in range(1, nodes):
        tree[(i - 1) // 10].setdefault("children", []).append(i)
    kinds = (("VEC3", 5126, 12), ("VEC3", 5126, 12), ("VEC2", 5126, 8), ("SCALAR", 5125, 4))
    text = json.dumps({
        "asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}], "nodes": tree,
        "buffers": [{"byteLength": sum(map(len, blocks))}],
        "bufferViews": [{"buffer": 0, "byteOffset": sum(map(len, blocks[:i])), "byteLength": len(block)}
                        for i, block in enumerate(blocks)],
        "accessors": [{"bufferView": i, "type": kind, "componentType": number, "count": len(blocks[i]) // size}
                      for i, (kind, number, size) in enumerate(kinds)],
        "meshes": [{"primitives": [{"attributes": {"POSITION": 0, "NORMAL": 1, "TEXCOORD_0": 2}, "indices": 3}]}],
    }).encode("ascii")
    text += b" " * (-len(text) % 4)
    data = b"".join(blocks)
    path.write_bytes(struct.pack("<4sIII4s", b"glTF", 2, 28 + len(text) + len(data), len(text), b"JSON") + text +
                     struct.pack("<I4s", len(data), b"BIN") + data)


def write_folder(path: Path) -> None:
    path.mkdir(exist_ok=True)
    for number in range(40):
        write_obj(path / f"{number}.obj", 2000 * (4 + number % 8))


def write_cube(path: Path) -> None:
    corners = "".join(f"v {i & 1} {i >> 1 & 1} {i >> 2}\n" for i in range(8))
    path.write_text(corners + "f 1 3 4 2\nf 5 6 8 7\nf 1 2 6 5\nf 3 7 8 4\nf 1 5 7 3\nf 2 4 8 6\n", encoding="ascii")


def write_groups(path: Path, count: int) -> None:
    with path.open("w", encoding="ascii") as file:
        file.writelines(f"g n{i}\nv {i} 0 0\nv {i} 1 0\nv {i} 0 1\nf -3 -2 -1\n" for i in range(count))


def write_concave_face(path: Path, count: int) -> None:
    """A gear: every other corner is concave."""
    with path.open("w", encoding="ascii") as file:
        for i in range(count):
            radius, angle = 1000 + 20000 / count * (i % 2), math.tau * i / count
            file.write(f"v {radius * math.cos(angle):.4f} {radius * math.sin(angle):.4f} 0\n")
        file.write("f " + " ".join(str(i + 1) for i in range(count)))
