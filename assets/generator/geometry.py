"""Small meshes, built from formulas."""
import math
from dataclasses import dataclass, field
from typing import Callable, Sequence

Vec = tuple[float, float, float]
Surface = Callable[[float, float], Vec]


def add(a: Vec, b: Vec, scale: float = 1) -> Vec:
    return (a[0] + scale * b[0], a[1] + scale * b[1], a[2] + scale * b[2])


def cross(a: Vec, b: Vec) -> Vec:
    return (a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0])


def unit(a: Vec) -> Vec:
    length = math.hypot(*a)
    return (a[0] / length, a[1] / length, a[2] / length)


@dataclass
class Mesh:
    """Texture coordinate (0, 0) is the image's top left."""

    positions: list[Vec] = field(default_factory=list)
    normals: list[Vec] = field(default_factory=list)
    uvs: list[tuple[float, float]] = field(default_factory=list)
    triangles: list[tuple[int, int, int]] = field(default_factory=list)

    def __add__(self, other: "Mesh") -> "Mesh":
        n = len(self.positions)
        return Mesh(self.positions + other.positions, self.normals + other.normals, self.uvs + other.uvs,
                    self.triangles + [(a + n, b + n, c + n) for a, b, c in other.triangles])

    def at(self, x: float, y: float, z: float) -> "Mesh":
        return Mesh([add(p, (x, y, z)) for p in self.positions], self.normals, self.uvs, self.triangles)

    def turned(self, axis: int, degrees: float) -> "Mesh":
        c, s = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
        i, j = (axis + 1) % 3, (axis + 2) % 3

        def turn(p: Vec) -> Vec:
            q = list(p)
            q[i], q[j] = c * p[i] - s * p[j], s * p[i] + c * p[j]
            return (q[0], q[1], q[2])

        return Mesh([turn(p) for p in self.positions], [turn(n) for n in self.normals], self.uvs, self.triangles)


def grid(surface: Surface, columns: int, rows: int) -> Mesh:
    """Seen from the front, u runs to the right and v downwards."""
    mesh, step = Mesh(), 1e-4
    for v in (row / rows for row in range(rows + 1)):
        for u in (column / columns for column in range(columns + 1)):
            inner = min(max(v, 2 * step), 1 - 2 * step)  # A pole has no tangent of its own.
            across = add(surface(u + step, inner), surface(u - step, inner), -1)
            down = add(surface(u, inner + step), surface(u, inner - step), -1)
            mesh.positions.append(surface(u, v))
            mesh.normals.append(unit(cross(down, across)))
            mesh.uvs.append((u, v))
    for top in (row * (columns + 1) + column for row in range(rows) for column in range(columns)):
        bottom = top + columns + 1
        for a, b, c in ((top, bottom, bottom + 1), (top, bottom + 1, top + 1)):
            if min(math.dist(mesh.positions[p], mesh.positions[q]) for p, q in ((a, b), (b, c), (c, a))) > 1e-7:
                mesh.triangles.append((a, b, c))
    return mesh


def around(u: float, radius: float, y: float) -> Vec:
    return (-radius * math.sin(math.tau * u), y, -radius * math.cos(math.tau * u))


def blob(width: float, height: float, depth: float, taper: float = 0, square: float = 1, detail: int = 20) -> Mesh:
    """An ellipsoid that is wider at the top by `taper`, and blunter as `square` falls below 1."""
    def surface(u: float, v: float) -> Vec:
        y = math.cos(math.pi * v)
        x, _, z = around(u, round(abs(math.sin(math.pi * v)), 9) ** square * (1 + taper * y), 0)
        return (x * width / 2, y * height / 2, z * depth / 2)
    return grid(surface, detail, detail * 3 // 5)


def ball(diameter: float, detail: int = 16) -> Mesh:
    return blob(diameter, diameter, diameter, detail=detail)


def lathe(outline: Sequence[tuple[float, float]], columns: int = 32) -> Mesh:
    """Turns (radius, height) points, from the top down, about Y. Each edge of the outline stays sharp."""
    def band(a: tuple[float, float], b: tuple[float, float]) -> Mesh:
        return grid(lambda u, v: around(u, a[0] + (b[0] - a[0]) * v, a[1] + (b[1] - a[1]) * v), columns, 1)
    return sum((band(a, b) for a, b in zip(outline, outline[1:])), Mesh())


def box(width: float, height: float, depth: float, bevel: float = 0.01) -> Mesh:
    """A box with rounded edges."""
    half = (width / 2, height / 2, depth / 2)
    face = grid(lambda u, v: (3 * (2 * u - 1), 3 * (1 - 2 * v), 3), 3, 3)
    mesh = sum((face.turned(1, 90 * i) for i in range(4)), face.turned(0, 90) + face.turned(0, -90))
    for i, p in enumerate(mesh.positions):
        x, y, z = (math.copysign(1, c) if abs(c) > 2 else 0 for c in p)
        core = [math.copysign(h - bevel, c) for h, c in zip(half, p)]
        mesh.normals[i] = unit((x, y, z))
        mesh.positions[i] = add((core[0], core[1], core[2]), mesh.normals[i], bevel)
    return mesh


def tube(curve: Callable[[float], Vec], radius: float, steps: int, sides: int) -> Mesh:
    """A tube along a curve that never runs parallel to Z."""
    def surface(u: float, v: float) -> Vec:
        ahead = unit(add(curve(u + 1e-4), curve(u - 1e-4), -1))
        side = unit(cross(ahead, (0, 0, 1)))
        offset = add(add((0, 0, 0), side, math.cos(math.tau * v)), cross(side, ahead), -math.sin(math.tau * v))
        return add(curve(u), offset, radius)
    return grid(surface, steps, sides)
