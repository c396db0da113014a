# What `cmake --install` places, and the Debian packages that `cpack` makes of it.
include(CMakePackageConfigHelpers)

set(manual ${PROJECT_BINARY_DIR}/manual)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/bvasp)
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME main)

install(TARGETS bvasp lp2bv COMPONENT main)
install(FILES ${manual}/bvasp.1 ${manual}/lp2bv.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${manual}/bvasp ${manual}/lp2bv DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR} RENAME copyright)
install(FILES README.md DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY docs examples DESTINATION ${CMAKE_INSTALL_DOCDIR})

install(TARGETS bvasp_library EXPORT bvasp COMPONENT dev)
install(DIRECTORY include/bvasp TYPE INCLUDE COMPONENT dev)
install(EXPORT bvasp NAMESPACE bvasp:: FILE bvaspTargets.cmake DESTINATION ${package_folder} COMPONENT dev)
write_basic_package_version_file(bvaspConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/bvaspConfig.cmake cmake/FindCaDiCaL.cmake ${PROJECT_BINARY_DIR}/bvaspConfigVersion.cmake
    DESTINATION ${package_folder} COMPONENT dev)

if(TARGET bvasp-mpi)
    install(TARGETS bvasp-mpi COMPONENT mpi)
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
set(CPACK_DEBIAN_DEV_PACKAGE_DEPENDS "libabsl-dev, libcadical-dev, libfmt-dev, zlib1g-dev")
set(CPACK_DEBIAN_MPI_DESCRIPTION "bvasp-mpi, which runs bvasp on several machines.")
set(CPACK_DEBIAN_MPI_PACKAGE_DEPENDS "bvasp (= ${PROJECT_VERSION}), openmpi-bin")
include(CPack)
