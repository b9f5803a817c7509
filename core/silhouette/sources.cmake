target_sources(ridgeline_core PRIVATE
    silhouette/assignment.cpp
    silhouette/candidates.cpp
    silhouette/ceiling.cpp
    silhouette/crest.cpp
    silhouette/deform.cpp
    silhouette/fit.cpp
    silhouette/hillsides.cpp
    silhouette/measure.cpp
    silhouette/order.cpp
    silhouette/outlook.cpp
    silhouette/panorama.cpp
    silhouette/placement.cpp
    silhouette/plan.cpp
    silhouette/profile.cpp
    silhouette/skylines.cpp
    silhouette/view.cpp
)
