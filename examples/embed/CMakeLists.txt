# With bvasp installed:   cmake -B build && cmake --build build && build/party
# From its sources:       cmake -B build -DBVASP_REPOSITORY=URL
cmake_minimum_required(VERSION 3.22)
project(party LANGUAGES CXX)

if(BVASP_REPOSITORY)
    include(FetchContent)
    FetchContent_Declare(bvasp GIT_REPOSITORY ${BVASP_REPOSITORY} GIT_TAG HEAD)
    FetchContent_MakeAvailable(bvasp)
else()
    find_package(bvasp 1.0 REQUIRED)
endif()

add_executable(party party.cpp)
target_link_libraries(party PRIVATE bvasp::bvasp)
