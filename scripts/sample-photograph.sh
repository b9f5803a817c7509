#!/usr/bin/env bash
# Remakes the built-in photograph from L7_ETMs.tif of Debian's r-cran-stars, whose path is the argument.
set -euo pipefail

gdal_translate -q -of PNG -ot Byte -b 3 -b 2 -b 1 -colorinterp red,green,blue --config GDAL_PAM_ENABLED NO \
    -scale_1 19 175 0 255 -scale_2 23 175 0 255 -scale_3 48 175 0 255 -exponent 0.68 \
    "$1" "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/../resources/photographs/olinda.png"
