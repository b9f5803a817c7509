find_package(Qt6 REQUIRED COMPONENTS Test)

file(GLOB ui_test_sources CONFIGURE_DEPENDS *.cpp)
add_executable(ui_tests ${ui_test_sources})
target_link_libraries(ui_tests PRIVATE Ridgeline::ui ridgeline_test_support Qt6::Test)

add_executable(editor_pictures pictures/main.cpp)
target_link_libraries(editor_pictures PRIVATE Ridgeline::ui)

# Each run gets a screen of its own where Xvfb is installed, so that no window appears on anyone's desktop.
find_program(XVFB_RUN xvfb-run)

# add_window_test(NAME FILTER [VARIABLE=VALUE...])
function(add_window_test name filter)
    set(environment ${ARGN})
    set(launcher)
    if(XVFB_RUN)
        set(launcher ${XVFB_RUN} --auto-servernum "--server-args=-screen 0 2800x1600x24 -noreset")
        list(APPEND environment QT_QPA_PLATFORM=xcb)
    endif()
    add_test(NAME Window.${name} COMMAND ${launcher} $<TARGET_FILE:ui_tests> --gtest_filter=${filter})
    # Two xvfb-runs that start together may pick the same display.
    set_tests_properties(Window.${name} PROPERTIES ENVIRONMENT "${environment}" RESOURCE_LOCK xvfb TIMEOUT 600)
endfunction()

add_window_test(StartUp StartUp* DBUS_SESSION_BUS_ADDRESS=autolaunch:)
add_window_test(Document Worker*:History*:Document*:Synthesiser*)
add_window_test(Editing CanvasTest*:PanelTest*:FileTest*:ProjectTest*)
add_window_test(Controls ControlTest*)
add_window_test(Multiscale MultiscaleTest*)
add_window_test(Skylines SkylineTest*)
add_window_test(Detail DetailTest*)
add_window_test(Viewport ViewportTest*:RendererTest*)
add_window_test(At150Percent CanvasTest.*Pointer*:ControlTest.*Handles*:PanelTest.*Laptop*:SkylineTest.*Rendered*:ViewportTest.*Pixel* QT_SCALE_FACTOR=1.5)
add_window_test(At200Percent CanvasTest.*Pointer*:ControlTest.*Handles*:PanelTest.*Laptop*:SkylineTest.*Rendered*:ViewportTest.*Pixel* QT_SCALE_FACTOR=2)
if(XVFB_RUN)
    add_window_test(WithOldOpenGl WithoutOpenGl* RIDGELINE_TEST_NO_OPENGL=1 MESA_GL_VERSION_OVERRIDE=2.1)
    add_window_test(WithNoOpenGl WithoutOpenGl* RIDGELINE_TEST_NO_OPENGL=1 QT_XCB_GL_INTEGRATION=none)
endif()
