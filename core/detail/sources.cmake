find_package(nanoflann REQUIRED)
target_link_libraries(ridgeline_core PRIVATE nanoflann::nanoflann)
target_sources(ridgeline_core PRIVATE
    detail/catalogue.cpp
    detail/chaikin.cpp
    detail/detail.cpp
    detail/detail_options.cpp
    detail/holds.cpp
    detail/patch.cpp
    detail/quilt.cpp
    detail/rivers.cpp
    detail/shape.cpp
)
