# No widgets here. Each folder uses only those before it in this list; tests/layers.sh checks that.
add_library(dam_core STATIC)
dam_sources(dam_core base model families link device service recording report workspace)
target_link_libraries(dam_core
    PUBLIC Qt6::Core Qt6::Gui Qt6::Sql Qt6::Network Qt6::SerialPort QCoro6::Coro tl::expected
    PRIVATE Qt6::SerialBus)
target_compile_definitions(dam_core PUBLIC DAM_VERSION="${PROJECT_VERSION}")
target_precompile_headers(dam_core PRIVATE ${DAM_COMMON_HEADERS})

add_subdirectory(sim)
