// The layout is that of OverlayData in base/src/ui/gui_renderer.cpp.
layout(push_constant) uniform Overlay {
    vec3 depth;
    int kind;
    vec2 size;
} overlay;

// Picture::Kind in base/src/ui/gui_renderer.h.
const int Font = 0, Color = 1, Depth = 2;
