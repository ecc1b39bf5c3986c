# Built only by tests/bench/run.sh. The peers are never the product's dependencies.
add_executable(dam_bench EXCLUDE_FROM_ALL)
dam_sources(dam_bench .)
set_target_properties(dam_bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(dam_bench PRIVATE dam_ui ${MODBUS_LIBRARY})

find_library(QCUSTOMPLOT_LIBRARY QCustomPlotQt6)
if(QCUSTOMPLOT_LIBRARY)
    find_package(Qt6 REQUIRED COMPONENTS PrintSupport)
    target_link_libraries(dam_bench PRIVATE ${QCUSTOMPLOT_LIBRARY} Qt6::PrintSupport)
    target_compile_definitions(dam_bench PRIVATE DAM_HAVE_QCUSTOMPLOT)
endif()
