add_library(ridgeline_core STATIC)
add_library(Ridgeline::core ALIAS ridgeline_core)
target_include_directories(ridgeline_core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
                                                 $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/ridgeline>)
set_target_properties(ridgeline_core PROPERTIES EXPORT_NAME core)
target_compile_features(ridgeline_core PUBLIC cxx_std_20)

# Each layer may use those before it, never one after.
set(layers grid types numerics analysis rivers graphics synthesis skyline silhouette detail texture earthworks surface scenery drawings io project)
add_sources(ridgeline_core RECURSE ${layers})
precompile(ridgeline_core)
# Highway includes each of these again for every instruction set.
set_source_files_properties(grid/lanczos.cpp synthesis/multiscale/projection.cpp detail/erosion/stencils.cpp
                            PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_compile_definitions(ridgeline_core PRIVATE RIDGELINE_VERSION="${PROJECT_VERSION}")
if(CMAKE_CXX_FLAGS MATCHES "-fsanitize=thread")
    set_source_files_properties(grid/threads.cpp PROPERTIES HEADER_FILE_ONLY ON)
    target_sources(ridgeline_core PRIVATE ${PROJECT_SOURCE_DIR}/tests/sanitize/plain_threads.cpp)
endif()

# The importers' scripts are compiled in, each under its file's name, so that the library needs no files to export.
file(GLOB importers CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/importers/*.*)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${importers})
foreach(file ${importers})
    cmake_path(GET file STEM name)
    file(READ ${file} text)
    string(APPEND scripts "constexpr const char* ${name} = R\"script(${text})script\";\n")
endforeach()
file(CONFIGURE OUTPUT generated/importer_scripts.h CONTENT "#pragma once\nnamespace importer_scripts {\n@scripts@}\n" @ONLY)
target_include_directories(ridgeline_core SYSTEM PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)

find_package(Boost 1.74 REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(hwy 1.0 REQUIRED)
find_package(OpenEXR 3 REQUIRED)
foreach(package CURL GDAL nanoflann nlohmann_json PkgConfig PNG TBB ZLIB)
    find_package(${package} REQUIRED)
endforeach()
pkg_check_modules(FFTW REQUIRED IMPORTED_TARGET fftw3f)
pkg_check_modules(RSVG REQUIRED librsvg-2.0>=2.52) # for its headers: it is loaded when an SVG file is read
pkg_check_modules(TINYGLTF REQUIRED IMPORTED_TARGET tinygltf)
pkg_check_modules(XXHASH REQUIRED libxxhash>=0.8)
pkg_check_modules(ZIP REQUIRED IMPORTED_TARGET libzip)
target_link_libraries(ridgeline_core PRIVATE
    CURL::libcurl GDAL::GDAL hwy::hwy OpenEXR::OpenEXR PkgConfig::FFTW PkgConfig::TINYGLTF PkgConfig::ZIP PNG::PNG TBB::tbb
    ZLIB::ZLIB ${CMAKE_DL_LIBS})
# These are used as headers alone, and by no public header, so a program that links the library does not need them.
target_link_libraries(ridgeline_core PRIVATE
    "$<BUILD_INTERFACE:Boost::headers;Eigen3::Eigen;nanoflann::nanoflann;nlohmann_json::nlohmann_json>")
target_include_directories(ridgeline_core SYSTEM PRIVATE ${XXHASH_INCLUDE_DIRS} ${RSVG_INCLUDE_DIRS})
