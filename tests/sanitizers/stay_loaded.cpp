// Preloaded, this keeps drivers and layers in memory to the end, so that a sanitizer can say which of them has leaked.
extern "C" int dlclose(void*) { return 0; }
