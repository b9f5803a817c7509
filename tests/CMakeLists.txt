find_package(GTest REQUIRED)
include(GoogleTest)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)

add_library(ridgeline_test_support STATIC)
add_sources(ridgeline_test_support support)
target_link_libraries(ridgeline_test_support PUBLIC Ridgeline::core GTest::gtest GTest::gmock)

add_executable(core_tests)
add_sources(core_tests RECURSE core)
precompile(core_tests <gmock/gmock.h>)
optimise_lightly(core_tests)
find_package(Eigen3 REQUIRED NO_MODULE)
find_package(hwy REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(OpenEXR 3 REQUIRED)
target_link_libraries(core_tests PRIVATE ridgeline_test_support Eigen3::Eigen hwy::hwy nlohmann_json::nlohmann_json
    OpenEXR::OpenEXR GTest::gtest_main)
target_compile_definitions(core_tests PRIVATE RIDGELINE_SAVED_PROJECTS="${CMAKE_CURRENT_SOURCE_DIR}/core/project/saved")
gtest_discover_tests(core_tests DISCOVERY_MODE PRE_TEST NO_PRETTY_VALUES)

find_package(GDAL REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(FFTW REQUIRED IMPORTED_TARGET fftw3f)
target_link_libraries(ridgeline_test_support PUBLIC GDAL::GDAL PRIVATE PkgConfig::FFTW)

# Built here too, so that they are checked like all other code.
add_library(plain_threads OBJECT sanitize/plain_threads.cpp)
target_link_libraries(plain_threads PRIVATE Ridgeline::core)
add_library(heightmap_example OBJECT ${PROJECT_SOURCE_DIR}/examples/heightmap/main.cpp)
target_link_libraries(heightmap_example PRIVATE Ridgeline::core)

add_test(NAME Install COMMAND ${CMAKE_COMMAND} -DBUILD=${PROJECT_BINARY_DIR} -DSOURCE=${PROJECT_SOURCE_DIR}
         -DWORK=${CMAKE_CURRENT_BINARY_DIR}/install/away -DVERSION=${PROJECT_VERSION} -DGENERATOR=${CMAKE_GENERATOR}
         -DFLAGS=${CMAKE_CXX_FLAGS} -P ${CMAKE_CURRENT_SOURCE_DIR}/install/install_test.cmake)

add_subdirectory(benchmarks)
add_subdirectory(cli)
add_subdirectory(engines)
add_subdirectory(released)
if(RIDGELINE_EDITOR)
    add_subdirectory(ui)
endif()
