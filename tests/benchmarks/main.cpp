#include "core/grid/system.h"

#include <benchmark/benchmark.h>

int main(int argc, char** argv)
{
    ridgeline::keepFreedMemory(); // as both programs do
    benchmark::Initialize(&argc, argv);
    if (benchmark::ReportUnrecognizedArguments(argc, argv))
        return 2;
    benchmark::RunSpecifiedBenchmarks();
}
