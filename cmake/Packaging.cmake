# What `cmake --install` places, and the Debian packages that `cpack` makes of it.
include(CMakePackageConfigHelpers)

set(manual ${PROJECT_BINARY_DIR}/manual)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/bvasp)
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME main)

# Each Debian package may be passed on alone, so each has all the terms.
function(install_licences component folder)
    install(FILES LICENSE DESTINATION ${folder} RENAME copyright COMPONENT ${component})
    install(DIRECTORY ${BVASP_LICENCES} DESTINATION ${folder} COMPONENT ${component})
endfunction()

install(TARGETS bvasp lp2bv COMPONENT main)
install(FILES ${manual}/bvasp.1 ${manual}/lp2bv.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${manual}/bvasp ${manual}/lp2bv DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
install_licences(main ${CMAKE_INSTALL_DOCDIR})
install(FILES README.md DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY docs examples DESTINATION ${CMAKE_INSTALL_DOCDIR})

install(TARGETS bvasp_library EXPORT bvasp COMPONENT dev)
install_licences(dev ${CMAKE_INSTALL_DATAROOTDIR}/doc/libbvasp-dev)
install(DIRECTORY include/bvasp TYPE INCLUDE COMPONENT dev)
install(EXPORT bvasp NAMESPACE bvasp:: FILE bvaspTargets.cmake DESTINATION ${package_folder} COMPONENT dev)
write_basic_package_version_file(bvaspConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
configure_file(cmake/bvaspConfig.cmake.in bvaspConfig.cmake @ONLY)
install(FILES cmake/FindCaDiCaL.cmake cmake/FindClp.cmake cmake/Findnauty.cmake ${PROJECT_BINARY_DIR}/bvaspConfig.cmake
    ${PROJECT_BINARY_DIR}/bvaspConfigVersion.cmake DESTINATION ${package_folder} COMPONENT dev)

if(TARGET bvasp-mpi)
    install(TARGETS bvasp-mpi COMPONENT mpi)
    install_licences(mpi ${CMAKE_INSTALL_DATAROOTDIR}/doc/bvasp-mpi)
    install(FILES ${manual}/bvasp-mpi.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 COMPONENT mpi)
endif()

# Three packages, so that the solver alone brings in neither a compiler's libraries nor MPI.
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The bvasp authors")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_MAIN_PACKAGE_NAME bvasp)
set(CPACK_DEBIAN_MAIN_DESCRIPTION "bvasp, a drop-in for clasp and one-shot clingo, and the translator lp2bv.")
set(CPACK_DEBIAN_MAIN_PACKAGE_DEPENDS gringo)
set(CPACK_DEBIAN_MAIN_PACKAGE_SUGGESTS "z3, cvc5, boolector")
set(CPACK_DEBIAN_DEV_PACKAGE_NAME libbvasp-dev)
set(CPACK_DEBIAN_DEV_DESCRIPTION "The bvasp library, with its headers and CMake package.")
set(CPACK_DEBIAN_DEV_PACKAGE_DEPENDS "coinor-libclp-dev, libabsl-dev, libbz2-dev, libcadical-dev, libfmt-dev, libnauty-dev, zlib1g-dev")
set(CPACK_DEBIAN_MPI_DESCRIPTION "bvasp-mpi, which runs bvasp on several machines.")
set(CPACK_DEBIAN_MPI_PACKAGE_DEPENDS "bvasp (= ${PROJECT_VERSION}), openmpi-bin")
include(CPack)
