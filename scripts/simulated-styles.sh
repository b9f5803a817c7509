#!/usr/bin/env bash
# Remakes the simulated styles of resources/styles. The programs must be built, as after ./run.
set -euo pipefail

cd "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/.."
for landform in alpine canyon hills glacial volcanic desert; do
    build/bin/ridgeline-cli simulate "$landform" -o "resources/styles/$landform.png"
done
