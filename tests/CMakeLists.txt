find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
include(GoogleTest)

file(GLOB sources CONFIGURE_DEPENDS support/*.cpp unit/*.cpp random/*.cpp)
add_executable(bvasp_tests ${sources})
target_include_directories(bvasp_tests PRIVATE .)
target_compile_options(bvasp_tests PRIVATE -O0)  # The tests' own code is far slower to optimise than to run.
set_source_files_properties(support/brute_force.cpp PROPERTIES COMPILE_OPTIONS -O2 SKIP_UNITY_BUILD_INCLUSION ON)
target_link_libraries(bvasp_tests PRIVATE bvasp_internals absl::flat_hash_map GTest::gmock GTest::gtest_main rapidcheck)
bvasp_compile_by_folder(bvasp_tests)
gtest_discover_tests(bvasp_tests DISCOVERY_MODE PRE_TEST PROPERTIES LABELS library TIMEOUT 600)

add_executable(reprint tools/reprint.cpp)
target_compile_options(reprint PRIVATE -O0)
target_link_libraries(reprint PRIVATE bvasp_internals)

find_package(Python3 3.11 REQUIRED COMPONENTS Interpreter)
# Every build folder shares the environment that scripts/setup --test makes.
set(BVASP_PYTHON ${PROJECT_SOURCE_DIR}/build/venv/bin/python CACHE FILEPATH "A Python with tests/requirements.txt")
file(GLOB scripts CONFIGURE_DEPENDS cli/test_*.py)

function(add_cli_test name folder)
    add_test(NAME cli.${name} COMMAND Python3::Interpreter -B -m unittest ${ARGN}
        WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/cli)
    set_tests_properties(cli.${name} PROPERTIES LABELS cli TIMEOUT 600
        ENVIRONMENT "BVASP_BUILD=${folder};BVASP_SANITIZED=${BVASP_SANITIZE};BVASP_PYTHON=${BVASP_PYTHON}")
endfunction()

foreach(script ${scripts})
    cmake_path(GET script STEM name)
    # MPI, Python and other programs that were built without them cannot run under the sanitizers.
    if(BVASP_SANITIZE AND name MATCHES "mpi|install|python")
        continue()
    endif()
    add_cli_test(${name} ${PROJECT_BINARY_DIR} ${name})
endforeach()

# The commands as BVASP_PORTABLE builds them, at the cost of one file and two links: the linker takes the twins from
# this object, and so leaves linux.cpp in the archive.
if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND NOT BVASP_PORTABLE AND NOT BVASP_SANITIZE)
    add_library(bvasp_twins OBJECT ${PROJECT_SOURCE_DIR}/src/system/portable.cpp)
    target_link_libraries(bvasp_twins PRIVATE bvasp_internals)
    foreach(command bvasp lp2bv)
        add_executable(${command}_portable $<TARGET_OBJECTS:${command}_main>)
        target_link_libraries(${command}_portable PRIVATE bvasp_twins bvasp_apps)
        set_target_properties(${command}_portable PROPERTIES
            OUTPUT_NAME ${command} RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/portable BVASP_COMMAND ON)
    endforeach()
    add_cli_test(portable ${PROJECT_BINARY_DIR}/portable test_system test_proof test_faults.Backends
        test_faults.Signals.test_a_child_does_not_outlive_a_kill
        test_faults.Signals.test_while_grounding_or_in_a_back_end_leaves_no_process
        test_faults.Resources.test_no_partial_file_is_left_and_an_old_one_stays)
endif()
