# Finds the libraries that bvasp needs, and names all that are missing in one message.
list(APPEND CMAKE_MODULE_PATH ${CMAKE_CURRENT_LIST_DIR})
find_package(CaDiCaL 1.5.3)
find_package(absl CONFIG)
find_path(Boost_INCLUDE_DIR boost/multiprecision/cpp_int.hpp)  # Only headers are needed.
set(Boost_FOUND ${Boost_INCLUDE_DIR})
find_package(Clp)
find_package(fmt CONFIG)
find_package(Iconv)
find_package(nauty)
find_package(nlohmann_json CONFIG)
find_package(Threads REQUIRED)
find_package(ZLIB)

set(missing "")
foreach(package CaDiCaL absl Boost Clp fmt Iconv nauty nlohmann_json ZLIB)
    if(NOT ${package}_FOUND)
        list(APPEND missing ${package})
    endif()
endforeach()
if(missing)
    list(JOIN missing ", " missing)
    message(FATAL_ERROR "These libraries are missing: ${missing}\n"
        "Install them with their headers, name their prefix in CMAKE_PREFIX_PATH, or use the conda environment of "
        "environment.yml.")
endif()

if(CaDiCaL_VERSION VERSION_GREATER_EQUAL 3.1)
    message(WARNING "CaDiCaL ${CaDiCaL_VERSION} is newer than any that bvasp was tested with. Run the tests.")
endif()
