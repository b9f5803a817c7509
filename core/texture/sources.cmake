target_sources(ridgeline_core PRIVATE
    texture/analogy.cpp
    texture/class_maps.cpp
    texture/guides.cpp
    texture/learning.cpp
    texture/plan.cpp
    texture/relief.cpp
    texture/rules.cpp
    texture/segment.cpp
    texture/sheet.cpp
    texture/texels.cpp
    texture/texture.cpp
)
