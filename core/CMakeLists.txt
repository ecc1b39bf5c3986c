# No widgets here. Each folder uses only those before it in this list; tests/layers.sh checks that.
add_library(dam_core STATIC)
dam_sources(dam_core base model families link device service recording report workspace handover)
target_link_libraries(dam_core
    PUBLIC Qt6::Core Qt6::Gui Qt6::Sql Qt6::Network Qt6::SerialPort QCoro6::Coro tl::expected
    PRIVATE Qt6::SerialBus ${DAM_SYSTEM_LIBRARIES})
add_dependencies(dam_core dam-adapter-tool)
target_compile_definitions(dam_core PUBLIC DAM_VERSION="${PROJECT_VERSION}"
    PRIVATE DAM_TOOL_FOLDER="${DAM_TOOL_FOLDER}")
target_precompile_headers(dam_core PRIVATE ${DAM_COMMON_HEADERS})

# In the order in which they are listed to users.
set(models dam-e3025 dam-e3013 dam-e3046 dam-e3070d dam-3708)
set(files)
foreach(model IN LISTS models)
    list(LENGTH files place)
    set(file ${PROJECT_SOURCE_DIR}/resources/models/${model}.json)
    set_source_files_properties(${file} PROPERTIES QT_RESOURCE_ALIAS ${place}-${model}.json)
    list(APPEND files ${file})
endforeach()
qt_add_resources(dam_core models PREFIX /models FILES ${files})

add_subdirectory(sim)
