# What we use of QCoro, tl::expected and CLI11 is all in their headers, so Debian's packages serve for Windows
# too. They are linked into a folder of their own, as /usr/include also holds Linux's C library.
set(headers ${PROJECT_BINARY_DIR}/debian-headers)
file(MAKE_DIRECTORY ${headers})
foreach(folder CLI tl qcoro6/qcoro)
    cmake_path(GET folder FILENAME name)
    file(CREATE_LINK /usr/include/${folder} ${headers}/${name} SYMBOLIC)
endforeach()
foreach(library QCoro6::Coro tl::expected CLI11::CLI11)
    add_library(${library} INTERFACE IMPORTED)
    target_include_directories(${library} INTERFACE ${headers})
endforeach()
