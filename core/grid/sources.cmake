find_package(hwy 1.0 REQUIRED)
find_package(TBB REQUIRED)
target_link_libraries(ridgeline_core PRIVATE hwy::hwy TBB::tbb)
target_sources(ridgeline_core PRIVATE
    grid/blur.cpp
    grid/colour.cpp
    grid/distance.cpp
    grid/lanczos.cpp
    grid/masks.cpp
    grid/noise.cpp
    grid/parallel.cpp
    grid/phrase.cpp
    grid/progress.cpp
    grid/resample.cpp
    grid/statistics.cpp
    grid/system.cpp
)

if(CMAKE_CXX_FLAGS MATCHES "-fsanitize=thread")
    target_sources(ridgeline_core PRIVATE ${PROJECT_SOURCE_DIR}/tests/sanitize/plain_threads.cpp)
else()
    target_sources(ridgeline_core PRIVATE grid/threads.cpp)
endif()
