target_sources(ridgeline_core PRIVATE
    analysis/drainage.cpp
    analysis/exemplar.cpp
    analysis/feature_graph.cpp
    analysis/features.cpp
    analysis/level_sheets.cpp
    analysis/octaves.cpp
    analysis/reshade.cpp
    analysis/shaded_relief.cpp
    analysis/terrain_maps.cpp
    analysis/triangulation.cpp
    analysis/typical_part.cpp
    analysis/unshade.cpp
)

# For showing a terrain in 3D.
target_sources(ridgeline_core PRIVATE
    analysis/grain.cpp
    analysis/portrayal.cpp
    analysis/sun_shadow.cpp
    analysis/surface_map.cpp
    analysis/tile_tree.cpp
)
