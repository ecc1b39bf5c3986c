add_library(dam_ui STATIC)
dam_sources(dam_ui state controls dialogs trend panels shell)
target_link_libraries(dam_ui PUBLIC dam_core dam_sim Qt6::Widgets Qt6::Charts PRIVATE Qt6::Svg)
target_precompile_headers(dam_ui PRIVATE ${DAM_COMMON_HEADERS} ${DAM_WIDGET_HEADERS})

file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(dam_ui icons PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${icons})
