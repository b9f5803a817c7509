# CTest runs this to make a test of each suite in `program`.

# add_window_test(NAME FILTER [VARIABLE=VALUE...])
# Each run gets a screen of its own where Xvfb is installed, so that no window appears on anyone's desktop.
function(add_window_test name filter)
    set(environment ${ARGN})
    set(launcher)
    if(xvfb_run)
        set(launcher ${xvfb_run} --auto-servernum "--server-args=-screen 0 2800x1600x24 -noreset")
        list(APPEND environment QT_QPA_PLATFORM=xcb)
    endif()
    add_test(Window.${name} ${launcher} ${program} --gtest_filter=${filter})
    # Two xvfb-runs that start together may pick the same display.
    set_tests_properties(Window.${name} PROPERTIES ENVIRONMENT "${environment}" RESOURCE_LOCK xvfb TIMEOUT 600)
endfunction()

execute_process(COMMAND env QT_QPA_PLATFORM=offscreen ${program} --gtest_list_tests OUTPUT_VARIABLE listing)
string(REGEX MATCHALL "\n[A-Za-z0-9_/]+\\." suites "\n${listing}")
if(NOT suites)
    add_test(Window.SuitesCouldNotBeListed false)
endif()
foreach(suite ${suites})
    string(REGEX REPLACE "[\n.]" "" suite "${suite}")
    set(environment)
    if(suite STREQUAL StartUp)
        set(environment DBUS_SESSION_BUS_ADDRESS=autolaunch:)
    endif()
    add_window_test(${suite} ${suite}.* ${environment})
endforeach()

# Some tests run again on other kinds of screen.
set(scaled CanvasTest.*Pointer*:ControlTest.*Handles*:PanelTest.*Laptop*:SkylineTest.*Rendered*:ViewportTest.*Pixel*)
add_window_test(At150Percent ${scaled} QT_SCALE_FACTOR=1.5)
add_window_test(At200Percent ${scaled} QT_SCALE_FACTOR=2)
if(xvfb_run)
    add_window_test(WithOldOpenGl WithoutOpenGl* RIDGELINE_TEST_NO_OPENGL=1 MESA_GL_VERSION_OVERRIDE=2.1)
    add_window_test(WithNoOpenGl WithoutOpenGl* RIDGELINE_TEST_NO_OPENGL=1 QT_XCB_GL_INTEGRATION=none)
endif()
