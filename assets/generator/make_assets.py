#!/usr/bin/env python3
"""Writes every model and texture in assets/, or in the folder given.  Usage: make_assets.py [FOLDER]"""
import math
import sys
from pathlib import Path

import pictures
from formats import Gltf, Paint, Part, png, write_obj
from geometry import Mesh, Vec, ball, blob, box, grid, lathe, tube

WHITE = (255, 255, 255)
MAPLE, WALNUT = Paint("maple", (235, 190, 135), 0.5), Paint("walnut", (150, 90, 55), 0.5)
BRASS, MARBLE = Paint("brass", (225, 175, 80), 0.9), Paint("marble", (228, 226, 225), 0.4)


def dummy(folder: Path) -> None:
    """A lay figure that faces +Z. Each joint is a ball, whose centre is its pivot."""
    shapes: dict[str, Part] = {
        "pelvis": (blob(0.34, 0.22, 0.22, -0.12, 0.6).at(0, 1.0, 0), MAPLE),
        "waist": (ball(0.19).at(0, 1.13, 0), WALNUT),
        "chest": (blob(0.36, 0.40, 0.23, 0.22, 0.55).at(0, 1.36, 0), MAPLE),
        "neck": (ball(0.1).at(0, 1.58, 0), WALNUT),
        "head": (blob(0.21, 0.28, 0.23, 0.14).at(0, 1.74, 0.01), MAPLE),
    }
    for side, x in (("left", 1), ("right", -1)):
        limbs: dict[str, Part] = {
            "shoulder": (ball(0.115).at(0.235 * x, 1.48, 0), WALNUT),
            "arm": (blob(0.1, 0.29, 0.1, 0.15, 0.5, 15).at(0.25 * x, 1.31, 0), MAPLE),
            "elbow": (ball(0.08).at(0.25 * x, 1.15, 0), WALNUT),
            "forearm": (blob(0.085, 0.26, 0.085, 0.2, 0.5, 15).at(0.25 * x, 1.0, 0), MAPLE),
            "hand": (blob(0.05, 0.15, 0.09, 0.1, 0.8, 15).at(0.25 * x, 0.81, 0), MAPLE),
            "hip": (ball(0.13).at(0.1 * x, 0.89, 0), WALNUT),
            "thigh": (blob(0.135, 0.37, 0.145, 0.2, 0.5, 15).at(0.1 * x, 0.68, 0), MAPLE),
            "knee": (ball(0.1).at(0.1 * x, 0.48, 0), WALNUT),
            "shin": (blob(0.1, 0.39, 0.11, 0.25, 0.5, 15).at(0.1 * x, 0.26, 0), MAPLE),
            "foot": (blob(0.105, 0.25, 0.085, 0.15, 0.7, 15).turned(0, 90).at(0.1 * x, 0.045, 0.055), WALNUT),
        }
        shapes.update({f"{side}_{name}": part for name, part in limbs.items()})
    write_obj(folder / "dummy.obj", shapes)


def pair(mesh: Mesh, x: float, y: float, z: float) -> Mesh:
    return mesh.at(x, y, z) + mesh.at(-x, y, z)


def truck(folder: Path) -> None:
    """It faces +Z. Its four wheels, of radius 0.25, are one mesh."""
    gltf = Gltf()
    body = gltf.mesh(
        (box(0.9, 0.3, 1.9, 0.07).at(0, 0.4, 0) + box(0.84, 0.52, 0.68, 0.09).at(0, 0.73, 0.15)
         + pair(box(0.06, 0.2, 0.76, 0.02), 0.41, 0.6, -0.55) + box(0.86, 0.2, 0.06, 0.02).at(0, 0.6, -0.91),
         Paint("paint", (215, 65, 55), 0.9)),
        (box(0.86, 0.24, 0.46, 0.03).at(0, 0.78, 0.15) + box(0.64, 0.24, 0.7, 0.03).at(0, 0.78, 0.15),
         Paint("glass", (45, 75, 110), 1)),
        (box(0.96, 0.09, 2.02, 0.04).at(0, 0.28, 0) + box(0.36, 0.13, 0.04).at(0, 0.43, 0.94),
         Paint("chrome", (210, 215, 225), 1)),
        (pair(ball(0.15), 0.3, 0.44, 0.92), Paint("lamp", (255, 240, 190), glow=1)),
        (box(0.36, 0.36, 0.36, 0.02).turned(1, 15).at(0.08, 0.73, -0.58), MAPLE))
    tyre = lathe([(0.15, 0.07), (0.21, 0.09), (0.25, 0.06), (0.25, -0.06), (0.21, -0.09), (0.15, -0.07),
                  (0.15, 0.07)])
    spokes = sum((box(0.32, 0.13, 0.05).turned(1, 60 * i) for i in range(3)), Mesh())
    wheel = gltf.mesh((tyre.turned(2, 90), Paint("rubber", (48, 48, 54), 0.2)), (spokes.turned(2, 90), MARBLE))
    gltf.append("nodes", {"name": "body", "mesh": body, "children": [1, 2, 3, 4]})
    for i, (x, z) in enumerate(((0.47, 0.58), (-0.47, 0.58), (0.47, -0.55), (-0.47, -0.55))):
        gltf.append("nodes", {"name": f"wheel_{i + 1}", "mesh": wheel, "translation": [x, 0.25, z]})
    gltf.write(folder / "truck.gltf")


