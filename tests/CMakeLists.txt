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

find_package(Python3 3.11 REQUIRED COMPONENTS Interpreter)
# Every build folder shares the environment that scripts/setup --test makes.
set(BVASP_PYTHON ${PROJECT_SOURCE_DIR}/build/venv/bin/python CACHE FILEPATH "A Python with tests/requirements.txt")
file(GLOB scripts CONFIGURE_DEPENDS cli/test_*.py)
foreach(script ${scripts})
    cmake_path(GET script STEM name)
    # MPI, Python and other programs that were built without them cannot run under the sanitizers.
    if(BVASP_SANITIZE AND name MATCHES "mpi|install|python")
        continue()
    endif()
    add_test(NAME cli.${name} COMMAND Python3::Interpreter -B -m unittest ${name}
        WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/cli)
    set_tests_properties(cli.${name} PROPERTIES LABELS cli TIMEOUT 600
        ENVIRONMENT "BVASP_BUILD=${PROJECT_BINARY_DIR};BVASP_SANITIZED=${BVASP_SANITIZE};BVASP_PYTHON=${BVASP_PYTHON}")
endforeach()
