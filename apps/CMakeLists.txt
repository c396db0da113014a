add_library(bvasp_apps STATIC
    common/command_line.cpp common/shared_options.cpp
    lp2bv/options.cpp
    solver/clasp_options.cpp solver/grounder_options.cpp solver/grounding.cpp solver/json_layout.cpp solver/layout.cpp
    solver/clasp_values.cpp solver/environment_options.cpp solver/heuristic_options.cpp solver/minimal.cpp solver/python_main.cpp
    solver/assignment.cpp solver/blocked_output.cpp solver/earlier_answer.cpp solver/findings_json.cpp solver/survey_options.cpp
    solver/options.cpp solver/report.cpp solver/run.cpp solver/text_layout.cpp)
bvasp_compile_by_folder(bvasp_apps)
target_include_directories(bvasp_apps PUBLIC .)
target_link_libraries(bvasp_apps PUBLIC bvasp_internals PRIVATE nlohmann_json::nlohmann_json)

if(NOT PROJECT_IS_TOP_LEVEL)
    set_property(DIRECTORY PROPERTY EXCLUDE_FROM_ALL ON)
endif()

add_library(bvasp_main OBJECT solver/main.cpp)
add_library(lp2bv_main OBJECT lp2bv/main.cpp)
foreach(command bvasp lp2bv)
    if(NOT BVASP_SANITIZE)  # The sanitizers have allocators of their own.
        target_sources(${command}_main PRIVATE common/allocator.cpp)
    endif()
    target_link_libraries(${command}_main PRIVATE bvasp_apps)
    add_executable(${command} $<TARGET_OBJECTS:${command}_main>)
    target_link_libraries(${command} PRIVATE bvasp_apps)
endforeach()

if(BVASP_MPI)
    set(MPI_CXX_SKIP_MPICXX ON)
    find_package(MPI COMPONENTS CXX)
endif()
if(MPI_CXX_FOUND)
    add_executable(bvasp-mpi mpi/coordinator.cpp mpi/follower.cpp mpi/main.cpp mpi/mirror.cpp mpi/post.cpp mpi/wire.cpp)
    target_link_libraries(bvasp-mpi PRIVATE bvasp_apps MPI::MPI_CXX)
    bvasp_compile_by_folder(bvasp-mpi)
endif()

if(PROJECT_IS_TOP_LEVEL)
    add_executable(bvasp_manual manual/main.cpp)
    target_link_libraries(bvasp_manual PRIVATE bvasp_apps)
    add_custom_command(TARGET bvasp_manual POST_BUILD
        COMMAND ${CMAKE_COMMAND} -E make_directory ${PROJECT_BINARY_DIR}/manual
        COMMAND bvasp_manual ${PROJECT_BINARY_DIR}/manual)
endif()

set_target_properties(bvasp lp2bv PROPERTIES BVASP_COMMAND ON)
if(TARGET bvasp-mpi)
    set_target_properties(bvasp-mpi PROPERTIES BVASP_COMMAND ON)
endif()
