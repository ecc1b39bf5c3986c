add_library(dam_cli STATIC)
dam_sources(dam_cli cli)
target_link_libraries(dam_cli PUBLIC dam_core dam_sim PRIVATE CLI11::CLI11)
target_precompile_headers(dam_cli PRIVATE ${DAM_COMMON_HEADERS})
qt_add_resources(dam_cli examples PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${PROJECT_SOURCE_DIR}/resources/damctl-examples.json)

add_executable(damctl damctl_main.cpp)
target_link_libraries(damctl PRIVATE dam_cli)

add_executable(dam-workbench WIN32 workbench_main.cpp)
target_link_libraries(dam-workbench PRIVATE dam_ui)
