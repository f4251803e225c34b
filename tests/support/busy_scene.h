#pragma once

#include "support/pictures.h"

namespace easel::test {

/// An app that uses every kind of thing that the renderer makes. Its shaders are written into `folder`.
Hooks busyScene(const Folder& folder);

}  // namespace easel::test
