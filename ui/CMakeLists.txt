# The window's state and threads need no widgets, so the storm runs them alone.
add_library(dam_state STATIC)
dam_sources(dam_state state)
target_link_libraries(dam_state PUBLIC dam_core dam_sim)

add_library(dam_ui STATIC)
dam_sources(dam_ui widgets controls dialogs trend panels shell)
target_link_libraries(dam_ui PUBLIC dam_state Qt6::Widgets Qt6::Charts PRIVATE Qt6::Svg)
target_precompile_headers(dam_ui PRIVATE ${DAM_COMMON_HEADERS} ${DAM_WIDGET_HEADERS})

file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg
    ${PROJECT_SOURCE_DIR}/resources/drawings/*.svg)
qt_add_resources(dam_ui icons PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${icons})

file(GLOB_RECURSE manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md)
qt_add_resources(dam_ui manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${manual})

set(chinese ${PROJECT_SOURCE_DIR}/translations/dam-workbench_zh_CN.ts)
qt_add_lrelease(dam_ui TS_FILES ${chinese} QM_FILES_OUTPUT_VARIABLE compiled OPTIONS -silent)
qt_add_resources(dam_ui translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
add_custom_target(update-translations
    Qt6::lupdate -no-obsolete -locations none -I . core ui app/workbench_main.cpp -ts ${chinese}
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
