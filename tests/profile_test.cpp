// What can be said of speed without a clock.
#include "core/text.h"
#include "support/models.h"
#include "support/pictures.h"

namespace easel::test {

TEST(Profile, HasTheStartAndARowForEachFrame) {
    const Folder folder;
    render({[](Scene& scene) { scene.add("cube", Mesh::cube()); }},
           {"--frames", "3", "--profile", folder.path / "p.csv"});
    const std::vector<std::string> lines = splitLines(readFile(folder.path / "p.csv"));
    EXPECT_THAT(lines[0], StartsWith("format,kind,name,total_ms,"));
    EXPECT_THAT(lines, Contains(MatchesRegex("1,startup,setupScene,[0-9.]+,*")));
    for (const char* frame : {"0", "1", "2"})
        EXPECT_THAT(lines, Contains(MatchesRegex(fmt::format("1,frame,{}(,[0-9.]+){{7}},1,12", frame))));
}

TEST(SteadyFrame, AllocatesNothing) {
    const std::string steady = BUILD_FOLDER "/bin/easel_steady";
    for (const char* threads : {"1", "3"}) {
        EXPECT_THAT(runProgram({steady, "--headless", "--size", "64x64", "--frames", "21", "--threads", threads}),
                    FieldsAre(0, "0\n", ""));
    }
}

TEST(HeldLayer, LeavesImagesUndecodedUntilTheyAreNeeded) {
    const Folder folder;
    folder.writeImage("red.png", {255, 0, 0});
    folder.write("m.mtl", "newmtl m\nmap_Kd red.png\n");
    const fs::path file =
        folder.write("m.obj", "mtllib m.mtl\nusemtl m\nvt 0 0\n" + triangleVertices + "f 1/1 2/1 3/1");
    Texture texture;
    render({[&](Scene& scene) { texture = scene.add(loadShapeFile(file))[0].material.texture; }}, {"--layer", "2"});
    EXPECT_THAT(Internals::state(texture)->pixels->image.bytes(), IsEmpty());
    EXPECT_THAT(bytesAt(texture.image(), 0, 0), Shows(red));
}

}  // namespace easel::test
