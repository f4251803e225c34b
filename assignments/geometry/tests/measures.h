// What is true of every right grid, whichever diagonals it has and in whatever order.
#pragma once

#include "shapes.h"

#include <easel/test.h>

#include <algorithm>

inline void measureGrid(easel::Report& report, int columns, int rows) {
    const std::vector<std::uint32_t> indices = gridIndices(columns, rows);
    const auto placeOf = [&](std::size_t corner) {
        return glm::vec2(indices[corner] % (columns + 1), indices[corner] / (columns + 1));
    };
    std::vector<int> cover(static_cast<std::size_t>(columns) * rows * 4);
    int counterClockwise = 0;
    for (std::size_t i = 0; i + 2 < indices.size(); i += 3) {
        const glm::mat2 sides(placeOf(i + 1) - placeOf(i), placeOf(i + 2) - placeOf(i));
        counterClockwise += glm::determinant(sides) == 1 ? 1 : 0;
        for (std::size_t spot = 0; spot < cover.size(); ++spot) {
            const glm::vec2 within[] = {{0.5f, 0.2f}, {0.8f, 0.5f}, {0.5f, 0.8f}, {0.2f, 0.5f}};
            const glm::vec2 cell(spot / 4 % columns, spot / 4 / columns);
            const glm::vec2 weights = glm::inverse(sides) * (cell + within[spot % 4] - placeOf(i));
            cover[spot] += weights.x > 0 && weights.y > 0 && weights.x + weights.y < 1 ? 1 : 0;
        }
    }
    report.add("indices", indices.size());
    report.add("counter-clockwise halves of a cell", counterClockwise);
    report.add("quarters of a cell that are covered just once", std::count(cover.begin(), cover.end(), 1));
}
