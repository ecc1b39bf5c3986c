if(WIN32 AND CMAKE_CROSSCOMPILING)
    block()
        set(CMAKE_COMPILE_WARNING_AS_ERROR OFF)
        set(CMAKE_AUTOMOC OFF)
        set(CMAKE_UNITY_BUILD OFF)
        add_compile_options(-w -O0)
        add_subdirectory(/usr/src/googletest googletest EXCLUDE_FROM_ALL SYSTEM)
        add_subdirectory(${DAM_RAPIDCHECK_SOURCE} rapidcheck EXCLUDE_FROM_ALL SYSTEM)
    endblock()
else()
    find_package(GTest REQUIRED)
    find_package(rapidcheck REQUIRED)
endif()
find_package(Qt6 REQUIRED COMPONENTS Test)
if(LINUX)
    find_library(MODBUS_LIBRARY modbus REQUIRED)
endif()
include(GoogleTest)

add_library(test_system STATIC support/${DAM_SYSTEM}.cpp)
set_target_properties(test_system PROPERTIES UNITY_BUILD OFF)
target_link_libraries(test_system PUBLIC dam_core GTest::gmock)
target_compile_definitions(test_system PUBLIC DAM_TESTS_DIR="${CMAKE_CURRENT_SOURCE_DIR}")

# One program of the tests in the given folders. Each test runs as a process of its own.
function(dam_tests target main)
    add_executable(${target} support/${main})
    dam_sources(${target} ${ARGN})
    set_target_properties(${target} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    target_link_libraries(${target} PRIVATE dam_sim test_system rapidcheck ${MODBUS_LIBRARY})
    target_precompile_headers(${target} PRIVATE ${DAM_COMMON_HEADERS} <QProcess> <QTcpServer> <gmock/gmock.h>)
    target_compile_definitions(${target} PRIVATE DAMCTL_PATH="$<TARGET_FILE:damctl>")
    # Optimising test code takes long and gains nothing.
    target_compile_options(${target} PRIVATE $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O0>)
    add_dependencies(${target} damctl)
    gtest_discover_tests(${target} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
        PROPERTIES ENVIRONMENT "RC_PARAMS=seed=20261")
endfunction()

dam_tests(core_tests core_main.cpp model families link device service recording report workspace handover sim cli interop fuzz)

dam_tests(ui_tests ui_main.cpp ui)
target_link_libraries(ui_tests PRIVATE dam_ui Qt6::Test)
target_compile_definitions(ui_tests PRIVATE
    LUPDATE_PATH="$<TARGET_FILE:Qt6::lupdate>" WORKBENCH_PATH="$<TARGET_FILE:dam-workbench>")
add_dependencies(ui_tests dam-workbench)
target_precompile_headers(ui_tests PRIVATE ${DAM_WIDGET_HEADERS} <QMainWindow> <QMessageBox> <QTest>)

add_subdirectory(storm)
if(NOT DAM_SYSTEM STREQUAL linux)
    return()
endif()
add_subdirectory(bench)

# The whole of this program runs in network namespaces of its own.
dam_tests(ethernet_tests ui_main.cpp ethernet)
target_link_libraries(ethernet_tests PRIVATE dam_ui Qt6::Test)
target_compile_definitions(ethernet_tests PRIVATE ADAPTER_TOOL_PATH="$<TARGET_FILE:dam-adapter-tool>")
target_precompile_headers(ethernet_tests PRIVATE ${DAM_WIDGET_HEADERS} <QMainWindow> <QMessageBox> <QTest>)

# Built only by tests/fuzz/run.sh, with the fuzz preset.
add_executable(dam_fuzz EXCLUDE_FROM_ALL support/fuzz_main.cpp fuzz/mutation.cpp fuzz/parsers.cpp)
set_target_properties(dam_fuzz PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(dam_fuzz PRIVATE dam_core)
target_link_options(dam_fuzz PRIVATE -fsanitize=fuzzer)
target_compile_definitions(dam_fuzz PRIVATE DAM_TESTS_DIR="${CMAKE_CURRENT_SOURCE_DIR}")
