# The programs find it at ../libexec/dam-workbench, in the build folder as where they are installed.
add_executable(dam-adapter-tool)
dam_sources(dam-adapter-tool .)
set_target_properties(dam-adapter-tool PROPERTIES
    AUTOMOC OFF
    MSVC_RUNTIME_LIBRARY MultiThreaded
    RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/${DAM_TOOL_FOLDER})
target_link_libraries(dam-adapter-tool PRIVATE ${DAM_SYSTEM_LIBRARIES})
if(MINGW)
    target_link_options(dam-adapter-tool PRIVATE -static) # the compiler's libraries lie in another folder
endif()
