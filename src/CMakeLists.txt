file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND NOT BVASP_PORTABLE)
    list(FILTER sources EXCLUDE REGEX "/system/portable\\.cpp$")
else()
    list(FILTER sources EXCLUDE REGEX "/system/linux\\.cpp$")
endif()

# Only the adapter sees CaDiCaL's header, so another version of it recompiles nothing else.
set(adapter ${CMAKE_CURRENT_SOURCE_DIR}/sat/cadical_versions.cpp ${CMAKE_CURRENT_SOURCE_DIR}/sat/sat_solver.cpp)
list(REMOVE_ITEM sources ${adapter})
add_library(bvasp_adapter OBJECT ${adapter})
target_include_directories(bvasp_adapter PRIVATE ${PROJECT_SOURCE_DIR}/include .)
target_link_libraries(bvasp_adapter PRIVATE CaDiCaL::CaDiCaL fmt::fmt)

add_library(bvasp_library STATIC ${sources} $<TARGET_OBJECTS:bvasp_adapter>)
add_library(bvasp::bvasp ALIAS bvasp_library)
set_target_properties(bvasp_library PROPERTIES OUTPUT_NAME bvasp EXPORT_NAME bvasp)
target_compile_features(bvasp_library PUBLIC cxx_std_17)
target_include_directories(bvasp_library
    PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
    PRIVATE .)
target_link_libraries(bvasp_library
    INTERFACE $<LINK_ONLY:CaDiCaL::CaDiCaL> $<IF:$<BOOL:$<TARGET_PROPERTY:BVASP_COMMAND>>,Clp::Static,Clp::Clp>
        $<IF:$<BOOL:$<TARGET_PROPERTY:BVASP_COMMAND>>,nauty::Static,nauty::nauty>
    PRIVATE absl::flat_hash_map fmt::fmt Iconv::Iconv Threads::Threads ZLIB::ZLIB ${CMAKE_DL_LIBS})
target_include_directories(bvasp_library SYSTEM PRIVATE
    ${Boost_INCLUDE_DIR} ${Clp_INCLUDE_DIR} ${nauty_INCLUDE_DIR} ${nauty_CONFIG_INCLUDE_DIR})
target_compile_definitions(bvasp_library PRIVATE BVASP_VERSION="${PROJECT_VERSION}")
bvasp_compile_by_folder(bvasp_library)
# nauty's header has macros with common names.
set_source_files_properties(lemmas/symmetry/automorphisms.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
# The tests link the commands once more, with portable.cpp in the place of this file.
set_source_files_properties(system/linux.cpp system/portable.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

# The private headers, for the project's own programs and tests.
add_library(bvasp_internals INTERFACE)
target_include_directories(bvasp_internals INTERFACE .)
target_link_libraries(bvasp_internals INTERFACE bvasp::bvasp absl::flat_hash_map fmt::fmt)
