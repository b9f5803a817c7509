#!/usr/bin/env bash
# Runs the document's tests, with their 200 random edits, under the address, undefined-behaviour and thread sanitizers.
# The first two also get the readers' tests, with their damaged files.
set -euo pipefail

cd "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/.."
export QT_QPA_PLATFORM=offscreen
export ASAN_OPTIONS=detect_leaks=0 # Qt and its plug-ins keep memory until the process ends
export TSAN_OPTIONS="halt_on_error=1 suppressions=$PWD/tests/sanitize/thread.supp"
for preset in ${1:-sanitize sanitize-threads}; do
    cmake --preset "$preset" --log-level=WARNING >/dev/null
    cmake --build "build-$preset" --target ui_tests
    tests='Worker*:History*:Document*:Synthesiser*'
    if [[ $preset == sanitize-threads ]]; then
        tests+=':-DocumentUndo.*' # these replace operator new, which this build cannot do
    fi
    # The thread sanitizer of GCC 12 needs the addresses that it expects.
    setarch -R "build-$preset/tests/bin/ui_tests" --gtest_filter="$tests"
    if [[ $preset == sanitize ]]; then
        cmake --build build-sanitize --target core_tests
        build-sanitize/tests/bin/core_tests --gtest_filter='ReadElevation*:TextGrids*:Meshes*:Places*:ProjectFile*:Png*:Windows*:DetailSynthesisers*:StageTable*:Reshade*'
    fi
done
