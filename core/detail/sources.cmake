target_sources(ridgeline_core PRIVATE
    detail/catalogue.cpp
    detail/chaikin.cpp
    detail/detail.cpp
    detail/detail_options.cpp
    detail/detailer.cpp
    detail/holds.cpp
    detail/patch.cpp
    detail/quilt.cpp
    detail/refiner.cpp
    detail/rivers.cpp
    detail/shape.cpp
)
