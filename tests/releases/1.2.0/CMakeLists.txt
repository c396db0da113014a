cmake_minimum_required(VERSION 3.22)
project(client LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 17)
find_package(bvasp 1.2 REQUIRED)
add_executable(client client.cpp)
target_compile_options(client PRIVATE -Wall -Wextra -Werror)
target_link_libraries(client PRIVATE bvasp::bvasp)
