cmake_minimum_required(VERSION 3.25)
project(Ridgeline VERSION 0.1.0 DESCRIPTION "Make terrain by drawing it" LANGUAGES CXX)

option(RIDGELINE_EDITOR "Build the Qt editor" ON)
option(RIDGELINE_TESTS "Build the tests and benchmarks" OFF)
option(RIDGELINE_UNITY "Compile each folder as one unit, with precompiled headers" ON)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    # ccache passes over whatever uses a precompiled header, unless it is told not to mind these two.
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_SLOPPINESS=pch_defines,time_macros ${CCACHE})
endif()

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wold-style-cast -Wnon-virtual-dtor -Woverloaded-virtual
                        -Wfloat-conversion -Wimplicit-fallthrough -Wformat=2 -Wno-missing-field-initializers)
    # Without errno and traps, loops with sqrt, min and max vectorise. Neither flag changes a result.
    # Fused multiply-add would: it rounds differently from one processor to the next.
    add_compile_options(-fno-math-errno -fno-trapping-math -ffp-contract=off)
endif()

include(GNUInstallDirs)
include(cmake/sources.cmake)
add_subdirectory(core)
add_subdirectory(resources)
if(RIDGELINE_EDITOR)
    add_subdirectory(ui)
endif()
add_subdirectory(app)
add_subdirectory(packaging)
if(RIDGELINE_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
