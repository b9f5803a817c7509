find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(Threads REQUIRED)

add_executable(ridgeline-cli
    arguments.cpp
    build.cpp
    console.cpp
    convert.cpp
    detail.cpp
    files.cpp
    grammar.cpp
    info.cpp
    library_grammar.cpp
    main.cpp
    preview.cpp
    sample.cpp
    silhouette.cpp
    styles.cpp
    synth.cpp
    synth_grammar.cpp
    texture.cpp
    values.cpp
)
target_link_libraries(ridgeline-cli PRIVATE Ridgeline::core CLI11::CLI11 nlohmann_json::nlohmann_json Threads::Threads)
target_compile_definitions(ridgeline-cli PRIVATE RIDGELINE_VERSION="${PROJECT_VERSION}")
