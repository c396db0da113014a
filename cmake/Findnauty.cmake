# Defines nauty::nauty, and nauty::Static for our own commands.
find_path(nauty_INCLUDE_DIR nausparse.h PATH_SUFFIXES nauty)
find_path(nauty_CONFIG_INCLUDE_DIR nauty.h PATH_SUFFIXES nauty)
find_library(nauty_LIBRARY nauty)

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(nauty REQUIRED_VARS nauty_LIBRARY nauty_INCLUDE_DIR nauty_CONFIG_INCLUDE_DIR)
if(NOT nauty_FOUND OR TARGET nauty::nauty)
    return()
endif()

add_library(nauty::nauty INTERFACE IMPORTED GLOBAL)
target_link_libraries(nauty::nauty INTERFACE ${nauty_LIBRARY})
# Only an archive beside the library is of its version.
cmake_path(GET nauty_LIBRARY PARENT_PATH nauty_folder)
find_library(nauty_ARCHIVE libnauty.a PATHS ${nauty_folder} NO_DEFAULT_PATH)
add_library(nauty::Static INTERFACE IMPORTED GLOBAL)
target_link_libraries(nauty::Static INTERFACE $<IF:$<BOOL:${nauty_ARCHIVE}>,${nauty_ARCHIVE},${nauty_LIBRARY}>)
