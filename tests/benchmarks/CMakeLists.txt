find_package(benchmark QUIET)
if(benchmark_FOUND)
    add_executable(benchmarks EXCLUDE_FROM_ALL baseline.cpp detail_benchmark.cpp edit_benchmark.cpp
                   large_benchmark.cpp main.cpp multiscale_benchmark.cpp scaling_benchmark.cpp skyline_benchmark.cpp
                   synthesis_benchmark.cpp texture_benchmark.cpp)
    target_link_libraries(benchmarks PRIVATE ridgeline_test_support Eigen3::Eigen hwy::hwy benchmark::benchmark)
    add_dependencies(benchmarks ridgeline-cli)
    if(RIDGELINE_EDITOR)
        find_package(Qt6 REQUIRED COMPONENTS Widgets)
        target_sources(benchmarks PRIVATE window_benchmark.cpp)
        target_link_libraries(benchmarks PRIVATE Ridgeline::ui)
    endif()
endif()
