#!/usr/bin/env bash
# A script written against the command line of Ridgeline 0.1: commands_0_1.sh RIDGELINE_CLI
# It is never edited: if it stops passing, a change has broken the scripts that others wrote against that release.
set -Eeuo pipefail
trap 'echo "line $LINENO failed" >&2' ERR

cli=$(realpath "$1")
here=$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
export RIDGELINE_STYLES=$work/library XDG_DATA_HOME=$work/data XDG_CACHE_HOME=$work/cache

run() { "$cli" "$@" >out.txt 2>errors.txt || { cat errors.txt >&2 && false; }; }
prints() { grep -q -e "$1" out.txt; }
wrote() { for file; do test -s "$file"; done; }
exits() {
    local status=0
    "$cli" "${@:2}" >/dev/null 2>&1 || status=$?
    test $status = "$1"
}

# Every flag is still there.
while read -r command flags; do
    run "$command" --help
    for flag in $flags; do
        grep -qE -e "$flag([^a-z-]|$)" out.txt || { echo "$command has lost $flag" >&2 && false; }
    done
done <"$here/flags_0_1.txt"

run --version
run simulate hills --size 128 --seed 2 -o hills.tif
run info hills.tif
prints '^width 128$'
prints '^cell_size 30$'
prints '^voids_filled 0$'
run info hills.tif --json --crop 0,0,64,32 --cell-size 10 --unit feet --flip
prints '"height": 32'
run preview hills.tif -o shaded.png
run convert hills.tif -o hills.r16 --size 65 --wrap
run info hills.r16 --raw-size 65 --raw-type uint16 --byte-order little --black-white 0,100
prints '^width 65$'
run convert hills.tif -o tile.png --preset unreal --tiles 2 --edges shared --maps normal,slope
wrote tile_x1_y1.png tile_normal_x0_y0.png tile.png.json
run convert hills.tif -o mesh.glb --mesh-error 5 --threads 1

run synth --sketch "$here/../../resources/samples/highlands.png" --invert --style hills.tif --relief 1.5 --size 96x64 \
    --seed 4 --patch-size 24 --keep-hollows --pin 40,30,500 --save-project work.ridge -o land.png
prints '^land.png: 96x64 cells of 30 m; black is .* m and white is .* m$'
run synth --sketch-from hills.tif --features ridges --style jacksboro --crop 0,0,200,200 --scale 0.8 --wrap \
    --stamp hills.tif --crop 0,0,32,32 --at 60,60 --turn 30 -o traced.tif
run synth --engine multiscale --sketch-from hills.tif --style hills.tif --colour shaded.png --variety 0.3 --jitter 0,0,0,0.4,1 \
    --guide-kind glued --magnify 2 --size 128 --window 0,0,64,64 -o window.tif
wrote window.tif window_colour.png
run synth --guide hills.tif --style hills.tif --size 64 --water shaded.png --invert-water --shore-play 2 -o guided.exr

run build work.ridge -o built.png
cmp built.png land.png
run build work.ridge --regenerate --world 192 --tiles 2 --tile 1,0 -o world.tif
wrote world_x1_y0.tif

echo '{"views": [{"eye": [1900, -200, 900], "heading": 0, "pitch": 0, "fov": 50, "image": [1920, 1080],
    "strokes": [[[700, 620], [960, 540], [1200, 620]]]}]}' >views.json
run silhouette hills.tif --views views.json --style jacksboro --no-completion --seed 2 -o skyline.tif
run detail hills.tif --style jacksboro --place 0,0,64,64,60,60,2,1 --levels 1 --replace 1 --strength 0.5 \
    --method wavelet --wrap --seed 2 -o fine.tif
prints '256x256 cells of 15 m'
run texture --image olinda --bands 1,2,3 --classes 3 --terrain hills.tif --rule 1,cliffs,0.2 --size 96x64 --weights \
    --save-labels --wrap --seed 2 -o colour.png
prints '^colour.png: 96x64 pixels$'
prints '^class 1: label .*, rule cliffs,0.2$'
wrote colour_class3.png colour_labels.png colour_image_labels.png
run texture --image olinda --image-labels colour_image_labels.png --labels colour_labels.png -o again.png
run preview hills.tif --colour again.png -o dressed.png

# A heightmap may be replaced by its own edited version.
cp hills.tif own.tif
run synth --base own.tif --style own.tif --pin 60,60,400 -o own.tif
run silhouette own.tif --views views.json -o own.tif
run detail own.tif --style own.tif --levels 1 -o own.tif
run convert own.tif --size 100 -o own.tif

run styles --add hills.tif --title 'My Hills' --credit Us
run styles
prints $'^my-hills\tMy Hills\tUs$'
prints '^jacksboro'
prints '^alpine'
prints '^canyon'
run styles --remove my-hills
run fetch --list
prints $'\t'
run sample -o sample.ridge
wrote sample.ridge

exits 1 info missing.tif
exits 2 synth --style jacksboro --size 1 -o never.tif
exits 2 nonsense
