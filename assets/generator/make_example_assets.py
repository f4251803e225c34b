#!/usr/bin/env python3
"""Writes the animated character and the panorama of examples/.  Usage: make_example_assets.py"""
import math
import struct
from pathlib import Path
from typing import Any, Callable, Optional, Sequence

from formats import Gltf, Paint
from geometry import Mesh, Vec, add, ball, blob, unit

EXAMPLES = Path(__file__).resolve().parent.parent.parent / "examples"
GREEN, LEAF = Paint("skin", (150, 205, 90), 0.55), Paint("leaf", (50, 150, 70), 0.7)
WHITE, DARK = Paint("white", (250, 250, 245), 1), Paint("dark", (30, 25, 35), 1)
BOOT = Paint("boot", (200, 90, 50), 0.6)

# Each joint's parent, and where it stands at rest.
JOINTS: dict[str, tuple[Optional[str], Vec]] = {
    "hips": (None, (0, 0.6, 0)), "chest": ("hips", (0, 0.9, 0)), "head": ("chest", (0, 1.15, 0)),
    "stalk": ("head", (0, 1.55, 0)), "leaf": ("stalk", (0, 1.72, 0))}
for SIDE, X in (("left", 1), ("right", -1)):
    JOINTS.update({f"{SIDE}_arm": ("chest", (0.36 * X, 1.02, 0)),
                   f"{SIDE}_forearm": (f"{SIDE}_arm", (0.39 * X, 0.8, 0)),
                   f"{SIDE}_hand": (f"{SIDE}_forearm", (0.39 * X, 0.58, 0)),
                   f"{SIDE}_thigh": ("hips", (0.15 * X, 0.58, 0)),
                   f"{SIDE}_shin": (f"{SIDE}_thigh", (0.15 * X, 0.32, 0))})
NAMES = list(JOINTS)

Turns = dict[str, tuple[int, float]]  # by joint: about which axis, and how many radians


def skinned(gltf: Gltf, mesh: Mesh, paint: Paint, chain: Sequence[str], blink: bool = False) -> dict[str, Any]:
    """Each vertex follows the joints of a chain that it lies between, by its height."""
    def pulls(y: float) -> list[float]:
        past = [1.0]
        for before, joint in zip(chain, chain[1:]):
            height = JOINTS[joint][1][1]
            share = min(max(0.5 + math.copysign(5, height - JOINTS[before][1][1]) * (y - height), 0), 1)
            past.append(round(64 * share * share * (3 - 2 * share)) / 64)
        return ([a - b for a, b in zip(past, past[1:] + [0])] + [0, 0, 0])[:4]

    primitive = gltf.primitive(mesh, paint)
    weights = [pulls(y) for _, y, _ in mesh.positions]
    joints = gltf.view(bytes(NAMES.index(chain[i]) if row[i] else 0 for row in weights for i in range(4)))
    primitive["attributes"]["WEIGHTS_0"] = gltf.floats(weights)
    primitive["attributes"]["JOINTS_0"] = gltf.append(
        "accessors", {"bufferView": joints, "componentType": 5121, "count": len(weights), "type": "VEC4"})
    primitive["targets"] = [{"POSITION": gltf.floats([(0, 0.9 * (1.3 - y) * blink, 0) for _, y, _ in mesh.positions])}]
    return primitive


def walk(phase: float, vigour: float = 1) -> Turns:
    turns = {"chest": (1, 0.15 * math.sin(phase)), "head": (0, 0.25 * (vigour - 1)),
             "stalk": (0, -0.2 * vigour * math.sin(2 * phase)), "leaf": (0, 0.35 * vigour * math.cos(2 * phase))}
    for side, own in (("left", phase), ("right", phase + math.pi)):
        turns.update({f"{side}_thigh": (0, -0.15 - 0.5 * vigour * math.sin(own)),
                      f"{side}_shin": (0, 0.4 * vigour * (1 + math.cos(own + 0.6))),
                      f"{side}_arm": (0, 0.5 * vigour * math.sin(own)), f"{side}_forearm": (0, 0.2 - 0.8 * vigour)})
    return turns


def wave(phase: float) -> Turns:
    return {"left_arm": (2, 2.0), "left_forearm": (2, 0.5 + 0.5 * math.sin(2 * phase)), "right_arm": (2, -0.2),
            "chest": (2, 0.08), "head": (2, 0.12 * math.sin(phase)), "leaf": (2, -0.4 * math.cos(phase))}


def add_clip(gltf: Gltf, name: str, seconds: float, turns_at: Callable[[float], Turns], bounce: float) -> None:
    clip: dict[str, Any] = {"name": name, "samplers": [], "channels": []}
    phases = [math.tau * key / 24 for key in range(25)]
    times = gltf.floats([[seconds * phase / math.tau] for phase in phases])

    def channel(node: int, path: str, values: Sequence[Sequence[float]]) -> None:
        clip["channels"].append({"sampler": len(clip["samplers"]), "target": {"node": node, "path": path}})
        clip["samplers"].append({"input": times, "output": gltf.floats(values)})

    for joint in turns_at(0):
        turns = [turns_at(phase)[joint] for phase in phases]
        channel(NAMES.index(joint), "rotation",
                [[math.sin(angle / 2) * (i == axis) for i in range(3)] + [math.cos(angle / 2)]
                 for axis, angle in turns])
    channel(0, "translation", [(0, 0.6 + bounce * math.cos(2 * phase), 0) for phase in phases])
    if not bounce:
        channel(len(NAMES), "weights", [[float(key == 18)] for key in range(25)])
    gltf.append("animations", clip)


