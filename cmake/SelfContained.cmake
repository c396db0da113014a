# A wheel is to run where neither Abseil nor fmt is installed, so its commands take in their code. Abseil's archives cannot
# go into the module, which gets the shared libraries beside it.
get_target_property(shared absl::raw_hash_set LOCATION)
cmake_path(GET shared PARENT_PATH folder)
file(GLOB archives ${folder}/libabsl_*.a)
if(archives)  # Only the commands link to this target.
    list(JOIN archives "," archives)
    target_link_libraries(Clp::Static INTERFACE -Wl,--as-needed,--start-group,${archives},--end-group)
endif()
set(BVASP_FMT fmt::fmt-header-only)
