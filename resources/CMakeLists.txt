# The programs look for these in share/ridgeline, beside their own bin folder.
# ship(FOLDER BASE FILE...) puts files, which are relative to BASE, under that folder of it.
function(ship folder base)
    foreach(file ${ARGN})
        cmake_path(SET place NORMALIZE share/ridgeline/${folder}/${file})
        configure_file(${base}/${file} ${PROJECT_BINARY_DIR}/${place} COPYONLY)
        cmake_path(GET place PARENT_PATH destination)
        install(FILES ${base}/${file} DESTINATION ${destination} COMPONENT programs)
    endforeach()
endfunction()

file(GLOB_RECURSE resources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} biomes/* photographs/* samples/* styles/*)
ship(. ${CMAKE_CURRENT_SOURCE_DIR} ${resources} places.json)

file(GLOB_RECURSE pages CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/docs/*)
ship(manual ${PROJECT_SOURCE_DIR} ${pages} README.md resources/samples/highlands.png)