def character(path: Path) -> None:
    gltf = Gltf()
    for name, (parent, place) in JOINTS.items():
        node: dict[str, Any] = {"name": name, "translation": add(place, JOINTS[parent][1], -1) if parent else place}
        children = [NAMES.index(child) for child in NAMES if JOINTS[child][0] == name]
        gltf.append("nodes", {**node, "children": children} if children else node)
    parts = [skinned(gltf, blob(0.72, 1.12, 0.62, -0.08, 0.65, 35).at(0, 1.02, 0), GREEN, ["hips", "chest", "head"]),
             skinned(gltf, blob(0.045, 0.3, 0.045, 0, 0.4).at(0, 1.64, 0) + blob(0.2, 0.32, 0.04, -0.3).at(0, 1.88, 0),
                     LEAF, ["head", "stalk", "leaf"]),
             skinned(gltf, blob(0.14, 0.05, 0.05).at(0, 1.14, 0.29), DARK, ["chest", "head"])]
    for side, x in (("left", 1), ("right", -1)):
        arm = blob(0.14, 0.56, 0.14, 0.1, 0.4, 25).at(0.375 * x, 0.82, 0) + ball(0.17).at(0.39 * x, 0.58, 0)
        parts += [skinned(gltf, arm, GREEN, [f"{side}_arm", f"{side}_forearm"]),
                  skinned(gltf, blob(0.18, 0.62, 0.18, 0.15, 0.4, 25).at(0.15 * x, 0.37, 0), GREEN,
                          [f"{side}_thigh", f"{side}_shin"]),
                  skinned(gltf, blob(0.2, 0.15, 0.32, -0.2, 0.7).at(0.15 * x, 0.075, 0.05), BOOT, [f"{side}_shin"]),
                  skinned(gltf, ball(0.17).at(0.12 * x, 1.3, 0.22), WHITE, ["head"], True),
                  skinned(gltf, ball(0.08).at(0.12 * x, 1.3, 0.28), DARK, ["head"], True)]
    binds = gltf.view(b"".join(struct.pack("<16f", 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, -x, -y, -z, 1)
                               for _, (x, y, z) in JOINTS.values()))
    gltf.append("skins", {"joints": list(range(len(NAMES))), "inverseBindMatrices": gltf.append(
        "accessors", {"bufferView": binds, "componentType": 5126, "count": len(NAMES), "type": "MAT4"})})
    mesh = gltf.append("meshes", {"primitives": parts, "extras": {"targetNames": ["blink"]}})
    gltf.json["scenes"][0]["nodes"].append(gltf.append("nodes", {"name": "body", "mesh": mesh, "skin": 0}))
    add_clip(gltf, "Walk", 1, walk, 0.02)
    add_clip(gltf, "Run", 1, lambda phase: walk(phase, 1.9), -0.06)
    add_clip(gltf, "Wave", 2, wave, 0)
    gltf.write(path)


def evening(around: float, up: float) -> Vec:
    """A low sun over hills."""
    direction = (math.sin(around) * math.cos(up), math.sin(up), -math.cos(around) * math.cos(up))
    to_sun = sum(a * b for a, b in zip(direction, unit((0.55, 0.3, 0.75))))
    hills = 0.07 + 0.035 * math.sin(3 * around) + 0.02 * math.sin(7 * around + 1) + 0.008 * math.sin(19 * around)
    low = math.exp(-4 * max(direction[1], 0))
    sky = add(add((0.16, 0.3, 0.7), (1.0, 0.45, -0.2), low), (2.0, 1.1, 0.4), math.exp(9 * (to_sun - 1)))
    sky = add(sky, (160, 120, 70), math.exp(500 * (to_sun - 1)))
    land = add((0.07, 0.075, 0.06), (0.09, 0.07, 0.1), math.exp(9 * min(up, 0)))
    return add(land, add(sky, land, -1), min(max(0.5 + 70 * (up - hills), 0), 1))


def panorama(path: Path, width: int) -> None:
    def rgbe(color: Vec) -> list[int]:
        exponent = math.frexp(max(color))[1]
        return [int(math.ldexp(value, 8 - exponent)) for value in color] + [exponent + 128]

    data = b"#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y %d +X %d\n" % (width // 2, width)
    for y in range(width // 2):
        data += bytes(byte for x in range(width) for byte in rgbe(
            evening(math.tau * ((x + 0.5) / width - 0.5), math.pi * (0.5 - (2 * y + 1) / width))))
    path.write_bytes(data)


if __name__ == "__main__":
    character(EXAMPLES / "character/sprout.glb")
    panorama(EXAMPLES / "materials/evening.hdr", 512)
