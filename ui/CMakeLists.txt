find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets OpenGL Svg LinguistTools)

add_library(ridgeline_ui STATIC
    canvas/canvas.cpp
    canvas/easel.cpp
    canvas/map_captions.cpp
    canvas/map_markers.cpp
    canvas/map_painter.cpp
    canvas/map_view.cpp
    colour/class_list.cpp
    colour/colour_commands.cpp
    colour/colour_stage.cpp
    colour/photograph_canvas.cpp
    detail/detail_stage.cpp
    detail/patch_tool.cpp
    dialogs/manual_window.cpp
    dialogs/part_dialog.cpp
    dialogs/prompts.cpp
    dialogs/trace_dialog.cpp
    document/autosave.cpp
    document/document.cpp
    document/history.cpp
    document/preview.cpp
    document/relief_image.cpp
    document/synthesiser.cpp
    document/worker.cpp
    export/export_commands.cpp
    export/export_dialog.cpp
    file_commands.cpp
    help_menu.cpp
    import_commands.cpp
    language.cpp
    library/corrections.cpp
    library/import_dialog.cpp
    library/library_dialog.cpp
    library/place_dialog.cpp
    main_window.cpp
    menus.cpp
    panels/control_panels.cpp
    panels/fields.cpp
    panels/job_indicator.cpp
    panels/layout_stage.cpp
    panels/look_panel.cpp
    panels/multiscale_panel.cpp
    panels/notice_bar.cpp
    panels/part_chooser.cpp
    panels/part_picker.cpp
    panels/section.cpp
    panels/style_panel.cpp
    panels/terrain_panel.cpp
    skyline/skyline_edits.cpp
    skyline/skyline_stage.cpp
    skyline/skyline_tool.cpp
    skyline/stand_tool.cpp
    skyline/view_list.cpp
    theme.cpp
    tools/brush_tool.cpp
    tools/pin_tool.cpp
    tools/stamp_tool.cpp
    tools/toolbox.cpp
    viewport/camera.cpp
    viewport/orbit.cpp
    viewport/render_thread.cpp
    viewport/renderer.cpp
    viewport/scene.cpp
    viewport/terrain_textures.cpp
    viewport/viewport.cpp
    viewport/walk.cpp
    document/selection.h
    tools/tool.h
)
add_library(Ridgeline::ui ALIAS ridgeline_ui)
set_target_properties(ridgeline_ui PROPERTIES AUTOMOC ON)
# Nothing calls Qt's SVG module, but the icons need the plug-in that comes with it.
target_link_libraries(ridgeline_ui PUBLIC Ridgeline::core Qt6::Widgets Qt6::OpenGL PRIVATE Qt6::Svg)

file(GLOB embedded_files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/shaders/* ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(ridgeline_ui embedded PREFIX / BASE ${PROJECT_SOURCE_DIR}
                 FILES ${embedded_files} ${CMAKE_CURRENT_SOURCE_DIR}/theme.qss)

file(GLOB translations CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
qt_add_lrelease(ridgeline_ui TS_FILES ${translations} QM_FILES_OUTPUT_VARIABLE catalogues OPTIONS -silent)
qt_add_resources(ridgeline_ui translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${catalogues})
