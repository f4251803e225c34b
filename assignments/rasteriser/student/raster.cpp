#include "raster.h"

Box boundingBox(glm::vec2 a, glm::vec2 b, glm::vec2 c, glm::ivec2 size) {
    // BEGIN SOLUTION bounds
    const glm::vec2 low = glm::floor(glm::min(a, glm::min(b, c)));
    const glm::vec2 high = glm::ceil(glm::max(a, glm::max(b, c)));
    return {glm::clamp(low, {0, 0}, glm::vec2(size)), glm::clamp(high, {0, 0}, glm::vec2(size))};
    // STUB
    // return {{0, 0}, {0, 0}};
    // END SOLUTION
}

glm::vec3 barycentric(glm::vec2 p, glm::vec2 a, glm::vec2 b, glm::vec2 c) {
    // BEGIN SOLUTION barycentric
    const auto area = [](glm::vec2 r, glm::vec2 s, glm::vec2 t) {
        return (s.x - r.x) * (t.y - r.y) - (s.y - r.y) * (t.x - r.x);
    };
    return glm::vec3{area(p, b, c), area(a, p, c), area(a, b, p)} / area(a, b, c);
    // STUB
    // return {1, 0, 0};
    // END SOLUTION
}

void writePixel(Framebuffer& frame, glm::ivec2 pixel, float depth, glm::vec3 color) {
    // BEGIN SOLUTION depth
    if (depth >= frame.depth(pixel)) return;
    frame.depth(pixel) = depth;
    // END SOLUTION
    frame.color(pixel) = color;
}

glm::vec3 perspectiveWeights(glm::vec3 weights, glm::vec3 w) {
    // BEGIN SOLUTION perspective
    const glm::vec3 divided = weights / w;
    return divided / (divided.x + divided.y + divided.z);
    // STUB
    // return weights;
    // END SOLUTION
}

void fillTriangle(Framebuffer& frame, const Vertex& a, const Vertex& b, const Vertex& c) {
    // BEGIN SOLUTION fill
    const Box box = boundingBox(a.position, b.position, c.position, frame.size());
    for (int y = box.low.y; y < box.high.y; ++y) {
        for (int x = box.low.x; x < box.high.x; ++x) {
            const glm::vec3 flat = barycentric(glm::vec2(x, y) + 0.5f, a.position, b.position, c.position);
            if (!(flat.x >= 0 && flat.y >= 0 && flat.z >= 0)) continue;
            const float depth = flat.x * a.depth + flat.y * b.depth + flat.z * c.depth;
            const glm::vec3 weights = perspectiveWeights(flat, {a.w, b.w, c.w});
            const glm::vec3 color = weights.x * a.color + weights.y * b.color + weights.z * c.color;
            const glm::vec2 uv = weights.x * a.uv + weights.y * b.uv + weights.z * c.uv;
            writePixel(frame, {x, y}, depth, color * pattern(uv));
        }
    }
    // STUB
    // // For now, only the corners.
    // for (const Vertex& corner : {a, b, c}) {
    //     const glm::ivec2 pixel = corner.position;
    //     if (pixel == glm::clamp(pixel, {0, 0}, frame.size() - 1)) frame.color(pixel) = corner.color;
    // }
    // END SOLUTION
}
