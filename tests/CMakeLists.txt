find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)
find_library(MODBUS_LIBRARY modbus REQUIRED)
include(GoogleTest)

# One program of the tests in the given folders. Each test runs as a process of its own.
function(dam_tests target main)
    add_executable(${target} support/${main})
    dam_sources(${target} ${ARGN})
    set_target_properties(${target} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    target_link_libraries(${target} PRIVATE dam_core dam_sim GTest::gmock rapidcheck ${MODBUS_LIBRARY})
    target_precompile_headers(${target} PRIVATE ${DAM_COMMON_HEADERS} <QProcess> <QTcpServer> <gmock/gmock.h>)
    target_compile_definitions(${target} PRIVATE
        DAM_TESTS_DIR="${CMAKE_CURRENT_SOURCE_DIR}" DAMCTL_PATH="$<TARGET_FILE:damctl>")
    # Optimising test code takes long and gains nothing.
    target_compile_options(${target} PRIVATE $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O0>)
    add_dependencies(${target} damctl)
    gtest_discover_tests(${target} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
        PROPERTIES ENVIRONMENT "RC_PARAMS=seed=20261")
endfunction()

dam_tests(core_tests core_main.cpp model families link device service recording report workspace sim cli interop fuzz)

dam_tests(ui_tests ui_main.cpp ui)
target_link_libraries(ui_tests PRIVATE dam_ui Qt6::Test)
target_compile_definitions(ui_tests PRIVATE
    LUPDATE_PATH="$<TARGET_FILE:Qt6::lupdate>" WORKBENCH_PATH="$<TARGET_FILE:dam-workbench>")
add_dependencies(ui_tests dam-workbench)
target_precompile_headers(ui_tests PRIVATE ${DAM_WIDGET_HEADERS} <QMainWindow> <QMessageBox> <QTest>)

add_subdirectory(storm)
add_subdirectory(bench)

# Built only by tests/fuzz/run.sh, with the fuzz preset.
add_executable(dam_fuzz EXCLUDE_FROM_ALL support/fuzz_main.cpp fuzz/mutation.cpp fuzz/parsers.cpp)
set_target_properties(dam_fuzz PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(dam_fuzz PRIVATE dam_core)
target_link_options(dam_fuzz PRIVATE -fsanitize=fuzzer)
target_compile_definitions(dam_fuzz PRIVATE DAM_TESTS_DIR="${CMAKE_CURRENT_SOURCE_DIR}")
