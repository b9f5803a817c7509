# The programs look for these in share/ridgeline, beside their own bin folder.
file(GLOB_RECURSE resources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} photographs/* samples/* styles/*)
foreach(resource ${resources} places.json)
    configure_file(${resource} ${PROJECT_BINARY_DIR}/share/ridgeline/${resource} COPYONLY)
endforeach()
