"""Our source files, as a build compiles them."""
import json
import shlex
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


@dataclass
class Source:
    file: Path
    folder: str  # the top one, such as "base"
    flags: list[str]


def reading_flags(command: str) -> list[str]:
    """Only what says how to read the code. No compiler can use another's precompiled headers, nor all its options."""
    words = shlex.split(command)
    return [word for before, word in zip([""] + words, words)
            if word.startswith(("-I", "-D", "-std=", "-isystem")) or before == "-isystem"]


def sources_of(build: Path) -> list[Source]:
    """Of the generated files, only those count that stand for several of ours."""
    found: dict[Path, Source] = {}
    for entry in json.loads((build / "compile_commands.json").read_text(encoding="utf-8")):
        file = Path(entry["file"])
        if build not in file.parents or file.parent.name == "Unity":
            folder = file.relative_to(build if build in file.parents else ROOT).parts[0]
            found.setdefault(file, Source(file, folder, reading_flags(entry["command"])))
    return list(found.values())
