#!/usr/bin/env bash
# Remakes the pictures of the editor in docs/images, or the sets that are named.
# The build must include the tests, as after ./run test.
set -euo pipefail

root=$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/..
cmake --build "$root/build" --target editor_pictures
cd "$root/docs/images"
RIDGELINE_STYLES=/studio/styles QT_QPA_PLATFORM=xcb QT_SCALE_FACTOR=1.5 xvfb-run --auto-servernum --server-args='-screen 0 4800x2400x24' \
    "$root/build/tests/bin/editor_pictures" "$@"
