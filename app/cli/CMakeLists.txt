find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(Threads REQUIRED)

add_executable(ridgeline-cli)
add_sources(ridgeline-cli .)
optimise_lightly(ridgeline-cli)
# CLI11 takes longer to compile than all the commands together.
set_source_files_properties(grammar.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_link_libraries(ridgeline-cli PRIVATE Ridgeline::core CLI11::CLI11 nlohmann_json::nlohmann_json Threads::Threads)
target_compile_definitions(ridgeline-cli PRIVATE RIDGELINE_VERSION="${PROJECT_VERSION}")
