// tinygltf refuses indices with no buffer view, as Draco's and sparse ones may have, and before version 2.7 it follows
// wrong indices without a look. So while it parses, each of those points to a stand-in.
#pragma once

#include <tiny_gltf.h>
#include <nlohmann/json.hpp>

namespace easel::gltf {

/// What was changed in a file's JSON for tinygltf's sake.
class StandIns {
public:
    /// Changes these three sections where needed.
    StandIns(nlohmann::json& meshes, nlohmann::json& accessors, nlohmann::json& views);

    /// Whether it changed anything.
    bool any() const { return changed_; }
    /// Undoes it in what was parsed.
    void takeBack(tinygltf::Model& model) const;

private:
    // The entries that were added to a section, and the index that each stands for.
    struct Added {
        std::size_t first;
        std::vector<int> originals{};

        void redirect(nlohmann::json& index);
        void restore(int& index) const;
    };

    Added accessors_, views_;
    bool changed_ = false;
};

}  // namespace easel::gltf
