"""What is measured: each row is our work, its baseline, and the most that their ratio may be."""
import csv
import json
import os
import shutil
import statistics
import subprocess
import sys
import time
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Callable, Optional

import inputs

ROOT = Path(__file__).resolve().parent.parent
DEBUG, RELEASE = ROOT / "build", ROOT / "build-release"
SCRATCH, BIN = DEBUG / "bench-files", DEBUG / "bin"
WARM_FRAMES = 3

Word = object
Measure = Callable[[], float]


@dataclass
class Row:
    name: str
    ours: Measure
    baseline: Measure
    limit: Optional[float]
    runs: int = 7
    unit: str = "ms"


def run(*words: Word) -> subprocess.CompletedProcess[str]:
    done = subprocess.run([str(word) for word in words], capture_output=True, text=True, check=False, cwd=ROOT)
    if done.returncode != 0:
        sys.exit(f"{' '.join(map(str, words))} failed:\n{done.stdout[-1000:]}{done.stderr[-1000:]}")
    return done


def whole(*words: Word) -> float:
    start = time.perf_counter()
    run(*words)
    return 1000 * (time.perf_counter() - start)


def peak_memory(*words: Word) -> float:
    return int(run("time", "-f", "%M", *words).stderr.split()[-1]) / 1024


def load_time(file: Path) -> float:
    return float(json.loads(run(BIN / "easel", "info", "--json", file).stdout)["objects"][0]["load_ms"])


def profiled(columns: str, frames: int, *words: Word) -> float:
    """The sum of some columns of --profile, over the frames after the first few."""
    file = SCRATCH / "profile.csv"
    run(*words, "--headless", "--frames", frames + WARM_FRAMES, "--profile", file)
    with file.open(encoding="utf-8") as table:
        rows = [row for row in csv.DictReader(table) if row["kind"] == "frame"][WARM_FRAMES:]
    return statistics.median(sum(float(row[name + "_ms"]) for name in columns.split("+")) for row in rows)


def raw_frames(column: int, count: int, mode: str, frames: int = 12) -> float:
    lines = run(BIN / "bench_raw", count, frames + WARM_FRAMES, mode).stdout.splitlines()[WARM_FRAMES:]
    return statistics.median(float(line.split()[column]) for line in lines)


def cubes(columns: str, count: int, *words: Word) -> float:
    return profiled(columns, 12 if count <= 10_000 else 4, BIN / "bench_cubes", count, *words)


def check_that_pictures_match() -> None:
    run(BIN / "bench_raw", 400, 1, "instanced", SCRATCH / "raw.ppm")
    run(BIN / "bench_cubes", 400, "--headless", "--screenshot", SCRATCH / "ours.png")
    # On a silhouette a front and a back face have one depth, and the two cubes list their faces in different orders.
    run(BIN / "easel", "compare", SCRATCH / "ours.png", SCRATCH / "raw.ppm", "--outliers", 50,
        "--out", SCRATCH / "difference.png")


def obj(triangles: int) -> Path:
    return inputs.cached(SCRATCH / f"{triangles}.obj", partial(inputs.write_obj, triangles=triangles))


def glb(triangles: int, nodes: int = 1) -> Path:
    return inputs.cached(SCRATCH / f"{triangles}-{nodes}.glb",
                         partial(inputs.write_glb, triangles=triangles, nodes=nodes))


def compile_glm_file() -> float:
    source = SCRATCH / "glm_only.cpp"
    headers = ("glm/glm.hpp", "glm/gtc/matrix_transform.hpp", "filesystem", "memory", "string", "vector")
    source.write_text("".join(f"#include <{name}>\n" for name in headers) + "int main() {}\n", encoding="ascii")
    return whole("g++", "-std=c++20", "-g", "-c", source, "-o", SCRATCH / "glm_only.o")


def rebuild(build: Path) -> float:
    run("cmake", "--build", build, "--target", "student")
    os.utime(ROOT / "student/main.cpp")
    return whole("cmake", "--build", build, "--target", "student")


def first_build() -> float:
    folder = SCRATCH / "first-build"
    shutil.rmtree(folder, ignore_errors=True)
    return (whole("cmake", "-S", ROOT, "-B", folder, "-G", "Ninja") +
            whole("cmake", "--build", folder, "--target", "student", "--parallel", 2))


