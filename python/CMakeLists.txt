# The Python package. It is built for the Python in Python_EXECUTABLE, which must have nanobind and clingo.
find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module)

function(folder_of_package result package)
    execute_process(COMMAND ${Python_EXECUTABLE} -c "import ${package}; print(${package}.__path__[0])"
        OUTPUT_VARIABLE folder OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
    set(${result} ${folder} PARENT_SCOPE)
endfunction()
folder_of_package(nanobind_folder nanobind)
folder_of_package(clingo_folder clingo)
find_package(nanobind CONFIG REQUIRED PATHS ${nanobind_folder}/cmake NO_DEFAULT_PATH)

file(GLOB sources CONFIGURE_DEPENDS native/*.cpp)
nanobind_add_module(bvasp_native NOMINSIZE NB_SUPPRESS_WARNINGS ${sources})
target_compile_options(nanobind-static PRIVATE -w)
set_target_properties(bvasp_native PROPERTIES OUTPUT_NAME _native LIBRARY_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/bvasp)
target_include_directories(bvasp_native PRIVATE .)
target_include_directories(bvasp_native SYSTEM PRIVATE ${clingo_folder})
target_link_libraries(bvasp_native PRIVATE bvasp_apps absl::flat_hash_map)
target_link_options(bvasp_native PRIVATE LINKER:--exclude-libs,ALL)
bvasp_compile_by_folder(bvasp_native)

# With these links, the build folder's python/ is a place to import the package from.
file(MAKE_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/bvasp)
foreach(entry __init__.py clingo)
    file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/bvasp/${entry} ${CMAKE_CURRENT_BINARY_DIR}/bvasp/${entry} SYMBOLIC)
endforeach()

if(SKBUILD)
    # Clp's archives cannot go into a module, so its libraries go beside it. An RPATH, unlike a RUNPATH, also finds theirs.
    set_target_properties(bvasp_native PROPERTIES INSTALL_RPATH $ORIGIN/libraries)
    target_link_options(bvasp_native PRIVATE LINKER:--disable-new-dtags)
    install(TARGETS bvasp_native DESTINATION bvasp COMPONENT wheel)
    install(CODE "set(module $<TARGET_FILE:bvasp_native>)" COMPONENT wheel)
    install(SCRIPT ${PROJECT_SOURCE_DIR}/cmake/CopyLibraries.cmake COMPONENT wheel)
    install(TARGETS bvasp lp2bv DESTINATION ${SKBUILD_SCRIPTS_DIR} COMPONENT wheel)
endif()
