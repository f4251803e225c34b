#!/usr/bin/env python3
"""Prints the two matrices of easelSplitSum in easel/internal/pbr.glsl, and how far the fit is off.

Under an even sky, glTF's specular BRDF reflects f0 * scale + bias. Both are integrated here, and fitted by least
squares with cubics in the square root of n.v and in the roughness.
"""
import math

SAMPLES = 2048


def reflected(cosine: float, roughness: float) -> tuple[float, float]:
    alpha2, sine, scale, bias = roughness ** 4, math.sqrt(1 - cosine ** 2), 0.0, 0.0
    for i in range(SAMPLES):
        u = (i + 0.5) / SAMPLES
        n_h = math.sqrt((1 - u) / (1 + (alpha2 - 1) * u))
        v_h = sine * math.sqrt(1 - n_h ** 2) * math.cos(2.399963 * i) + cosine * n_h
        n_l = 2 * v_h * n_h - cosine
        if n_l > 0:
            both = (cosine * math.sqrt(alpha2 + (1 - alpha2) * n_l ** 2) +
                    n_l * math.sqrt(alpha2 + (1 - alpha2) * cosine ** 2))
            weight, fresnel = 2 * n_l * v_h / (both * n_h * SAMPLES), (1 - v_h) ** 5
            scale, bias = scale + weight * (1 - fresnel), bias + weight * fresnel
    return scale, bias


def least_squares(rows: list[list[float]], wanted: list[float]) -> list[float]:
    size = len(rows[0])
    system = [[sum(row[i] * row[j] for row in rows) for j in range(size)] +
              [sum(row[i] * value for row, value in zip(rows, wanted))] for i in range(size)]
    for i in range(size):
        pivot = [value / system[i][i] for value in system[i]]
        system = [pivot if k == i else [a - line[i] * b for a, b in zip(line, pivot)] for k, line in enumerate(system)]
    return [line[-1] for line in system]


def main() -> None:
    places = [((i + 1) / 24, j / 24) for i in range(24) for j in range(25)]
    rows = [[cosine ** (i / 2) * roughness ** j for j in range(4) for i in range(4)] for cosine, roughness in places]
    for name, wanted in zip(("scale", "bias"), zip(*(reflected(*place) for place in places))):
        terms = least_squares(rows, list(wanted))
        errors = [abs(sum(a * b for a, b in zip(row, terms)) - value) for row, value in zip(rows, wanted)]
        print(f"    const mat4 {name} = mat4({', '.join(f'{term:.4f}' for term in terms)});")
        print(f"    // off by {sum(errors) / len(errors):.3f} on average, and by {max(errors):.3f} at most")


if __name__ == "__main__":
    main()
