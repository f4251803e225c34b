#pragma once

#include <easel/scene.h>

#include <map>

namespace easel::ui {

struct Workspace;

/// Tries out objects' clips and morph targets. What it plays wins over what the hooks pose.
class ClipPlayer {
public:
    /// The part of the selection's panel that is about animation; nothing for an object that has none.
    void show(Workspace& workspace, MultiShapeObject& object);
    /// Moves on, and poses the objects.
    void play(Scene& scene, float deltaTime);

private:
    struct Track {
        std::size_t clip = 0;
        float time = 0;
        bool isPlaying = true;
    };
    void showClips(Workspace& workspace, MultiShapeObject& object);

    std::map<std::string, Track> tracks_;  // by object
};

}  // namespace easel::ui
