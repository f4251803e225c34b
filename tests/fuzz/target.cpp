// The libFuzzer target for the reader that the build names as READER.
#include "import/import_context.h"
#include "import/plausible_material.h"
#include "import/wrong_file.h"
#include "scene/statistics.h"

#include <cstdlib>
#include <filesystem>

namespace {

// Side files are looked for in the working directory, which fuzz.sh fills. An input that holds "newmtl" is also its
// own material library.
void load(std::string_view input) {
    using namespace easel;
    if (explainWrongModel(input, "")) return;
    const std::size_t library = input.find("newmtl");
    if (library != std::string_view::npos)
        writeFile("model.mtl", input.substr(library));
    else
        std::filesystem::remove("model.mtl");

    ImportContext context("model");
    MultiShapeObject object = READER(Bytes(std::string(input)), context);
    context.textures.decodeAll(object);
    settleMaterials(object, context.warnings);
    const Statistics statistics = measure(object);
    if (statistics.triangles + statistics.lines + statistics.points == 0) std::abort();
}

}  // namespace

// Any exception but an Error would reach the user as a message that explains nothing, so it counts as a finding.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    try {
        load({reinterpret_cast<const char*>(data), size});
    } catch (const easel::Error&) {
        return 0;
    }
    return 0;
}
