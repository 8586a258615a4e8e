# What makes the wheel of `make wheel` run on other Linux systems, and gives it the command. CMake
# reads this file as CMAKE_PROJECT_INCLUDE; BERGE_GLIBC is the oldest glibc to run on.
#
# The system's compiler makes the same objects as for any other build, so the speed is the same.
# Zig only links them: it knows the symbols of every glibc, and refuses one that is too new.
# Compression and XML come from the system's static libraries, of which only what is called is kept.

execute_process(COMMAND ${Python_EXECUTABLE} -c "import ziglang; print(ziglang.__path__[0], end='')"
                OUTPUT_VARIABLE zig_folder COMMAND_ERROR_IS_FATAL ANY)
# Zig's own run-time library would stand in for GCC's, and be another than the benchmarks measure.
execute_process(COMMAND ${CMAKE_C_COMPILER} -print-libgcc-file-name OUTPUT_VARIABLE libgcc
                OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
set(link "\"${zig_folder}/zig\" cc -target ${CMAKE_SYSTEM_PROCESSOR}-linux-gnu.${BERGE_GLIBC} -O2 -s")
set(parts "<LINK_FLAGS> <OBJECTS> -o <TARGET> <LINK_LIBRARIES> ${libgcc}")
set(CMAKE_C_LINK_EXECUTABLE "${link} -pie ${parts}")
set(CMAKE_C_CREATE_SHARED_MODULE "${link} -shared ${parts}")
set(CMAKE_LINK_DEPENDS_USE_LINKER OFF)

set(CMAKE_FIND_LIBRARY_SUFFIXES .a)
foreach(library LIBARCHIVE EXPAT ZLIB)
  set(BERGE_${library} ON CACHE STRING "The wheel's command reads every format" FORCE)
endforeach()

function(put_command_in_wheel)
  target_sources(berge PRIVATE ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/stand_ins.c)
  foreach(name bz2 lzma zstd) # for libarchive
    find_library(${name}_archive ${name} REQUIRED)
    target_link_libraries(berge ${${name}_archive})
  endforeach()
  # The program itself goes on the PATH, so it starts without Python.
  install(PROGRAMS $<TARGET_FILE:berge> DESTINATION ${SKBUILD_SCRIPTS_DIR})

  set(licences ${SKBUILD_METADATA_DIR}/licenses/bundled)
  set(names libarchive expat zlib bzip2 xz zstd)
  set(packages libarchive-dev libexpat1-dev zlib1g-dev libbz2-dev liblzma-dev libzstd-dev)
  foreach(name package IN ZIP_LISTS names packages)
    file(REAL_PATH /usr/share/doc/${package}/copyright notice)
    install(FILES ${notice} RENAME ${name} DESTINATION ${licences})
  endforeach()
  install(FILES ${zig_folder}/LICENSE RENAME zig DESTINATION ${licences})
endfunction()
cmake_language(DEFER CALL put_command_in_wheel)
