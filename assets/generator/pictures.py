"""The textures, each a function from (u, v) to a colour in sRGB bytes."""
import math

from geometry import Vec, add, around


def mix(a: Vec, b: Vec, share: float) -> Vec:
    return add(a, add(b, a, -1), min(max(share, 0), 1))


def waves(point: Vec) -> float:
    """Smooth noise: sines that bend each other, at ever finer scales."""
    (x, y, z), total, strength = point, 0.0, 1.0
    for _ in range(5):
        x, y, z = (1.9 * (0.6 * y + 0.8 * z) + math.sin(x + 1), 1.9 * x + math.sin(z + 2),
                   1.9 * (0.8 * y - 0.6 * z) + 4)
        total += strength * math.sin(x) * math.cos(y + math.sin(z))
        strength *= 0.55
    return total


def planet(u: float, v: float) -> Vec:
    latitude = math.cos(math.pi * v)
    height = waves(around(u, 1.3 * math.sin(math.pi * v), 1.3 * latitude)) - 0.1
    sea = mix((70, 170, 205), (22, 80, 165), -height * 3)
    land = mix(mix((225, 205, 140), (90, 165, 80), height * 9), (50, 115, 70), height * 2 - 0.5)
    return mix(mix(sea, land, height * 60 + 0.5), (240, 245, 250), (abs(latitude) + 0.07 * height - 0.93) * 80)


def plaza(u: float, v: float) -> Vec:
    """Rings of paving stones, with a road around them."""
    radius, turn = 2 * math.hypot(u - 0.5, v - 0.5), math.atan2(u - 0.5, v - 0.5) / math.tau + 0.5
    ring = int(radius / 0.085)
    stones = max(1, 6 * ring)
    stone = int(turn * stones + ring / 2) % stones
    along = turn * stones + ring / 2
    joint = min(abs(radius / 0.085 - round(radius / 0.085)) * 0.085,
                abs(along - round(along)) / stones * math.tau * radius if ring else 1)
    paving = mix((150, 152, 165), (178, 174, 176), math.sin(stone * 12.9 + ring * 78.2) / 2 + 0.5)
    paving = mix((112, 114, 130), paving, joint * 330)
    dash = min(0.006 - abs(radius - 0.82), math.sin(turn * 32 * math.tau) * 0.03)
    road = mix((72, 78, 98), (240, 215, 140), dash * 500 + 0.5)
    kerb = (0.14 - abs(radius - 0.82)) * 500
    return mix(mix(paving, (205, 203, 200), (radius - 0.66) * 500), road, kerb - 4)


def sunset(u: float, v: float) -> Vec:
    color = mix((95, 80, 170), (255, 175, 105), v * 1.6)
    color = mix(color, (255, 240, 190), (0.13 - math.hypot(1.25 * (u - 0.62), v - 0.48)) * 200)
    hills: list[Vec] = [(200, 95, 115), (120, 65, 120), (55, 45, 95)]
    for i, hill in enumerate(hills):
        ridge = 0.56 + 0.14 * i + 0.06 * math.sin(u * (7 - i) + 2.2 * i) + 0.015 * math.sin(19 * u + i)
        color = mix(color, hill, (v - ridge) * 200)
    return mix(color, (245, 240, 228), (0.03 - min(u, 1 - u, 0.8 * v, 0.8 * (1 - v))) * 300)
