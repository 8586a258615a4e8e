# The toolkit: file formats, generators, the table of problems and the forms of answers. It is the
# inside of libberge-io, which the command, the Python package, the tests and the benchmarks link
# directly. It uses libberge through the public headers and core/error.h. Only src/files/system/
# uses other libraries, and each of them is optional: docs/platforms.md says what it gives.

option(BERGE_IO "Build libberge-io even without the command" OFF)
if(BERGE_IO OR BERGE_COMMAND OR BERGE_TESTS OR BERGE_BENCH)
  set(opens_files ON)
else() # the Python package alone unpacks and parses with Python's own modules
  set(opens_files OFF)
endif()

layer_files(toolkit_sources *.c ${io_layers})
set(toolkit_libraries "")     # as targets
set(toolkit_library_names "") # as an installed package names them

# Defines the option BERGE_<NAME>, and sets BERGE_HAS_<NAME>. The library is used by `source` in
# src/files/system/, and without_<name>.c takes that file's place to refuse what it would have read.
macro(optional_library name package link_name source formats wanted)
  string(TOUPPER ${name} upper)
  set(BERGE_${upper} AUTO CACHE STRING "Read ${formats} with ${name}: ON, OFF, or AUTO if it is found")
  set_property(CACHE BERGE_${upper} PROPERTY STRINGS AUTO ON OFF)
  set(BERGE_HAS_${upper} OFF)
  if(${wanted} AND BERGE_${upper})
    if(BERGE_${upper} STREQUAL AUTO)
      find_package(${package} QUIET)
    else()
      find_package(${package} REQUIRED)
    endif()
    if(${package}_FOUND)
      set(BERGE_HAS_${upper} ON)
    else()
      message(NOTICE "Berge: ${name} was not found, so this build will refuse ${formats}")
    endif()
  endif()
  if(BERGE_HAS_${upper})
    list(APPEND toolkit_libraries ${package}::${package})
    list(APPEND toolkit_library_names ${link_name})
    list(FILTER toolkit_sources EXCLUDE REGEX "/src/files/system/without_${name}\\.c$")
  else()
    list(FILTER toolkit_sources EXCLUDE REGEX "/src/files/system/${source}$")
  endif()
endmacro()

optional_library(libarchive LibArchive archive archive.c "zip, tar, bzip2, xz, zstd and xlsx" opens_files)
optional_library(expat EXPAT expat expat.c "GraphML, GEXF and xlsx" opens_files)
optional_library(zlib ZLIB z gzip.c "gzip" opens_files)
optional_library(iconv Iconv iconv iconv.c "the rarer text encodings" ON)
if(Iconv_IS_BUILT_IN) # in the C library
  list(REMOVE_ITEM toolkit_libraries Iconv::Iconv)
  list(REMOVE_ITEM toolkit_library_names iconv)
endif()

add_library(berge_toolkit STATIC EXCLUDE_FROM_ALL ${toolkit_sources})
target_include_directories(berge_toolkit PUBLIC src)
target_link_libraries(berge_toolkit PUBLIC berge_static m PRIVATE ${toolkit_libraries})
if(WIN32)
  target_compile_options(berge_toolkit PUBLIC
    "SHELL:-include \"${PROJECT_SOURCE_DIR}/src/files/system/windows_libc.h\"")
endif()

if(opens_files)
  include(cmake/io.cmake)
endif()