def easel(folder: Path) -> None:
    """A GLB, with its painting inside it."""
    gltf = Gltf({"painting": png(320, 256, pictures.sunset)})
    leg = box(0.07, 2.3, 0.05)
    front = (leg.turned(2, 10).at(0.3, 1.13, 0) + leg.turned(2, -10).at(-0.3, 1.13, 0)
             + box(1.3, 0.05, 0.16).at(0, 0.92, 0.08) + box(0.4, 0.07, 0.1).at(0, 1.98, 0.04))
    picture = grid(lambda u, v: (1.25 * (u - 0.5), 1.945 - v, 0.078), 1, 1)
    frame = front.turned(0, -12) + leg.turned(0, 14).at(0, 1.1, -0.72)
    gltf.append("nodes", {"name": "frame", "mesh": gltf.mesh((frame, WALNUT)), "children": [1]})
    gltf.append("nodes", {"name": "canvas", "mesh": gltf.mesh(
        (box(1.27, 1.02, 0.05).at(0, 1.445, 0.05).turned(0, -12), MARBLE),
        (picture.turned(0, -12), Paint("painting", WHITE, 0.1, texture="painting")))})
    gltf.write(folder / "easel.glb")


def knot(folder: Path) -> None:
    def trefoil(t: float) -> Vec:
        radius = 0.2 * (2 + math.cos(3 * math.tau * t))
        angle = 2 * math.tau * t
        return (radius * math.sin(angle), radius * math.cos(angle), 0.22 * math.sin(3 * math.tau * t))

    plinth = lathe([(0, 0.7), (0.42, 0.7), (0.42, 0.62), (0.32, 0.56), (0.32, 0.14), (0.46, 0.08), (0.46, 0)], 40)
    write_obj(folder / "knot.obj", {"knot": (tube(trefoil, 0.11, 180, 16).at(0, 1.45, 0), BRASS),
                                    "plinth": (plinth, MARBLE)})


def globe(folder: Path) -> None:
    (folder / "globe.png").write_bytes(png(768, 384, pictures.planet))
    arc = tube(lambda t: (0.68 * math.sin(math.pi * t), 0.68 * math.cos(math.pi * t), 0), 0.025, 32, 8)
    axle = lathe([(0, 0.76), (0.04, 0.7), (0.015, 0.62), (0.015, -0.7)], 12)
    foot = lathe([(0.03, 0.6), (0.08, 0.5), (0.04, 0.42), (0.07, 0.16), (0.36, 0.06), (0.38, 0)])
    write_obj(folder / "globe.obj", {
        "planet": (ball(1.2, 50).at(0, 1.25, 0), Paint("planet", WHITE, 0.5, texture="globe.png")),
        "stand": ((arc + axle).at(0, 1.25, 0) + foot, BRASS)})


def ground(folder: Path) -> None:
    (folder / "ground.png").write_bytes(png(1024, 1024, pictures.plaza))
    top = lathe([(0, 0), (5, 0)], 96)
    top.uvs = [(x / 10 + 0.5, z / 10 + 0.5) for x, _, z in top.positions]
    rim = lathe([(5, 0), (5.06, -0.06), (5.06, -0.3), (4.7, -0.5), (0, -0.5)], 96)
    write_obj(folder / "ground.obj", {"top": (top, Paint("plaza", WHITE, 0.3, texture="ground.png")),
                                      "rim": (rim, Paint("slate", (120, 125, 150)))})


if __name__ == "__main__":
    for make in (dummy, truck, easel, knot, globe, ground):
        make(Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).resolve().parent.parent)
