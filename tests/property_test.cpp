// Random inputs from fixed seeds. They use the generator's own numbers, which are the same everywhere.
#include "core/text.h"
#include "import/triangulate.h"
#include "support/models.h"

#include <array>
#include <random>

namespace easel::test {
namespace {

struct Dice {
    std::mt19937 engine;
    int below(std::size_t limit) { return static_cast<int>(engine() % limit); }
    bool flip() { return below(2) == 0; }
    float fraction() { return static_cast<float>(below(1 << 16)) / (1 << 16); }
    const char* oneOf(std::initializer_list<const char*> choices) { return choices.begin()[below(choices.size())]; }
};

using Outline = std::vector<glm::vec2>;

Outline star(Dice& dice, int corners, float inner, float outer) {
    Outline points;
    for (int i = 0; i < corners; ++i) {
        const float angle = 4 * quarterTurn * static_cast<float>(i) / static_cast<float>(corners);
        points.push_back(glm::mix(inner, outer, i == 0 ? 0.5f : dice.fraction()) *
                         glm::vec2{std::cos(angle), std::sin(angle)});
    }
    return points;
}

// Bars of whole heights: full of collinear and repeated corners.
Outline skyline(Dice& dice, int bars) {
    Outline points{{0, 0}, {bars, 0}};
    for (int x = bars; x > 0; --x) {
        const int height = 1 + dice.below(4);
        points.insert(points.end(), {{x, height}, {x - 1, height}});
    }
    return points;
}

Outline spiral(int steps) {
    Outline points(2 * static_cast<std::size_t>(steps));
    for (int i = 0; i < steps; ++i) {
        const float angle = 0.3f * static_cast<float>(i);
        points[i] = (4 + angle) * glm::vec2{std::cos(angle), std::sin(angle)};
        points[2 * steps - 1 - i] = (1 + angle) * glm::vec2{std::cos(angle), std::sin(angle)};
    }
    return points;
}

// A wall with a window, as one face that runs in along a cut and out again.
Outline keyhole(Dice& dice) {
    Outline points = star(dice, 8 + dice.below(20), 2, 3), hole = star(dice, 3 + dice.below(20), 0.3f, 1);
    points.insert(points.end(), {Outline(points)[0], hole[0]});
    points.insert(points.end(), hole.rbegin(), hole.rend());
    return points;
}

double areaOf(const Outline& points) {
    double twice = 0;
    for (std::size_t i = 0; i < points.size(); ++i) {
        const glm::dvec2 a = points[i], b = points[(i + 1) % points.size()];
        twice += a.x * b.y - a.y * b.x;
    }
    return twice / 2;
}

void expectTriangulated(Outline outline, Dice& dice) {
    std::rotate(outline.begin(), outline.begin() + dice.below(outline.size()), outline.end());
    const float scale = std::pow(10.0f, static_cast<float>(dice.below(25) - 12));
    const glm::mat4 turn =
        glm::rotate(dice.flip() ? 0 : 7 * dice.fraction(), glm::vec3{dice.fraction(), dice.fraction(), 0.3f});
    std::vector<glm::vec3> polygon;
    for (const glm::vec2& point : outline) polygon.push_back(scale * moved(turn, {point, 2}));
    std::vector<std::uint32_t> corners;
    triangulate(polygon, corners);
    ASSERT_EQ(corners.size(), 3 * (outline.size() - 2));
    double area = 0;
    for (std::size_t i = 0; i < corners.size(); i += 3)
        area += std::abs(areaOf({outline[corners[i]], outline[corners[i + 1]], outline[corners[i + 2]]}));
    ASSERT_NEAR(area, areaOf(outline), 1e-5 * area);
}

// Triangles, each corner with its position and texture coordinate, in multiples of 1/16 so that all is exact.
using Soup = std::vector<std::array<float, 5>>;

Soup randomSoup(Dice& dice) {
    Soup soup(3 * static_cast<std::size_t>(1 + dice.below(8)));
    for (auto& corner : soup) {
        for (float& value : corner) value = static_cast<float>(dice.below(2000) - 1000) / 16;
    }
    return soup;
}

Soup soupOf(const MultiShapeObject& object) {
    Soup soup;
    const MeshData& data = object[0].mesh.data();
    for (std::size_t i = 0; i < cornerCount(data); ++i) {
        const glm::vec3 p = data.positions[vertexAt(data, i)];
        soup.push_back({p.x, p.y, p.z, data.texCoords.at(vertexAt(data, i)).x, data.texCoords[vertexAt(data, i)].y});
    }
    return soup;
}

std::string encodedSomehow(const std::string& text, Dice& dice) {
    const int choice = dice.below(6);
    if (choice < 2) return (choice == 0 ? "\xEF\xBB\xBF" : "") + text;
    const bool bigEndian = choice % 2 == 0;
    std::string wide = choice < 4 ? "" : bigEndian ? "\xFE\xFF" : "\xFF\xFE";
    for (const char c : text) wide += bigEndian ? std::string{'\0', c} : std::string{c, '\0'};
    return wide;
}

std::string spellAsObj(const Soup& soup, Dice& dice) {
    const bool commas = dice.below(4) == 0;
    const std::string lineEnd = dice.oneOf({"\n", "\r\n", "\r"});
    const auto gap = [&] { return dice.below(12) == 0 ? " \\" + lineEnd : dice.oneOf({" ", " ", "\t", "  "}); };
    const auto end = [&] {
        return dice.oneOf({"", "", " ", " # f 1 2 3", "#x\\"}) + lineEnd + (dice.below(8) == 0 ? lineEnd + "\t" : "");
    };
    const auto number = [&](float value) {
        std::string text = fmt::format(fmt::runtime(dice.oneOf({"{}", "{:.6f}", "{:.8e}", "{:+.8E}"})), value);
        if (commas) std::replace(text.begin(), text.end(), '.', ',');
        return gap() + text;
    };
    std::string text;
    for (int count = 1; count <= static_cast<int>(soup.size()); ++count) {
        const auto& [x, y, z, u, v] = soup[count - 1];
        text += "v" + number(x) + number(y) + number(z) + dice.oneOf({"", "", " 1", " 1 0 1"}) + end();
        text += "vt" + number(u) + number(1 - v) + dice.oneOf({"", " 0"}) + end() + "vn 0 0 1" + end();
        if (count % 3 != 0) continue;
        text += "f";
        for (int back = -3; back < 0; ++back) {
            text += gap() + fmt::format("{}/{}{}", dice.flip() ? back : count + back + 1,
                                        dice.flip() ? back : count + back + 1, dice.oneOf({"", "/", "/1", "/-1"}));
        }
        text += end();
    }
    return encodedSomehow(text, dice);
}

std::string spellAsGltf(const Soup& soup, Dice& dice) {
    const int padding = 4 * dice.below(5), indexWidth = 1 << dice.below(3);
    std::string vertices, indices;
    for (std::uint32_t i = 0; i < soup.size(); ++i) {  // Stored backwards, and indexed back into order.
        vertices += bytesOf(std::vector{soup[soup.size() - 1 - i]}) + std::string(padding, '?');
        indices += bytesOf(std::vector{soup.size() - 1 - i}).substr(0, indexWidth);
    }
    const bool isBinary = dice.flip();
    const std::string data = vertices + indices;
    const std::string json = gltf(
        {{"buffers", fmt::format(R"([{{"byteLength": {} {}}}])", data.size(),
                                 isBinary ? "" : ", \"uri\": \"" + dataUri(data) + "\"")},
         {"bufferViews",
          fmt::format(
              R"([{{"buffer": 0, "byteLength": {0}, "byteStride": {1}}}, {{"buffer": 0, "byteOffset": {0}, "byteLength": {2}}}])",
              vertices.size(), 20 + padding, indices.size())},
         {"accessors", fmt::format(R"([{{"bufferView": 0, "componentType": 5126, "count": {0}, "type": "VEC3"}},
            {{"bufferView": 0, "byteOffset": 12, "componentType": 5126, "count": {0}, "type": "VEC2"}},
            {{"bufferView": 1, "componentType": {1}, "count": {0}, "type": "SCALAR"}}])",
                                   soup.size(), 5121 + indexWidth / 2 * 2)},
         {"meshes",
          R"([{"name": "a \"}\\", "primitives": [{"attributes": {"POSITION": 0, "TEXCOORD_0": 1}, "indices": 2}]}])"}});
    if (!isBinary) return encodedSomehow(json, dice);
    const auto word = [](std::size_t value) { return bytesOf(std::vector{static_cast<std::uint32_t>(value)}); };
    return "glTF" + word(2) + word(28 + json.size() + data.size()) + word(json.size()) + "JSON" + json +
           word(data.size()) + "BIN" + std::string(1, 0) + data;
}

}  // namespace

