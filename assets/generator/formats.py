"""Writers for PNG, OBJ and glTF."""
import json
import struct
import zlib
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable, Sequence

from geometry import Mesh, Vec


@dataclass(frozen=True)
class Paint:
    """A material. The colour is in sRGB bytes, and `texture` names a PNG file."""

    name: str
    color: Vec
    gloss: float = 0.3
    glow: float = 0
    texture: str = ""

    def linear(self) -> list[float]:
        return [round(((c / 255 + 0.055) / 1.055) ** 2.4, 4) for c in self.color]


Part = tuple[Mesh, Paint]


def png(width: int, height: int, color: Callable[[float, float], Vec]) -> bytes:
    def chunk(tag: bytes, body: bytes) -> bytes:
        return struct.pack(">I", len(body)) + tag + body + struct.pack(">I", zlib.crc32(tag + body))

    def row(y: int) -> bytes:
        values = [min(max(round(c), 0), 255) for x in range(width)
                  for c in color((x + 0.5) / width, (y + 0.5) / height)]
        return b"\1" + bytes((value - left) % 256 for value, left in zip(values, [0, 0, 0] + values))

    header = chunk(b"IHDR", struct.pack(">IIBBBBB", width, height, 8, 2, 0, 0, 0))
    data = chunk(b"IDAT", zlib.compress(b"".join(row(y) for y in range(height)), 9))
    return b"\x89PNG\r\n\x1a\n" + header + data + chunk(b"IEND", b"")


def numbers(values: Sequence[float], digits: int = 4) -> str:
    return " ".join(f"{round(value, digits) + 0.0:g}" for value in values)


def write_obj(path: Path, shapes: dict[str, Part]) -> None:
    lines, first = [f"mtllib {path.stem}.mtl"], 1
    for name, (mesh, paint) in shapes.items():
        lines += [f"o {name}", f"usemtl {paint.name}"]
        lines += [f"v {numbers(p)}" for p in mesh.positions] + [f"vn {numbers(n, 3)}" for n in mesh.normals]
        lines += [f"vt {numbers((u, 1 - v))}" for u, v in mesh.uvs]
        lines += ["f " + " ".join("/".join([str(first + i)] * 3) for i in corners) for corners in mesh.triangles]
        first += len(mesh.positions)
    path.write_bytes(("\n".join(lines) + "\n").encode())

    lines = []
    for paint in dict.fromkeys(paint for _, paint in shapes.values()):
        lines += [f"newmtl {paint.name}", f"Kd {numbers(paint.linear())}",
                  f"Ks {numbers([0.7 * paint.gloss ** 2] * 3)}", f"Ns {round(8 + 100 * paint.gloss)}"]
        lines += [f"map_Kd {paint.texture}"] if paint.texture else []
    path.with_suffix(".mtl").write_bytes(("\n".join(lines) + "\n").encode())


class Gltf:
    """A glTF file under construction. Node 0 is its root."""

    def __init__(self, images: dict[str, bytes] | None = None) -> None:
        self.images, self.data = images or {}, b""
        self.json: dict[str, Any] = {"asset": {"version": "2.0"}, "scene": 0, "scenes": [{"nodes": [0]}]}

    def append(self, section: str, entry: dict[str, Any]) -> int:
        self.json.setdefault(section, []).append(entry)
        return len(self.json[section]) - 1

    def view(self, data: bytes) -> int:
        offset, self.data = len(self.data), self.data + data + b"\0" * (-len(data) % 4)
        return self.append("bufferViews", {"buffer": 0, "byteOffset": offset, "byteLength": len(data)})

    def floats(self, rows: Sequence[Sequence[float]]) -> int:
        exact = [[round(value * 16384) / 16384 for value in row] for row in rows]
        view = self.view(b"".join(struct.pack(f"<{len(row)}f", *row) for row in exact))
        kind = "SCALAR" if len(rows[0]) == 1 else f"VEC{len(rows[0])}"
        return self.append("accessors", {"bufferView": view, "componentType": 5126, "count": len(rows),
                                         "type": kind, "min": [min(c) for c in zip(*exact)],
                                         "max": [max(c) for c in zip(*exact)]})

    def material(self, paint: Paint) -> int:
        surface: dict[str, Any] = {"baseColorFactor": paint.linear() + [1], "metallicFactor": 0,
                                   "roughnessFactor": round(1 - 0.8 * paint.gloss, 2)}
        if paint.texture:
            view = self.view(self.images[paint.texture])
            image = self.append("images", {"bufferView": view, "mimeType": "image/png"})
            surface["baseColorTexture"] = {"index": self.append("textures", {"source": image})}
        return self.append("materials", {"name": paint.name, "pbrMetallicRoughness": surface,
                                         "emissiveFactor": [paint.glow * c for c in paint.linear()]})

    def primitive(self, mesh: Mesh, paint: Paint) -> dict[str, Any]:
        view = self.view(b"".join(struct.pack("<3H", *corners) for corners in mesh.triangles))
        indices = {"bufferView": view, "componentType": 5123, "count": 3 * len(mesh.triangles), "type": "SCALAR"}
        return {"attributes": {"POSITION": self.floats(mesh.positions), "NORMAL": self.floats(mesh.normals),
                               "TEXCOORD_0": self.floats(mesh.uvs)},
                "indices": self.append("accessors", indices), "material": self.material(paint)}

    def mesh(self, *parts: Part) -> int:
        return self.append("meshes", {"primitives": [self.primitive(*part) for part in parts]})

    def write(self, path: Path) -> None:
        if path.suffix == ".gltf":
            self.append("buffers", {"byteLength": len(self.data), "uri": path.stem + ".bin"})
            path.with_suffix(".bin").write_bytes(self.data)
            path.write_bytes((json.dumps(self.json, indent=1) + "\n").encode())
            return
        self.append("buffers", {"byteLength": len(self.data)})
        text = json.dumps(self.json).encode()
        text += b" " * (-len(text) % 4)
        body = struct.pack("<I4s", len(text), b"JSON") + text
        body += struct.pack("<I4s", len(self.data), b"BIN\0") + self.data
        path.write_bytes(struct.pack("<4sII", b"glTF", 2, 12 + len(body)) + body)