def drawing_rows() -> list[Row]:
    easel, course = BIN / "easel", ROOT.parent / "shared/models/course"
    cube = inputs.cached(SCRATCH / "cube.obj", inputs.write_cube)
    raw_cube = partial(whole, BIN / "bench_raw", 1, 1, "instanced")
    rows = [Row("start: view one cube", partial(whole, easel, "view", cube, "--headless"), raw_cube, 1.3, 15)]
    if course.is_dir():
        view_course = partial(whole, easel, "view", course, "--headless")
        rows.append(Row("start: the course folder, layer 5", partial(view_course, "--layer", 5), raw_cube, 3.5, 11))
        rows.append(Row("start: the course folder", view_course, raw_cube, 5))
    cubes_memory = partial(peak_memory, BIN / "bench_cubes", "--headless")
    distinct = partial(cubes, "record", 10_000, "distinct", "idle", "--threads")
    return rows + [
        Row("frame: 10,000 cubes", partial(cubes, "total", 10_000), partial(raw_frames, 0, 10_000, "instanced"), 1.05),
        Row("frame: our CPU time", partial(cubes, "draw+record+submit", 10_000, "idle"),
            partial(raw_frames, 1, 10_000, "each"), 0.5, 5),
        Row("frame: recording on two threads", partial(distinct, 2), partial(distinct, 1), 0.67, 5),
        Row("ten times: cubes", partial(cubes, "total", 100_000), partial(cubes, "total", 10_000), 11, 3),
        Row("ten times: cubes, memory", partial(cubes_memory, 100_000), partial(cubes_memory, 10_000), 11, 1, "MiB"),
        Row("frame: debug against release", partial(profiled, "total", 20, BIN / "student"),
            partial(profiled, "total", 20, RELEASE / "bin/student"), 1.2, 5)]


def loading_rows() -> list[Row]:
    def both(measure: Callable[..., float], file: Callable[[], Path]) -> tuple[Measure, Measure]:
        return lambda: measure(BIN / "easel", "info", file()), lambda: measure(BIN / "bench_plain", file())

    def tenfold(name: str, file: Callable[[int], Path], size: int) -> list[Row]:
        return [Row(f"ten times: {name}", lambda: load_time(file(10 * size)), lambda: load_time(file(size)), 11, 3),
                Row(f"ten times: {name}, memory", lambda: peak_memory(BIN / "easel", "info", file(10 * size)),
                    lambda: peak_memory(BIN / "easel", "info", file(size)), 11, 1, "MiB")]

    def odd_obj(write: Callable[[Path, int], None], size: int) -> Path:
        return inputs.cached(SCRATCH / f"{write.__name__}-{size}.obj", lambda path: write(path, size))

    def folder(threads: int) -> float:
        return whole(BIN / "easel", "info", inputs.cached(SCRATCH / "forty", inputs.write_folder), "--threads", threads)

    million, nodes = 1_000_000, partial(glb, 12)
    return [Row("load: OBJ", *both(whole, partial(obj, million)), 0.33, 5),
            Row("load: OBJ, memory", *both(peak_memory, partial(obj, million)), 1, 1, "MiB"),
            Row("load: GLB", *both(whole, partial(glb, million)), 1.2),
            Row("load: 20,000 nodes", *both(whole, partial(nodes, 20_000)), 1.2),
            Row("load: 40 files on two threads", partial(folder, 2), partial(folder, 1), 0.6),
            *tenfold("OBJ", obj, million), *tenfold("GLB", glb, million), *tenfold("nodes", nodes, 20_000),
            *tenfold("groups", partial(odd_obj, inputs.write_groups), 20_000),
            *tenfold("corners of a face", partial(odd_obj, inputs.write_concave_face), 1000)]


def building_rows() -> list[Row]:
    return [Row("build: after an edit, debug", partial(rebuild, DEBUG), compile_glm_file, 1.3, 5),
            Row("build: after an edit, release", partial(rebuild, RELEASE), compile_glm_file, 1.3, 5),
            Row("build: the first", first_build, compile_glm_file, 60, 1)]


def sweeps() -> list[Row]:
    counts = [Row(f"sweep: {count:,} cubes", partial(cubes, "total", count), partial(raw_frames, 0, count, "instanced"),
                  None, 3) for count in (10, 100, 1000)]
    distinct = partial(cubes, "record", 10_000, "distinct", "idle", "--threads")
    most = max(4, os.cpu_count() or 1)
    return counts + [Row(f"sweep: record on {count} threads", partial(distinct, count), partial(distinct, 1), None, 1)
                     for count in (3, 4, 8, 16, 32) if count <= most]


def all_rows() -> list[Row]:
    SCRATCH.mkdir(parents=True, exist_ok=True)
    return drawing_rows() + loading_rows() + building_rows() + sweeps()
