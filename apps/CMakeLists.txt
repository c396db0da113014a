add_library(bvasp_apps STATIC
    common/command_line.cpp common/shared_options.cpp
    lp2bv/options.cpp
    solver/clasp_options.cpp solver/json_layout.cpp solver/layout.cpp solver/options.cpp solver/report.cpp
    solver/run.cpp solver/text_layout.cpp)
target_include_directories(bvasp_apps PUBLIC .)
target_link_libraries(bvasp_apps PUBLIC bvasp_internals PRIVATE nlohmann_json::nlohmann_json)

add_executable(bvasp solver/main.cpp)
add_executable(lp2bv lp2bv/main.cpp)
target_link_libraries(bvasp PRIVATE bvasp_apps)
target_link_libraries(lp2bv PRIVATE bvasp_apps)
