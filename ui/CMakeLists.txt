find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets OpenGL Svg LinguistTools)

add_library(ridgeline_ui STATIC)
add_sources(ridgeline_ui RECURSE .)
precompile(ridgeline_ui <QObject> <QPainter> <QWidget>)
optimise_lightly(ridgeline_ui)
add_library(Ridgeline::ui ALIAS ridgeline_ui)
set_target_properties(ridgeline_ui PROPERTIES AUTOMOC ON)
# Nothing calls Qt's SVG module, but the icons need the plug-in that comes with it.
target_link_libraries(ridgeline_ui PUBLIC Ridgeline::core Qt6::Widgets Qt6::OpenGL PRIVATE Qt6::Svg)

# With EGL, `ridgeline --picture` needs no display.
find_package(OpenGL COMPONENTS EGL)
if(CMAKE_SYSTEM_NAME STREQUAL Linux AND TARGET OpenGL::EGL)
    target_link_libraries(ridgeline_ui PRIVATE OpenGL::EGL)
    set_source_files_properties(render/context.cpp PROPERTIES COMPILE_DEFINITIONS "RIDGELINE_EGL;EGL_NO_X11"
                                                              SKIP_PRECOMPILE_HEADERS ON)
endif()

file(GLOB embedded_files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/shaders/* ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(ridgeline_ui embedded PREFIX / BASE ${PROJECT_SOURCE_DIR}
                 FILES ${embedded_files} ${CMAKE_CURRENT_SOURCE_DIR}/appearance/theme.qss)

file(GLOB translations CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
qt_add_lrelease(ridgeline_ui TS_FILES ${translations} QM_FILES_OUTPUT_VARIABLE catalogues OPTIONS -silent)
qt_add_resources(ridgeline_ui translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${catalogues})
