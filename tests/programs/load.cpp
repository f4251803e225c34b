// Loads one model, and prints its warnings or its error.
#include <easel/error.h>
#include <easel/loading.h>

#include <cstdio>

int main(int argc, char** argv) {
    try {
        return argc == 2 && easel::loadShapeFile(argv[1]).shapeCount() > 0 ? 0 : 2;
    } catch (const easel::Error& error) {
        std::fputs(error.what(), stderr);
        return 1;
    }
}
