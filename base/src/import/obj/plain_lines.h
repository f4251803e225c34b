#pragma once

#include "import/obj/statements.h"

namespace easel::obj {

/// Whether a statement is a `v`, `vt`, `vn` or `f` so ordinary that tinyobjloader is sure to read it right. It takes
/// anything that it does not understand for 0, so the rest must not reach it.
bool isPlain(const Statement& statement);

}  // namespace easel::obj
