find_package(GDAL REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(PNG REQUIRED)
pkg_check_modules(ZIP REQUIRED IMPORTED_TARGET libzip)
target_link_libraries(ridgeline_core PRIVATE GDAL::GDAL PNG::PNG PkgConfig::ZIP nlohmann_json::nlohmann_json)
target_sources(ridgeline_core PRIVATE
    io/archive.cpp
    io/check_ascii_grid.cpp
    io/class_file.cpp
    io/fill_voids.cpp
    io/gdal_scope.cpp
    io/mask_files.cpp
    io/paths.cpp
    io/photograph_file.cpp
    io/picture_file.cpp
    io/platform.cpp
    io/png.cpp
    io/raster_bytes.cpp
    io/raster_file.cpp
    io/raster_scale.cpp
    io/read_elevation.cpp
    io/replace_file.cpp
    io/sketch_file.cpp
    io/sketch_from_picture.cpp
    io/text.cpp
    io/views_file.cpp
    io/write_heightmap.cpp
    io/write_picture.cpp
)
