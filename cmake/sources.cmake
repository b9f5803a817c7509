# add_sources(TARGET [RECURSE] FOLDER...) gives a target the sources and headers of some folders.
# Each folder is compiled as one unit, so that its headers are parsed once. The names that a file keeps to itself must
# therefore differ from those of the other files in its folder.
function(add_sources target)
    cmake_parse_arguments(PARSE_ARGV 1 arg RECURSE "" "")
    set(glob GLOB)
    if(arg_RECURSE)
        set(glob GLOB_RECURSE)
    endif()
    foreach(folder ${arg_UNPARSED_ARGUMENTS})
        file(${glob} files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${folder}/*.cpp ${folder}/*.h)
        target_sources(${target} PRIVATE ${files})
        foreach(file ${files})
            cmake_path(GET file PARENT_PATH parent)
            string(MAKE_C_IDENTIFIER "in/${parent}" group)
            set_source_files_properties(${file} PROPERTIES UNITY_GROUP ${group})
        endforeach()
    endforeach()
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${RIDGELINE_UNITY} UNITY_BUILD_MODE GROUP)
endfunction()

# precompile(TARGET [HEADER...]) parses the usual standard headers, and these others, once for all of a target's units.
function(precompile target)
    if(RIDGELINE_UNITY)
        target_precompile_headers(${target} PRIVATE <algorithm> <array> <cmath> <filesystem> <functional> <map> <memory>
                                  <numbers> <optional> <set> <span> <stop_token> <string> <vector> ${ARGN})
    endif()
endfunction()

# optimise_lightly(TARGET...) is for code with no hot loop, which then compiles in about half the time.
function(optimise_lightly)
    foreach(target ${ARGN})
        target_compile_options(${target} PRIVATE $<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU,Clang>>:-O1>)
    endforeach()
endfunction()
