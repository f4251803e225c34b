#!/usr/bin/env python3
"""Checks the syntax of the library, the tools and the demo as on macOS and Windows.  Usage: syntax.py BUILD_FOLDER"""
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from sources import Source, sources_of

# MinGW must see the libraries' headers, and none of Linux's own.
LIBRARIES = ("glm fmt CLI nlohmann vulkan vk_video GLFW GL KHR glslang spirv-tools assimp draco webp toml++ "
             "tiny_gltf.h tiny_obj_loader.h meshoptimizer.h archive.h archive_entry.h stb_image.h "
             "stb_image_write.h").split()


def libraries_alone(build: Path) -> Path:
    folder = build / "libraries-alone"
    folder.mkdir(exist_ok=True)
    for name in LIBRARIES:
        for place in (Path("/usr/include") / name, Path("/usr/include/stb") / name):
            if place.exists() and not (folder / name).exists():
                (folder / name).symlink_to(place)
    return folder


def passes(compiler: list[str], source: Source) -> bool:
    done = subprocess.run([*compiler, "-fsyntax-only", "-Wall", "-Werror", *source.flags, source.file],
                          capture_output=True, text=True, check=False)
    if done.returncode != 0:
        print(f"{compiler[0]}: {done.stderr[:3000]}", flush=True)
    return done.returncode == 0


def main() -> int:
    build = Path(sys.argv[1]).resolve()
    compilers = (["clang++", "-stdlib=libc++"],
                 ["x86_64-w64-mingw32-g++-posix", "-isystem", str(libraries_alone(build))])
    sources = [source for source in sources_of(build) if source.folder in ("base", "tools", "student")]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = [pool.submit(passes, compiler, source) for compiler in compilers for source in sources]
    good = sum(result.result() for result in results)
    print(f"syntax: {good} passed, {len(results) - good} failed")
    return 0 if results and good == len(results) else 1


if __name__ == "__main__":
    sys.exit(main())
