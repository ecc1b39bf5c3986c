cmake_minimum_required(VERSION 3.25)
# The one source of the version.
project(dam-workbench VERSION 0.2.0 LANGUAGES CXX
    DESCRIPTION "Configure, watch and record ART DAM industrial I/O modules")

option(DAM_TESTS "Build the tests" ${LINUX})
option(DAM_WERROR "Treat compiler warnings as errors" OFF)
set(DAM_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")
if(WIN32)
    set(DAM_SYSTEM windows)
else()
    set(DAM_SYSTEM linux CACHE STRING "Whose sources to take; the lint also asks for those of windows")
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_AUTOMOC ON)
set(CMAKE_COMPILE_WARNING_AS_ERROR ${DAM_WERROR})
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Network SerialPort SerialBus Sql Widgets Charts Svg LinguistTools)
if(WIN32 AND CMAKE_CROSSCOMPILING)
    include(packaging/windows/debian-libraries.cmake)
else()
    find_package(QCoro6 REQUIRED COMPONENTS Coro)
    find_package(tl-expected REQUIRED)
    find_package(CLI11 REQUIRED)
endif()

if(WIN32)
    set(DAM_SYSTEM_LIBRARIES iphlpapi ws2_32)
else()
    find_library(DAM_SYSTEM_LIBRARIES mnl REQUIRED)
endif()
set(DAM_TOOL_FOLDER libexec/dam-workbench)

if(MSVC)
    add_compile_options(/W4 /utf-8 /bigobj)
else()
    # The point tables name only the fields that differ from their defaults.
    add_compile_options(-Wall -Wextra -Wno-missing-field-initializers)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    # False alarms of g++ 12: about every coroutine that holds a lambda in a unity build, and about copies of
    # an empty std::optional.
    add_compile_options(-Wno-subobject-linkage -Wno-maybe-uninitialized)
endif()
if(DAM_SYSTEM STREQUAL windows)
    add_compile_definitions(NOMINMAX)
endif()
if(MINGW)
    add_compile_options(-Wa,-mbig-obj)
endif()
if(DAM_SANITIZE)
    add_compile_options(-fsanitize=${DAM_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_link_options(-fsanitize=${DAM_SANITIZE})
endif()
include_directories(${PROJECT_SOURCE_DIR})

set(DAM_COMMON_HEADERS
    <QDateTime> <QJsonArray> <QJsonObject> <QObject> <QRegularExpression> <QTimer> <qcoro/qcorotask.h>
    <algorithm> <deque> <functional> <set> <stop_token> <tl/expected.hpp>)

set(DAM_WIDGET_HEADERS
    <QApplication> <QBoxLayout> <QCheckBox> <QComboBox> <QDialog> <QGridLayout> <QLabel> <QLineEdit> <QPainter>
    <QPushButton> <QSpinBox> <QTableView> <QThread> <QToolButton> <QWheelEvent>)

# Adds every source file in and below the given folders to a target. The presets and the lint compile each
# given folder as one file, so names in anonymous namespaces must be unique within it. A file whose name starts
# with a system's is for that system only, and compiles alone, as the system's headers are full of macros.
function(dam_sources target)
    foreach(folder IN LISTS ARGN)
        file(GLOB_RECURSE files CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
        file(GLOB_RECURSE ours ${folder}/${DAM_SYSTEM}*.cpp)
        list(FILTER files EXCLUDE REGEX "/(linux|windows)[^/]*\\.cpp$")
        target_sources(${target} PRIVATE ${files} ${ours})
        string(MAKE_C_IDENTIFIER ${folder} group)
        set_source_files_properties(${files} PROPERTIES UNITY_GROUP ${group})
    endforeach()
    set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
endfunction()

add_subdirectory(privileged)
add_subdirectory(core)
add_subdirectory(ui)
add_subdirectory(app)
add_subdirectory(packaging)
if(DAM_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
