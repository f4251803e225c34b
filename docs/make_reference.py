#!/usr/bin/env python3
"""Writes docs/api.md from the public headers.

With --check it changes nothing, and fails if that page is out of date or if tests/promised/ leaves a name unused.
Either way it fails if a declaration has no comment.
"""
import re
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
INTRODUCTION = """# API reference

`make_reference.py` writes this page from `base/include/easel/`. Everything is in the namespace `easel`, and
`<easel/easel.h>` brings all but `test.h` and `vulkan.h`. The [cheat sheet](cheatsheet.md) is shorter.
"""


@dataclass
class Declaration:
    code: str
    comment: str
    owner: str  # The type that it is a member of, if any.
    is_type: bool


def split_comment(line: str) -> tuple[str, str]:
    """A line's code, and its documentation."""
    found = re.fullmatch(r"(.*?)(?:///<?(.*)|//.*)?", line)
    assert found
    return found[1].strip(), (found[2] or "").strip()


def statements(text: str) -> Iterator[tuple[str, str]]:
    """Each statement or opening of a type on one line, with its comment."""
    code, comment = "", ""
    for line in text.replace("\\\n", " ").splitlines():
        more_code, more_comment = split_comment(line)
        code, comment = f"{code} {more_code}".strip(), f"{comment} {more_comment}".strip()
        opens = re.fullmatch(r"(template <[^>]*> )?(class|struct|namespace) [^(]*\{", code)
        opens_list = code.startswith("enum") and "///<" in text.partition(code + "\n")[2].partition("\n")[0]
        is_whole = code.count("{") <= code.count("}") and code.count("(") == code.count(")")
        if code.startswith("#") or opens or opens_list or (is_whole and code.endswith((";", "}", ":", ","))):
            yield code, comment
            code, comment = "", ""


def shortened(code: str) -> str:
    """Without a function's body, a constructor's initialisers or a macro's text."""
    code = re.sub(r"(\)(?: const)?) (\{.*|: .*)", r"\1", code).rstrip(";,")
    return re.sub(r"(#define \S+).*", r"\1", code).removesuffix(" {")


def declarations(text: str) -> Iterator[Declaration]:
    """All that a program can name."""
    scopes: list[tuple[str, bool]] = []  # The open types, and whether each is in a public part.
    for code, comment in statements(text):
        is_public = all(visible for _, visible in scopes)
        owner = "::".join(name for name, _ in scopes)
        opened = re.fullmatch(r"(?:template <[^>]*> )?(enum class|class|struct) (\w+).*\{", code)
        if code == "};":
            scopes.pop()
        elif code in ("public:", "protected:", "private:"):
            scopes[-1] = (scopes[-1][0], code != "private:")
        elif is_public and not re.fullmatch(r"#(pragma|include).*|namespace.*|\}|using .*|(class|struct) \w+;", code):
            yield Declaration(f"{owner}::{opened[2]}".lstrip(":") if opened else shortened(code), comment, owner,
                              bool(opened))
        if opened:
            scopes.append((opened[2], opened[1] != "class"))


def section(header: Path, found: list[Declaration]) -> str:
    lines = [f"\n## {header.name}"]
    table = None
    for item in found:
        if item.is_type:
            lines.append(f"\n### {item.code}\n\n{item.comment}")
            table = None
            continue
        if table != item.owner:
            lines.append(f"\n| {'in ' + item.owner if item.owner else 'in the namespace'} | meaning |\n| --- | --- |")
            table = item.owner
        lines.append("| `{}` | {} |".format(item.code.replace("|", "\\|"), item.comment))
    return "\n".join(lines) + "\n"


def names_in(item: Declaration) -> list[str]:
    """The words that a program needs to use it. Operators and iterators need none."""
    if "operator" in item.code or "Iterator" in item.code + item.owner or item.code.startswith("bool registerTest"):
        return []
    if item.code.startswith("enum"):
        return re.findall(r"\w+", item.code)[2:]
    return re.findall(r"\w+", re.split(r" = |[({]", item.code)[0])[-1:]


def main() -> int:
    promised = set(re.findall(r"\w+", "".join(f.read_text() for f in ROOT.glob("tests/promised/*/*.cpp"))))
    page, faults = INTRODUCTION, []
    for header in sorted(ROOT.glob("base/include/easel/*.h")):
        found = list(declarations(header.read_text()))
        page += section(header, found) if found else ""
        for item in found:
            if not item.comment:
                faults.append(f"{header.name}: `{item.code}` has no comment; give it one")
            faults += [f"{header.name}: no program in tests/promised/ uses {name}; see docs/contributing.md"
                       for name in names_in(item) if name not in promised and "--check" in sys.argv]
    if "--check" not in sys.argv:
        (ROOT / "docs/api.md").write_text(page)
    elif (ROOT / "docs/api.md").read_text() != page:
        faults.append("docs/api.md is out of date; run docs/make_reference.py")
    for fault in faults:
        print(fault, file=sys.stderr)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
