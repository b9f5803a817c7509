target_sources(ridgeline_core PRIVATE
    project/colour_stage.cpp
    project/describe_project.cpp
    project/detail_stage.cpp
    project/edits.cpp
    project/export.cpp
    project/large_examples.cpp
    project/library_folders.cpp
    project/pending.cpp
    project/pipeline.cpp
    project/places.cpp
    project/project_file.cpp
    project/project_rasters.cpp
    project/read_project.cpp
    project/sample.cpp
    project/style_library.cpp
    project/viewpoints.cpp
    project/water_on.cpp
    project/world.cpp
)

# For painting a sketch.
target_sources(ridgeline_core PRIVATE
    project/brush.cpp
    project/map_aids.cpp
    project/sketch_change.cpp
    project/sketch_fit.cpp
    project/stroke_overlay.cpp
)
