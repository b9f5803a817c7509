find_package(Qt6 REQUIRED COMPONENTS Test)

add_executable(ui_tests)
add_sources(ui_tests .)
set_source_files_properties(allocation_watch.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
optimise_lightly(ui_tests)
target_link_libraries(ui_tests PRIVATE Ridgeline::ui ridgeline_test_support Qt6::Test)
target_compile_definitions(ui_tests PRIVATE RIDGELINE_EDITOR_PROGRAM="$<TARGET_FILE:ridgeline>")
add_dependencies(ui_tests ridgeline)

add_executable(editor_pictures pictures/main.cpp pictures/scenery.cpp pictures/scenery.h)
target_link_libraries(editor_pictures PRIVATE Ridgeline::ui ridgeline_test_support)

# CTest asks the program for its suites, so a new one needs no line here.
find_program(XVFB_RUN xvfb-run)
file(GENERATE OUTPUT suites.cmake CONTENT "
set(program [[$<TARGET_FILE:ui_tests>]])
set(xvfb_run [[${XVFB_RUN}]])
include([[${CMAKE_CURRENT_SOURCE_DIR}/add_suites.cmake]])")
set_property(DIRECTORY PROPERTY TEST_INCLUDE_FILES ${CMAKE_CURRENT_BINARY_DIR}/suites.cmake)
