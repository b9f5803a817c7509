find_package(Boost 1.74 REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(nanoflann REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(FFTW REQUIRED IMPORTED_TARGET fftw3f)
target_link_libraries(ridgeline_core PRIVATE PkgConfig::FFTW
    $<BUILD_INTERFACE:Boost::headers> $<BUILD_INTERFACE:Eigen3::Eigen> $<BUILD_INTERFACE:nanoflann::nanoflann>)
target_sources(ridgeline_core PRIVATE
    numerics/correlation.cpp
    numerics/diffusion.cpp
    numerics/fftw.cpp
    numerics/kd_tree.cpp
    numerics/min_cut.cpp
    numerics/poisson.cpp
    numerics/principal_components.cpp
    numerics/thin_plate_spline.cpp
)
