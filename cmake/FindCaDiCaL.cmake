# Defines the target CaDiCaL::CaDiCaL, and CaDiCaL_VERSION. CaDiCaL ships no CMake package of its own.
#
# CaDiCaL_ROOT, as a variable or in the environment, names an install prefix or a built source tree. Then nothing else
# is searched, so that a mistyped path does not quietly give the system's version.
set(CaDiCaL_ROOT "${CaDiCaL_ROOT}" CACHE PATH "An install prefix or a built source tree of CaDiCaL")

function(cadical_locate)
    set(root "${CaDiCaL_ROOT}")
    if(NOT root)
        set(root "$ENV{CaDiCaL_ROOT}")
    endif()
    if(DEFINED CaDiCaL_SEARCHED_ROOT AND NOT root STREQUAL CaDiCaL_SEARCHED_ROOT)
        unset(CaDiCaL_INCLUDE_DIR CACHE)
        unset(CaDiCaL_LIBRARY CACHE)
    endif()
    set(CaDiCaL_SEARCHED_ROOT "${root}" CACHE INTERNAL "")
    if(root)
        find_path(CaDiCaL_INCLUDE_DIR cadical.hpp PATHS "${root}" PATH_SUFFIXES include include/cadical src
            NO_DEFAULT_PATH)
        find_library(CaDiCaL_LIBRARY cadical PATHS "${root}"
            PATH_SUFFIXES lib lib64 lib/${CMAKE_LIBRARY_ARCHITECTURE} build NO_DEFAULT_PATH)
    else()
        find_path(CaDiCaL_INCLUDE_DIR cadical.hpp PATH_SUFFIXES cadical)
        find_library(CaDiCaL_LIBRARY cadical)
    endif()
endfunction()

# The header has a version only from 2.2 on, but every library holds a signature such as "cadical-1.7.4".
function(cadical_read_version)
    file(STRINGS "${CaDiCaL_LIBRARY}" signatures REGEX "cadical-([0-9]+\\.[0-9]+\\.[0-9]+|sc2021)")
    file(STRINGS "${CaDiCaL_INCLUDE_DIR}/cadical.hpp" constrain REGEX "void constrain")
    if(signatures MATCHES "cadical-([0-9]+\\.[0-9]+\\.[0-9]+)")
        set(CaDiCaL_VERSION ${CMAKE_MATCH_1} PARENT_SCOPE)
    elseif(signatures AND constrain)  # Debian's 1.5.3 has the name of an earlier release, which lacks constrain().
        set(CaDiCaL_VERSION 1.5.3 PARENT_SCOPE)
    endif()
endfunction()

cadical_locate()
unset(CaDiCaL_VERSION)
if(EXISTS "${CaDiCaL_LIBRARY}" AND EXISTS "${CaDiCaL_INCLUDE_DIR}/cadical.hpp")
    cadical_read_version()
endif()

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(CaDiCaL
    REQUIRED_VARS CaDiCaL_LIBRARY CaDiCaL_INCLUDE_DIR CaDiCaL_VERSION
    VERSION_VAR CaDiCaL_VERSION
    REASON_FAILURE_MESSAGE "Set CaDiCaL_ROOT (now '${CaDiCaL_SEARCHED_ROOT}') to an install prefix or a built source \
tree. On Debian, you can install libcadical-dev instead.")

if(CaDiCaL_FOUND AND NOT TARGET CaDiCaL::CaDiCaL)
    add_library(CaDiCaL::CaDiCaL UNKNOWN IMPORTED)
    set_target_properties(CaDiCaL::CaDiCaL PROPERTIES
        IMPORTED_LOCATION ${CaDiCaL_LIBRARY}
        INTERFACE_INCLUDE_DIRECTORIES ${CaDiCaL_INCLUDE_DIR})
endif()
