#!/usr/bin/env python3
"""Times Easel beside its baselines.

Usage: ./run bench [NAME_PART...]             measures the rows whose names have one of these, or all
       ./run bench --compare OLD.csv NEW.csv  shows how the ratios of two archives differ
"""
import csv
import html
import statistics
import subprocess
import sys
import time
from pathlib import Path

import rows

ARCHIVE = rows.ROOT / "bench/results"
Record = dict[str, str]


def spread(values: list[float]) -> float:
    """The median distance from the median, in per cent of it."""
    middle = statistics.median(values)
    return 100 * statistics.median(abs(value - middle) for value in values) / middle


def measure(row: rows.Row) -> Record:
    """The two take turns, so that both meet the same machine. A first turn only warms the caches."""
    turns = [(row.ours(), row.baseline()) for _ in range(row.runs + (row.runs > 1))][-row.runs:]
    ours, baseline = ([turn[side] for turn in turns] for side in (0, 1))
    return {"name": row.name, "unit": row.unit, "ours": f"{statistics.median(ours):.3f}",
            "ours_spread": f"{spread(ours):.1f}", "baseline": f"{statistics.median(baseline):.3f}",
            "baseline_spread": f"{spread(baseline):.1f}",
            "ratio": f"{statistics.median(ours) / statistics.median(baseline):.3f}", "limit": str(row.limit or "")}


def is_over(record: Record) -> bool:
    return bool(record["limit"]) and float(record["ratio"]) > float(record["limit"])


def show(record: Record) -> None:
    sides = "".join(f"{float(record[side]):10.2f} {record['unit']:3} ±{float(record[side + '_spread']):2.0f}%"
                    for side in ("ours", "baseline"))
    print(f"{record['name']:34}{sides}{float(record['ratio']):8.2f}{record['limit']:>7}"
          f"{'  OVER' if is_over(record) else ''}", flush=True)


def plot(records: list[Record]) -> str:
    """A bar for each ratio, as a share of its limit."""
    limited = [record for record in records if record["limit"]]
    height = 24 * len(limited) + 40
    parts = [f'<svg xmlns="http://www.w3.org/2000/svg" width="800" height="{height}" font-family="sans-serif" '
             f'font-size="13"><rect width="800" height="{height}" fill="white"/>']
    for index, record in enumerate(limited):
        top, width = 28 + 24 * index, min(440.0, 220 * float(record["ratio"]) / float(record["limit"]))
        parts.append(f'<text x="250" y="{top + 13}" text-anchor="end">{html.escape(record["name"])}</text>'
                     f'<rect x="260" y="{top}" width="{width:.0f}" height="18" '
                     f'fill="{"#c0392b" if is_over(record) else "#3a70be"}"/>'
                     f'<text x="{max(width, 220) + 266:.0f}" y="{top + 13}">{float(record["ratio"]):.2f}x</text>')
    return "".join(parts) + (f'<path d="M480 22V{height}" stroke="black"/>'
                             '<text x="480" y="16" text-anchor="middle">the limit</text></svg>\n')


def archive(records: list[Record]) -> Path:
    commit = subprocess.run(["git", "describe", "--always", "--dirty"], capture_output=True, text=True, cwd=rows.ROOT,
                            check=False).stdout.strip()
    ARCHIVE.mkdir(exist_ok=True)
    path = ARCHIVE / f"{commit or 'unknown'}-{time.strftime('%Y%m%d-%H%M%S')}.csv"
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(records[0]))
        writer.writeheader()
        writer.writerows(records)
    path.with_suffix(".svg").write_text(plot(records), encoding="utf-8")
    return path


def ratios_in(name: str) -> dict[str, float]:
    try:
        with open(name, encoding="utf-8-sig", newline="") as file:
            return {record["name"]: float(record["ratio"]) for record in csv.DictReader(file)}
    except (OSError, KeyError, TypeError, ValueError) as error:
        sys.exit(f"{name} is not an archive ({error}); name a CSV file from {ARCHIVE}")


def compare(old_name: str, new_name: str) -> None:
    old, new = ratios_in(old_name), ratios_in(new_name)
    print(f"{'ratio':34}{'old':>8}{'new':>8}{'change':>8}")
    for name in [name for name in new if name in old]:
        print(f"{name:34}{old[name]:8.2f}{new[name]:8.2f}{100 * (new[name] / old[name] - 1):+7.0f}%")


def main(words: list[str]) -> int:
    if len(words) == 3 and words[0] == "--compare":
        compare(words[1], words[2])
        return 0
    chosen = [row for row in rows.all_rows() if not words or any(word in row.name for word in words)]
    if not chosen:
        print(__doc__, file=sys.stderr)
        return 2
    rows.check_that_pictures_match()
    print(f"{'':34}{'ours':>10}{'baseline':>19}{'ratio':>17}{'limit':>7}")
    records = []
    for row in chosen:
        records.append(measure(row))
        show(records[-1])
    print(f"\nSaved {archive(records)}, and a plot beside it.")
    return 1 if any(map(is_over, records)) else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
