# The Python package. It is built for the Python in Python_EXECUTABLE, which must have nanobind and clingo.
find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module ${SKBUILD_SABI_COMPONENT})

function(folder_of_package result package)
    execute_process(COMMAND ${Python_EXECUTABLE} -c "import ${package}; print(${package}.__path__[0])"
        OUTPUT_VARIABLE folder OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
    set(${result} ${folder} PARENT_SCOPE)
endfunction()
folder_of_package(nanobind_folder nanobind)
folder_of_package(clingo_folder clingo)
find_package(nanobind CONFIG REQUIRED PATHS ${nanobind_folder}/cmake NO_DEFAULT_PATH)

file(GLOB sources CONFIGURE_DEPENDS native/*.cpp)
if(SKBUILD_SABI_COMPONENT)
    set(abi STABLE_ABI)
endif()
nanobind_add_module(bvasp_native NOMINSIZE NB_SUPPRESS_WARNINGS ${abi} ${sources})
get_target_property(nanobind_library bvasp_native LINK_LIBRARIES)
target_compile_options(${nanobind_library} PRIVATE -w)
set_target_properties(bvasp_native PROPERTIES OUTPUT_NAME _native LIBRARY_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/bvasp)
target_include_directories(bvasp_native PRIVATE .)
target_include_directories(bvasp_native SYSTEM PRIVATE ${clingo_folder})
target_link_libraries(bvasp_native PRIVATE bvasp_apps absl::flat_hash_map)
if(NOT APPLE)
    target_link_options(bvasp_native PRIVATE LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/native/exports.map)
endif()
bvasp_compile_by_folder(bvasp_native)

# With these links, the build folder's python/ is a place to import the package from.
file(MAKE_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/bvasp)
foreach(entry __init__.py _findings.py clingo)
    file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/bvasp/${entry} ${CMAKE_CURRENT_BINARY_DIR}/bvasp/${entry} SYMBOLIC)
endforeach()

if(SKBUILD)
    # The package has no copy of robin-map's licence but the one that opens each header.
    file(READ ${nanobind_folder}/ext/robin_map/include/tsl/robin_map.h header)
    string(REGEX MATCH "MIT License[^#]*SOFTWARE\\." terms "${header}")
    string(REGEX REPLACE "\n \\* ?" "\n" terms "${terms}")
    file(WRITE ${BVASP_LICENCES}/robin-map/LICENSE "${terms}\n")
    file(GLOB_RECURSE texts ${nanobind_folder}-*.dist-info/LICENSE*)
    bvasp_keep_licence(nanobind ${texts})

    install(DIRECTORY ${BVASP_LICENCES} DESTINATION bvasp COMPONENT wheel)
    install(TARGETS bvasp_native DESTINATION bvasp COMPONENT wheel)
    install(TARGETS bvasp lp2bv DESTINATION ${SKBUILD_SCRIPTS_DIR} COMPONENT wheel)
endif()
