#!/usr/bin/env python3
"""Times a shader's way from being saved to the screen, in the triangle example under Xvfb.

Usage: reload_latency.py BUILD_FOLDER
It edits examples/triangle/triangle.frag, and puts it back afterwards.
"""
import mmap
import os
import random
import statistics
import struct
import subprocess
import sys
import tempfile
import time
from pathlib import Path

SHADER = Path(__file__).resolve().parent.parent / "examples/triangle/triangle.frag"


def time_saves(screen: mmap.mmap, count: int) -> list[float]:
    header = struct.unpack(">20I", screen[:80])
    middle = header[0] + 12 * header[19] + 360 * header[12] + 4 * 640
    times = []
    for i in range(count):
        time.sleep(random.uniform(0.3, 0.4))
        # A new number each time, so that no cache of the driver has seen this shader.
        SHADER.write_text(f"out vec4 c; void main() {{ c = vec4({random.random()}, 0, {i % 2}, 1); }}", "ascii")
        start = time.perf_counter()
        while screen[middle:middle + 2] != bytes([255 * (i % 2), 0]):
            if time.perf_counter() > start + 20:
                sys.exit("the change never showed; build the target `triangle` first")
            time.sleep(0.001)
        times.append(1000 * (time.perf_counter() - start))
    return times


def main(build: Path) -> None:
    original = SHADER.read_bytes()
    with tempfile.TemporaryDirectory() as folder, subprocess.Popen(
            ["Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1280x720x24", "-fbdir", folder],
            stdout=subprocess.PIPE, text=True) as server:
        assert server.stdout
        environment = {**os.environ, "DISPLAY": ":" + server.stdout.readline().strip()}
        try:
            command = [str(build / "bin/triangle"), "--no-ui"]
            with subprocess.Popen(command, env=environment, stderr=subprocess.DEVNULL) as app:
                try:
                    with open(Path(folder) / "Xvfb_screen0", "rb") as file:
                        times = time_saves(mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ), 22)[2:]
                finally:
                    app.terminate()
        finally:
            SHADER.write_bytes(original)
            server.terminate()
    print(f"{len(times)} saves: median {statistics.median(times):.0f} ms, slowest {max(times):.0f} ms")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]))
