# What was written against a release, or saved by one. These files are never edited; each release adds its own.
add_executable(library_0_1 library_0_1.cpp)
target_link_libraries(library_0_1 PRIVATE Ridgeline::core)
add_test(NAME Released.Library_0_1 COMMAND library_0_1 ${CMAKE_CURRENT_BINARY_DIR}/files
         ${CMAKE_CURRENT_SOURCE_DIR}/project_0_1.ridge)
add_test(NAME Released.Commands_0_1 COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/commands_0_1.sh $<TARGET_FILE:ridgeline-cli>)
