add_library(ridgeline_core STATIC)
add_library(Ridgeline::core ALIAS ridgeline_core)
target_include_directories(ridgeline_core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
                                                 $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/ridgeline>)
set_target_properties(ridgeline_core PROPERTIES EXPORT_NAME core)
target_compile_features(ridgeline_core PUBLIC cxx_std_20)

# Each layer may use those before it, never one after.
foreach(layer grid numerics analysis synthesis silhouette detail texture io project)
    include(${layer}/sources.cmake)
endforeach()
