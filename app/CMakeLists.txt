add_executable(damctl damctl_main.cpp)
dam_sources(damctl cli)
target_link_libraries(damctl PRIVATE dam_core dam_sim CLI11::CLI11)
target_precompile_headers(damctl PRIVATE ${DAM_COMMON_HEADERS})

add_executable(dam-workbench WIN32 workbench_main.cpp)
target_link_libraries(dam-workbench PRIVATE dam_ui)
