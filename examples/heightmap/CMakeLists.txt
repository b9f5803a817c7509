cmake_minimum_required(VERSION 3.25)
project(Heightmap LANGUAGES CXX)

find_package(Ridgeline 0.1 REQUIRED)
add_executable(heightmap main.cpp)
target_link_libraries(heightmap PRIVATE Ridgeline::core)
