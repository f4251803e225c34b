#!/usr/bin/env bash
# Runs an autograder.zip as Gradescope would: as root, in /autograder, within 768 MB. It needs Linux with cgroups.
# Usage: bench/gradescope.sh AUTOGRADER.zip SUBMISSION_FOLDER
set -euo pipefail
[[ $# == 2 && $(id -u) == 0 ]] || { echo "usage, as root: $0 AUTOGRADER.zip SUBMISSION_FOLDER" >&2; exit 2; }
[[ ! -e /autograder ]] || { echo "/autograder exists already; move it away" >&2; exit 1; }

# A group below our own, so that whatever limits us still does.
if [[ -d /sys/fs/cgroup/memory ]]; then
    group=/sys/fs/cgroup/memory$(sed -n 's/^[0-9]*:memory://p' /proc/self/cgroup)/easel-$$
    limit=memory.limit_in_bytes
else
    group=/sys/fs/cgroup$(sed -n 's/^0:://p' /proc/self/cgroup)/easel-$$
    limit=memory.max
fi
mkdir /autograder
trap 'rm -rf /autograder; rmdir "$group"' EXIT
mkdir "$group"
echo $((768 << 20)) >"$group/$limit"

unzip -q "$1" -d /autograder/source
cp /autograder/source/run_autograder /autograder/
cp -r "$2" /autograder/submission
cd /autograder
for script in source/setup.sh run_autograder; do
    TIMEFORMAT="$script: %R s, of which %U s and %S s on a CPU"
    time (echo $BASHPID >"$group/cgroup.procs" && exec "./$script" >/dev/null)
done
cat results/results.json
