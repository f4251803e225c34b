#!/usr/bin/env python3
"""Runs clang-tidy on every source file of a build.  Usage: tidy.py BUILD_FOLDER [PATH_PART...]"""
import json
import os
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path


def compiler_flags(command: str) -> list[str]:
    """Only what says how to read the code. Clang cannot use GCC's precompiled headers, nor all of its options."""
    words = shlex.split(command)
    return [word for before, word in zip([""] + words, words)
            if word.startswith(("-I", "-D", "-std=", "-isystem")) or before == "-isystem"]


def tidy(entry: dict[str, str]) -> bool:
    done = subprocess.run(["clang-tidy", "--quiet", entry["file"], "--", *compiler_flags(entry["command"])],
                          capture_output=True, text=True, check=False)
    if done.returncode != 0:
        print(done.stdout or done.stderr, flush=True)
    return done.returncode == 0


def main() -> int:
    build, parts = Path(sys.argv[1]).resolve(), sys.argv[2:] or [""]
    entries = [entry for entry in json.loads((build / "compile_commands.json").read_text(encoding="utf-8"))
               if build not in Path(entry["file"]).parents and any(part in entry["file"] for part in parts)]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        clean = sum(pool.map(tidy, entries))
    print(f"clang-tidy: {clean} of {len(entries)} files are clean")
    return 0 if entries and clean == len(entries) else 1


if __name__ == "__main__":
    sys.exit(main())
