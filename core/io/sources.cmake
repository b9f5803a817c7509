find_package(CURL REQUIRED)
find_package(GDAL REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(OpenEXR 3 REQUIRED)
find_package(PNG REQUIRED)
find_package(ZLIB REQUIRED)
pkg_check_modules(TINYGLTF REQUIRED IMPORTED_TARGET tinygltf)
pkg_check_modules(ZIP REQUIRED IMPORTED_TARGET libzip)
target_link_libraries(ridgeline_core PRIVATE CURL::libcurl GDAL::GDAL $<BUILD_INTERFACE:nlohmann_json::nlohmann_json> OpenEXR::OpenEXR
    PNG::PNG PkgConfig::TINYGLTF PkgConfig::ZIP ZLIB::ZLIB)
set_source_files_properties(io/export/ground.cpp PROPERTIES COMPILE_DEFINITIONS RIDGELINE_VERSION="${PROJECT_VERSION}")
target_sources(ridgeline_core PRIVATE
    io/archive.cpp
    io/class_file.cpp
    io/colour_code.cpp
    io/download.cpp
    io/elevation/ascii_grid.cpp
    io/elevation/exr_source.cpp
    io/elevation/fields.cpp
    io/elevation/gather.cpp
    io/elevation/gdal_source.cpp
    io/elevation/levels.cpp
    io/elevation/mosaic.cpp
    io/elevation/open.cpp
    io/elevation/raw.cpp
    io/elevation/table.cpp
    io/entry.cpp
    io/export/gltf.cpp
    io/export/ground.cpp
    io/export/levels.cpp
    io/export/maps.cpp
    io/export/mesh.cpp
    io/export/plan.cpp
    io/export/presets.cpp
    io/export/receipt.cpp
    io/export/settings.cpp
    io/export_terrain.cpp
    io/exr.cpp
    io/fetch.cpp
    io/fill_voids.cpp
    io/gdal_scope.cpp
    io/mask_files.cpp
    io/parse_site.cpp
    io/paths.cpp
    io/photograph_file.cpp
    io/picture_file.cpp
    io/platform.cpp
    io/png.cpp
    io/png_pixels.cpp
    io/raster_bytes.cpp
    io/raster_file.cpp
    io/raster_scale.cpp
    io/read_elevation.cpp
    io/replace_file.cpp
    io/sidecar.cpp
    io/sketch_file.cpp
    io/sketch_from_picture.cpp
    io/text.cpp
    io/text_lines.cpp
    io/tile_store.cpp
    io/views_file.cpp
    io/write_heightmap.cpp
    io/write_picture.cpp
)
