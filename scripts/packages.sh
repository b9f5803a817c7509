# shellcheck shell=bash disable=SC2034
# The Debian 12 packages that Ridgeline needs, and a function to install them. Sourced by ./run and .ci/run.

build_packages=(
    g++ cmake ninja-build pkgconf
    libboost-dev libcli11-dev libcurl4-openssl-dev libeigen3-dev libfftw3-dev libgdal-dev libhwy-dev libnanoflann-dev
    libopenexr-dev libpng-dev librsvg2-dev libtbb-dev libtinygltf-dev libxxhash-dev libzip-dev nlohmann-json3-dev
    zlib1g-dev
    qt6-base-dev qt6-svg-dev libqt6opengl6-dev libegl-dev libgl-dev qt6-l10n-tools qt6-tools-dev
)
# The editor loads these as it starts: Qt's X11 plug-in, Mesa's OpenGL, fonts and Qt's own translations.
window_packages=(qt6-qpa-plugins libgl1 libglx-mesa0 libegl-mesa0 libgl1-mesa-dri fonts-dejavu-core fonts-wqy-microhei
    qt6-translations-l10n)
test_packages=(libgtest-dev libgmock-dev locales parallel xvfb xauth)
# The tests of the importers run these, and are skipped without them.
engine_packages=(blender python3-numpy godot3 mono-mcs)
benchmark_packages=(libbenchmark-dev gdal-bin gmic time)
packaging_packages=(dpkg-dev file)
ci_packages=(ccache clang-format clang-tidy git python3)

# Installs those of the named packages that are missing.
install_missing() {
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian, so nothing is installed for you. You need the equivalents of: $*" >&2
        return
    fi
    local package missing=() as_root=()
    for package in "$@"; do
        if [[ $(dpkg-query --show --showformat='${db:Status-Abbrev}' "$package" 2>/dev/null) != *[ih]i* ]]; then
            missing+=("$package")
        fi
    done
    ((${#missing[@]})) || return 0

    echo "Installing missing packages: ${missing[*]}" >&2
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "That needs root, and there is no sudo. As root, run: apt-get install ${missing[*]}" >&2
            return 1
        fi
        as_root=(sudo)
    fi
    # One unreachable source fails the update, though the packages may well come from another.
    "${as_root[@]}" apt-get update -qq || true
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -q --no-install-recommends "${missing[@]}"
}
