# shellcheck shell=bash disable=SC2034
# The system packages that Easel needs, by their Debian and Ubuntu names, and how to install them.

engine_packages=(
    g++ cmake ninja-build libvulkan-dev mesa-vulkan-drivers glslang-tools libglfw3-dev libglm-dev libtinyobjloader-dev
    libtinygltf-dev libstb-dev libfmt-dev libcli11-dev nlohmann-json3-dev glslang-dev spirv-tools pkg-config
    libimgui-dev libassimp-dev libdraco-dev libmeshoptimizer-dev libwebp-dev
)
app_packages=("${engine_packages[@]}" vulkan-validationlayers fonts-dejavu-core)
autograder_packages=(libarchive-dev bubblewrap util-linux)
instructor_packages=("${autograder_packages[@]}" libtomlplusplus-dev)
test_packages=(
    "${instructor_packages[@]}" libgtest-dev libgmock-dev python3 xvfb xdotool openbox x11-utils xclip libx11-dev
    chromium-common unzip dpkg-dev file make
)

say() { printf '%s\n' "$*" >&2; }

stop() {
    say "error: $*"
    exit 1
}

has() { command -v "$1" >/dev/null; }

# Where there is no apt, CMake is the one that can tell what is missing.
advise_without_apt() {
    if has cmake && [[ -f ${build:-}/build.ninja || -f ${build:-}/Makefile ]]; then return; fi
    say "This system has no apt, so nothing is installed for you. Easel needs a C++20 compiler, CMake 3.22, a Vulkan"
    say "driver, and these packages, under whatever names your package manager has for them:"
    say "  $*"
    has cmake || stop "cmake is not installed; install the packages above, and run this again"
}

# Ubuntu has no SwiftShader, and before 24.04 no toml++. All but the second driver's tests, and `pack`, work without.
is_beyond_reach() {
    [[ $1 == chromium-common || $1 == libtomlplusplus-dev ]] && grep -qsx 'ID=ubuntu\|ID_LIKE=.*ubuntu.*' /etc/os-release &&
        [[ $(LC_ALL=C apt-cache policy g++) == *"Candidate: "[0-9]* &&
            $(LC_ALL=C apt-cache policy "$1") != *"Candidate: "[0-9]* ]]
}

# install_missing PACKAGE...
install_missing() {
    if ! has apt-get || ! has dpkg-query; then
        advise_without_apt "$@"
        return
    fi
    local installed package missing=() as_root=(env)
    installed=$(dpkg-query --show --showformat='${db:Status-Status}:${Package}\n' "$@" 2>/dev/null || true)
    for package in "$@"; do
        if [[ $'\n'$installed$'\n' == *$'\n'"installed:$package"$'\n'* ]]; then continue; fi
        is_beyond_reach "$package" || missing+=("$package")
    done
    if [[ ${#missing[@]} == 0 ]]; then return; fi

    say "Installing: ${missing[*]}"
    has_installed=yes
    local by_hand="Ask an administrator to run: apt-get install ${missing[*]}"
    if [[ $(id -u) != 0 ]]; then
        has sudo || stop "you are not root, and there is no sudo. $by_hand"
        as_root=(sudo env)
    fi
    # One broken source of other software makes the update fail, though the install would work.
    "${as_root[@]}" apt-get update -qq >&2 || true
    local offered=()
    for package in "${missing[@]}"; do is_beyond_reach "$package" || offered+=("$package"); done
    "${as_root[@]}" DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${offered[@]}" >&2 ||
        stop "the packages could not be installed; the reason is above. $by_hand"
}
