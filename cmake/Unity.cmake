# Each folder is compiled as one unit. Most of the time goes into the same templates in every file, so this builds and
# lints several times as fast. The price is that private names must be unique within a folder.
option(BVASP_UNITY "Compile each folder as one unit" ON)

function(bvasp_compile_by_folder target)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${BVASP_UNITY} UNITY_BUILD_MODE GROUP)
    get_target_property(sources ${target} SOURCES)
    foreach(source ${sources})
        cmake_path(GET source PARENT_PATH folder)
        cmake_path(GET folder FILENAME name)
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP "${name}")
    endforeach()
endfunction()
