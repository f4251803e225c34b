#!/usr/bin/env python3
"""Runs clang-tidy on every source file of a build.  Usage: tidy.py BUILD_FOLDER [PATH_PART...]"""
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from sources import ROOT, Source, sources_of


def joined(sources: list[Source], file: Path) -> Source:
    """Most of the time goes into GLM, so small programs are read as one file, each in a namespace of its own."""
    texts = [path.read_text(encoding="utf-8")
             for source in sources for path in (source.file, *source.file.parent.glob("*.h"))]
    headers = sorted({line for text in texts for line in re.findall(r"^#include <.*>", text, re.MULTILINE)})
    spaces = {folder: number for number, folder in enumerate(dict.fromkeys(source.file.parent for source in sources))}
    bodies = [f'namespace program{spaces[source.file.parent]} {{\n#include "{source.file}"\n}}' for source in sources]
    file.write_text("\n".join(headers + bodies) + "\n", encoding="utf-8")
    return Source(file, sources[0].folder, [flag for source in sources for flag in source.flags])


def tidy(source: Source) -> bool:
    command = ["clang-tidy", "--quiet", f"--config-file={ROOT / '.clang-tidy'}", str(source.file), "--", *source.flags]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        print(done.stdout or done.stderr, flush=True)
    return done.returncode == 0


def main() -> int:
    build, parts = Path(sys.argv[1]).resolve(), sys.argv[2:] or [""]
    chosen = [source for source in sources_of(build) if any(part in str(source.file) for part in parts)]
    small = [source for source in chosen if source.folder in ("student", "examples", "assignments")]
    sources = [source for source in chosen if source not in small]
    sources += [joined(small, build / "small_programs.cpp")] if small else []
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        clean = sum(pool.map(tidy, sources))
    print(f"clang-tidy: {clean} of {len(sources)} files are clean")
    return 0 if sources and clean == len(sources) else 1


if __name__ == "__main__":
    sys.exit(main())
