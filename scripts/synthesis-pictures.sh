#!/usr/bin/env bash
# Remakes the pictures of docs/synthesis.md and docs/multiscale.md, and the relief map.
# The programs must be built, as after ./run.
set -euo pipefail

cd "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/.."
source scripts/packages.sh
install_missing imagemagick
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT

# shade TERRAIN PICTURE
shade() {
    build/bin/ridgeline-cli preview "$1" -o "$scratch/shaded.png"
    convert "$scratch/shaded.png" -resize 1024x1024^ -gravity center -extent 1024x1024 -quality 82 "docs/images/$2"
}

build/bin/ridgeline-cli synth --sketch resources/samples/highlands.png --style jacksboro -o "$scratch/terrain.tif"
shade "$scratch/terrain.tif" terrain.jpg
build/bin/ridgeline-cli synth --sketch resources/samples/highlands.png --style jacksboro --engine multiscale \
    -o "$scratch/terrain.tif"
shade "$scratch/terrain.tif" multiscale.jpg
shade resources/styles/jacksboro.tif style.jpg
build/bin/ridgeline-cli sample -o "$scratch/sample.ridge"
build/bin/ridgeline-cli preview "$scratch/sample.ridge" --finished -o "$scratch/map.png"
convert "$scratch/map.png" -resize 1100x -quality 82 docs/images/relief-map.jpg
