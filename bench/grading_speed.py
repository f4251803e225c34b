#!/usr/bin/env python3
"""Grades 100 different submissions, spread over the eight assignments, and prints the time per submission and core.

Usage: bench/grading_speed.py EASEL [COUNT]
"""
import csv
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ASSIGNMENTS = Path(__file__).resolve().parent.parent / "assignments"


def write_submission(solution: Path, folder: Path, number: int) -> None:
    """The solution, with each file that a student would edit made unlike all others, so that no object is reused."""
    folder.mkdir(parents=True)
    for file in solution.iterdir():
        text = file.read_text(encoding="utf-8")
        (folder / file.name).write_text(text + (f"// {number}\n" if "SOLUTION" in text else ""), encoding="utf-8")


def seconds_to_grade(easel: str, assignment: Path, count: int) -> float:
    with tempfile.TemporaryDirectory() as scratch:
        sent, out = Path(scratch, "class"), Path(scratch, "out")
        for number in range(count):
            write_submission(assignment / "student", sent / str(number), number)
        start = time.monotonic()
        subprocess.run([easel, "grade", assignment, sent, "--out", out], check=True, capture_output=True)
        seconds = time.monotonic() - start
        with (out / "grades.csv").open(encoding="utf-8") as table:
            if any(row["score"] != row["max_score"] for row in csv.DictReader(table)):
                sys.exit(f"{assignment.name}: a right answer lost points")
        return seconds


def main() -> None:
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    total, cores = int(sys.argv[2]) if len(sys.argv) > 2 else 100, os.cpu_count() or 1
    assignments = sorted(file.parent for file in ASSIGNMENTS.glob("*/assignment.toml"))
    spent = 0.0
    for index, assignment in enumerate(assignments):
        count = len(range(index, total, len(assignments)))
        seconds = seconds_to_grade(sys.argv[1], assignment, count)
        spent += seconds
        print(f"{assignment.name:12}{count:4} submissions {seconds * cores / count:6.1f} s each", flush=True)
    print(f"{'all':12}{total:4} submissions {spent * cores / total:6.1f} s each, per core, set-up included")


if __name__ == "__main__":
    main()
