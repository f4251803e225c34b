#include "core/log.h"
#include "import/optional/optional_libraries.h"

namespace easel {

void failForLackOf(const char* format, const char* package) {
    fail(
        "uses {0}, but Easel was built without the library for it; install {1} (sudo apt-get install {1}), and run "
        "CMake and the build again",
        format, package);
}

}  // namespace easel
