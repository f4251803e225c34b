// Ear clipping: a convex corner with no other corner inside its triangle can be cut off, until three are left.
#include "import/triangulate.h"

#include "scene/polygons.h"

#include <algorithm>
#include <cmath>
#include <deque>

namespace easel {
namespace {

using Point = glm::dvec2;

// Positive for a left turn.
double turn(const Point& a, const Point& b, const Point& c) {
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

// Sees the polygon along the axis nearest to its normal, from its front. Dropping an axis loses no precision.
struct Flattener {
    explicit Flattener(std::span<const glm::vec3> polygon) {
        const glm::dvec3 normal = areaVector(polygon.size(), [&](std::size_t i) { return polygon[i]; });
        const glm::dvec3 size = glm::abs(normal);
        const int dropped = size.x > size.y && size.x > size.z ? 0 : size.y > size.z ? 1 : 2;
        u = (dropped + 1) % 3;
        v = (dropped + 2) % 3;
        if (normal[dropped] < 0) std::swap(u, v);
    }
    Point operator()(const glm::vec3& point) const { return {point[u], point[v]}; }
    int u, v;
};

// The corners that could lie inside an ear, in a k-d tree, so that a face of 10,000 corners is not 10,000^2 tests.
class Obstacles {
public:
    Obstacles(const std::vector<Point>& points, std::vector<std::uint32_t> corners)
        : points_(points), corners_(std::move(corners)), nodes_(corners_.size()), slots_(points.size(), none) {
        build(0, corners_.size());
        for (std::size_t slot = 0; slot < corners_.size(); ++slot) slots_[corners_[slot]] = slot;
    }

    bool anyInside(const Point& a, const Point& b, const Point& c) const {
        return search(0, corners_.size(), {a, b, c});
    }

    void remove(std::uint32_t corner) {
        const std::size_t slot = slots_[corner];
        if (slot == none) return;
        slots_[corner] = none;
        for (std::size_t first = 0, end = corners_.size();;) {
            const std::size_t middle = (first + end) / 2;
            --nodes_[middle].alive;
            if (middle == slot) return;
            if (slot < middle)
                end = middle;
            else
                first = middle + 1;
        }
    }

private:
    static constexpr std::size_t none = ~std::size_t{0};
    struct Node {
        Point low, high;
        std::size_t alive;
    };
    struct Triangle {
        Point a, b, c;
    };

    void build(std::size_t first, std::size_t end) {
        if (first == end) return;
        const std::size_t middle = (first + end) / 2;
        Node& node = nodes_[middle] = {points_[corners_[first]], points_[corners_[first]], end - first};
        for (std::size_t i = first; i < end; ++i) {
            node.low = glm::min(node.low, points_[corners_[i]]);
            node.high = glm::max(node.high, points_[corners_[i]]);
        }
        const int axis = node.high.x - node.low.x > node.high.y - node.low.y ? 0 : 1;
        std::nth_element(corners_.data() + first, corners_.data() + middle, corners_.data() + end,
                         [&](std::uint32_t a, std::uint32_t b) { return points_[a][axis] < points_[b][axis]; });
        build(first, middle);
        build(middle + 1, end);
    }

    static bool touches(const Point& low, const Point& high, const Triangle& t) {
        const auto reaches = [&](const Point& from, const Point& to) {
            return turn(from, to, {to.y > from.y ? low.x : high.x, to.x > from.x ? high.y : low.y}) >= 0;
        };
        return glm::all(glm::lessThanEqual(low, glm::max(t.a, glm::max(t.b, t.c)))) &&
               glm::all(glm::greaterThanEqual(high, glm::min(t.a, glm::min(t.b, t.c)))) && reaches(t.a, t.b) &&
               reaches(t.b, t.c) && reaches(t.c, t.a);
    }

    bool search(std::size_t first, std::size_t end, const Triangle& t) const {
        if (first == end) return false;
        const std::size_t middle = (first + end) / 2;
        const Node& node = nodes_[middle];
        // A face with a hole passes twice through the ends of the cut to it; those doubles are not in the way.
        const auto isCorner = [&](const Point& p) { return p == t.a || p == t.b || p == t.c; };
        if (node.alive == 0 || !touches(node.low, node.high, t) || (node.low == node.high && isCorner(node.low)))
            return false;
        const Point& point = points_[corners_[middle]];
        if (slots_[corners_[middle]] != none && !isCorner(point) && touches(point, point, t)) return true;
        return search(first, middle, t) || search(middle + 1, end, t);
    }

    const std::vector<Point>& points_;
    std::vector<std::uint32_t> corners_;
    std::vector<Node> nodes_;
    std::vector<std::size_t> slots_;
};

class EarClipper {
public:
    EarClipper(std::vector<Point> points, std::vector<std::uint32_t>& triangles)
        : points_(std::move(points)),
          links_(ring(points_.size())),
          obstacles_(points_, cornersNotConvex()),
          triangles_(triangles),
          left_(points_.size()) {}

    void run() {
        // One round does for a simple polygon. One that touches itself may need more; one that crosses itself has no
        // right answer, and what remains of it becomes a fan.
        constexpr int mostRounds = 64;
        for (int round = 0; round < mostRounds && left_ > 3; ++round) {
            const std::size_t before = left_;
            clipWhileEarsLast();
            if (left_ == before) clip(flattestCorner());
        }
        while (left_ >= 3) clip(links_[any_].next);
    }

private:
    struct Link {
        std::uint32_t previous, next;
        std::size_t waiting = 0;  // how often it stands in the queue
        bool clipped = false;
    };

    static std::vector<Link> ring(std::size_t count) {
        std::vector<Link> links;
        for (std::size_t i = 0; i < count; ++i) {
            links.push_back(
                {static_cast<std::uint32_t>((i + count - 1) % count), static_cast<std::uint32_t>((i + 1) % count)});
        }
        return links;
    }

    double turnAt(std::uint32_t i) const {
        return turn(points_[links_[i].previous], points_[i], points_[links_[i].next]);
    }

    std::vector<std::uint32_t> cornersNotConvex() const {
        std::vector<std::uint32_t> corners;
        for (std::uint32_t i = 0; i < points_.size(); ++i) {
            if (turnAt(i) <= 0) corners.push_back(i);
        }
        return corners;
    }

    // A repeated point, or the tip of a spike of no width. Cutting it off changes nothing.
    bool isDegenerate(std::uint32_t i) const {
        return turnAt(i) == 0 &&
               glm::dot(points_[i] - points_[links_[i].previous], points_[links_[i].next] - points_[i]) <= 0;
    }

    bool isEar(std::uint32_t i) const {
        return turnAt(i) > 0 && !obstacles_.anyInside(points_[links_[i].previous], points_[i], points_[links_[i].next]);
    }

    void offer(std::uint32_t i) {
        if (isDegenerate(i)) urgent_.push_back(i);
        ++links_[i].waiting;
        queue_.push_back(i);
    }

    void clipWhileEarsLast() {
        std::uint32_t corner = any_;
        for (std::size_t i = 0; i < left_; ++i, corner = links_[corner].next) offer(corner);
        while (left_ > 3 && !queue_.empty()) {
            if (!urgent_.empty()) {
                corner = urgent_.back();
                urgent_.pop_back();
                if (!links_[corner].clipped && isDegenerate(corner)) clip(corner);
                continue;
            }
            corner = queue_.front();
            queue_.pop_front();
            // Only a corner's last place in the queue counts, which spreads the cuts and keeps triangles small.
            if (--links_[corner].waiting == 0 && !links_[corner].clipped && isEar(corner)) clip(corner);
        }
    }

    std::uint32_t flattestCorner() const {
        std::uint32_t best = any_;
        for (std::uint32_t i = links_[any_].next; i != any_; i = links_[i].next) {
            if (std::abs(turnAt(i)) < std::abs(turnAt(best))) best = i;
        }
        return best;
    }

    void clip(std::uint32_t i) {
        const std::uint32_t previous = links_[i].previous, next = links_[i].next;
        triangles_.insert(triangles_.end(), {previous, i, next});
        links_[previous].next = next;
        links_[next].previous = previous;
        links_[i].clipped = true;
        obstacles_.remove(i);
        any_ = previous;
        --left_;
        offer(previous);
        offer(next);
    }

    std::vector<Point> points_;
    std::vector<Link> links_;
    Obstacles obstacles_;
    std::vector<std::uint32_t>& triangles_;
    std::size_t left_;
    std::uint32_t any_ = 0;  // a corner that is left
    std::deque<std::uint32_t> queue_;
    std::vector<std::uint32_t> urgent_;
};

bool isConvex(std::span<const glm::vec3> polygon, const Flattener& flat) {
    const std::size_t n = polygon.size();
    for (std::size_t i = 0; i < n; ++i) {
        if (!(turn(flat(polygon[i]), flat(polygon[(i + 1) % n]), flat(polygon[(i + 2) % n])) > 0)) return false;
    }
    return true;
}

}  // namespace

void triangulate(std::span<const glm::vec3> polygon, std::vector<std::uint32_t>& triangles) {
    triangles.clear();
    const Flattener flat(polygon);
    if (polygon.size() == 3 || isConvex(polygon, flat)) {
        for (std::uint32_t i = 2; i < polygon.size(); ++i) triangles.insert(triangles.end(), {0, i - 1, i});
        return;
    }
    std::vector<Point> points(polygon.size());
    std::transform(polygon.begin(), polygon.end(), points.begin(), flat);
    EarClipper(std::move(points), triangles).run();
}

}  // namespace easel
