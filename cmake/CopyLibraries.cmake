# Copies into a wheel the shared libraries that ${module} needs, and that a system may lack.
file(GET_RUNTIME_DEPENDENCIES MODULES ${module} RESOLVED_DEPENDENCIES_VAR libraries
    PRE_EXCLUDE_REGEXES "^(ld-|lib(c|m|z|dl|rt|pthread|gcc_s|stdc..)\\.)")
foreach(library ${libraries})
    file(REAL_PATH ${library} original)
    cmake_path(GET library FILENAME name)
    file(INSTALL ${original} DESTINATION ${CMAKE_INSTALL_PREFIX}/bvasp/libraries RENAME ${name})
endforeach()
