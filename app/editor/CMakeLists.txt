find_package(Qt6 REQUIRED COMPONENTS Widgets)

add_executable(ridgeline WIN32 main.cpp pictures.cpp pictures.h)
target_link_libraries(ridgeline PRIVATE Ridgeline::ui)
target_compile_definitions(ridgeline PRIVATE RIDGELINE_VERSION="${PROJECT_VERSION}")
