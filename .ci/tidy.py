#!/usr/bin/env python3
"""Runs clang-tidy on every source file of a build.  Usage: tidy.py BUILD_FOLDER [PATH_PART...]"""
import json
import os
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

SETTINGS = Path(__file__).resolve().parent.parent / ".clang-tidy"


def compiler_flags(command: str) -> list[str]:
    """Only what says how to read the code. Clang cannot use GCC's precompiled headers, nor all of its options."""
    words = shlex.split(command)
    return [word for before, word in zip([""] + words, words)
            if word.startswith(("-I", "-D", "-std=", "-isystem")) or before == "-isystem"]


def is_ours(file: Path, build: Path) -> bool:
    """Of the generated files, only those count that stand for a folder of our sources."""
    return build not in file.parents or file.parent.name == "Unity"


def tidy(entry: dict[str, str]) -> bool:
    command = ["clang-tidy", "--quiet", f"--config-file={SETTINGS}", entry["file"], "--"]
    done = subprocess.run([*command, *compiler_flags(entry["command"])], capture_output=True, text=True, check=False)
    if done.returncode != 0:
        print(done.stdout or done.stderr, flush=True)
    return done.returncode == 0


def main() -> int:
    build, parts = Path(sys.argv[1]).resolve(), sys.argv[2:] or [""]
    entries = [entry for entry in json.loads((build / "compile_commands.json").read_text(encoding="utf-8"))
               if is_ours(Path(entry["file"]), build) and any(part in entry["file"] for part in parts)]
    entries = list({entry["file"]: entry for entry in entries}.values())
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        clean = sum(pool.map(tidy, entries))
    print(f"clang-tidy: {clean} of {len(entries)} files are clean")
    return 0 if entries and clean == len(entries) else 1


if __name__ == "__main__":
    sys.exit(main())
