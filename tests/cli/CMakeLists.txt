find_package(nlohmann_json REQUIRED)

add_executable(cli_tests)
add_sources(cli_tests .)
optimise_lightly(cli_tests)
target_link_libraries(cli_tests PRIVATE ridgeline_test_support nlohmann_json::nlohmann_json GTest::gtest_main)
add_dependencies(cli_tests ridgeline-cli)
gtest_discover_tests(cli_tests DISCOVERY_MODE PRE_TEST)
