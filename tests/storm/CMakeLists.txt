# A program of its own, so that ThreadSanitizer's build needs neither the widgets nor damctl.
add_executable(storm_test)
dam_sources(storm_test .)
set_target_properties(storm_test PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(storm_test PRIVATE dam_state test_system ${CMAKE_DL_LIBS})
add_test(NAME Storm COMMAND storm_test)
set_tests_properties(Storm PROPERTIES RUN_SERIAL ON)
