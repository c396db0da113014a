# Defines Clp::Clp, and Clp::Static for our own commands. Loading the shared libraries would slow down each start.
find_path(Clp_INCLUDE_DIR coin/ClpSimplex.hpp)
find_library(Clp_LIBRARY Clp)
find_library(Clp_UTILS_LIBRARY CoinUtils)

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(Clp REQUIRED_VARS Clp_LIBRARY Clp_INCLUDE_DIR Clp_UTILS_LIBRARY)
if(NOT Clp_FOUND OR TARGET Clp::Clp)
    return()
endif()

add_library(Clp::Clp INTERFACE IMPORTED GLOBAL)
target_include_directories(Clp::Clp INTERFACE ${Clp_INCLUDE_DIR})
target_link_libraries(Clp::Clp INTERFACE ${Clp_LIBRARY} ${Clp_UTILS_LIBRARY})

add_library(Clp::Static INTERFACE IMPORTED GLOBAL)
# Only archives beside the library are of its version. A conda environment has none, though the system may.
cmake_path(GET Clp_LIBRARY PARENT_PATH clp_folder)
set(clp_archives "")
foreach(name Clp CoinUtils bz2 lapack blas)
    find_library(Clp_${name}_ARCHIVE lib${name}.a PATHS ${clp_folder} PATH_SUFFIXES lapack blas NO_DEFAULT_PATH)
    list(APPEND clp_archives ${Clp_${name}_ARCHIVE})
endforeach()
if(clp_archives MATCHES NOTFOUND)
    target_link_libraries(Clp::Static INTERFACE Clp::Clp)
else()
    set(Clp_HAS_ARCHIVES ON)
    # We switch off Clp's one use of LAPACK, whose handler of bad arguments would bring in Fortran's library.
    target_link_libraries(Clp::Static INTERFACE ${clp_archives} z)
    target_link_options(Clp::Static INTERFACE LINKER:--defsym=xerbla_=0)
endif()
