# Ridgeline::core is a static library, so whatever links it must link what it uses.
include(CMakeFindDependencyMacro)
foreach(package CURL GDAL hwy OpenEXR PkgConfig PNG TBB ZLIB)
    find_dependency(${package})
endforeach()
pkg_check_modules(FFTW REQUIRED QUIET IMPORTED_TARGET fftw3f)
pkg_check_modules(TINYGLTF REQUIRED QUIET IMPORTED_TARGET tinygltf)
pkg_check_modules(ZIP REQUIRED QUIET IMPORTED_TARGET libzip)
include(${CMAKE_CURRENT_LIST_DIR}/RidgelineTargets.cmake)