TEST(Property, ATriangulationKeepsItsPolygonsArea) {
    for (unsigned seed = 0; seed < 500 && !HasFailure(); ++seed) {
        SCOPED_TRACE(seed);
        Dice dice{std::mt19937(seed)};
        expectTriangulated(star(dice, 4 + dice.below(60), 0.1f, 2), dice);
        expectTriangulated(skyline(dice, 1 + dice.below(30)), dice);
        expectTriangulated(spiral(3 + dice.below(100)), dice);
        expectTriangulated(keyhole(dice), dice);
    }
}

TEST(Property, SoDoesOneOfTenThousandCorners) {
    Dice dice;
    for (const Outline& outline :
         {star(dice, 10'000, 1, 1), star(dice, 10'000, 0.5f, 1), skyline(dice, 5'000), spiral(5'000)})
        expectTriangulated(outline, dice);
}

TEST(Property, AFaceThatCrossesItselfStillGivesItsTriangles) {
    Dice dice;
    std::vector<std::uint32_t> corners;
    for (std::size_t count = 3; count < 300; ++count) {
        std::vector<glm::vec3> polygon(count);
        for (glm::vec3& point : polygon) point = {dice.below(4), dice.below(4), dice.below(2)};
        triangulate(polygon, corners);
        ASSERT_THAT(corners, AllOf(SizeIs(3 * (count - 2)), Each(Lt(count))));
    }
}

TEST(Property, AMeshReadsBackTheSameInAnySpelling) {
    for (unsigned seed = 0; seed < 500; ++seed) {
        Dice dice{std::mt19937(seed)};
        const Soup soup = randomSoup(dice);
        ASSERT_EQ(soupOf(loadText(spellAsObj(soup, dice))), soup) << "OBJ, seed " << seed;
        ASSERT_EQ(soupOf(loadText(spellAsGltf(soup, dice), "m.glb")), soup) << "glTF, seed " << seed;
    }
}

}  // namespace easel::test
