# libberge-io, shared (berge::io) and static (berge::io_static). Both are linked from the toolkit's
# objects, and show only the functions of include/berge/io.h.

# The pieces of libberge that the toolkit calls and that libberge.so does not export.
add_library(berge_io_borrowed OBJECT src/core/error.c
  src/check/matched.c src/check/members.c src/check/path_tree.c src/check/shortest_paths.c)
target_include_directories(berge_io_borrowed PRIVATE include src)
set(io_objects $<TARGET_OBJECTS:berge_toolkit> $<TARGET_OBJECTS:berge_io_borrowed>)

add_library(berge_io_shared SHARED ${io_objects})
target_link_libraries(berge_io_shared PUBLIC berge_shared PRIVATE m ${toolkit_libraries})
set_target_properties(berge_io_shared PROPERTIES EXPORT_NAME io VERSION ${PROJECT_VERSION} SOVERSION 0)
export_functions(berge_io_shared berge-io.map)
if(APPLE)
  set_target_properties(berge_io_shared PROPERTIES INSTALL_RPATH @loader_path)
elseif(NOT WIN32)
  set_target_properties(berge_io_shared PROPERTIES INSTALL_RPATH $ORIGIN)
  if(NOT BERGE_SANITIZE) # a sanitizer's functions may be left for the program to bring
    target_link_options(berge_io_shared PRIVATE LINKER:--no-undefined)
  endif()
endif()

# The toolkit's own functions have short names, which could clash with a program's. So the archive
# holds one object, linked from all the others, in which those names are local. That takes machine
# code, and not the intermediate code of link-time optimisation. Apple's linker does it unasked.
set(io_object ${PROJECT_BINARY_DIR}/berge-io${CMAKE_C_OUTPUT_EXTENSION})
if(WIN32) # its objects do not say which names are hidden
  set(localize COMMAND ${CMAKE_OBJCOPY} --wildcard --keep-global-symbol=berge_io_* --keep-global-symbol=.refptr.* ${io_object})
elseif(NOT APPLE)
  set(localize COMMAND ${CMAKE_OBJCOPY} --localize-hidden ${io_object})
endif()
set_target_properties(berge_toolkit berge_io_borrowed PROPERTIES INTERPROCEDURAL_OPTIMIZATION OFF)
if(CMAKE_C_FLAGS MATCHES -flto)
  target_compile_options(berge_toolkit PRIVATE -fno-lto)
  target_compile_options(berge_io_borrowed PRIVATE -fno-lto)
endif()
add_custom_command(OUTPUT ${io_object} DEPENDS berge_toolkit berge_io_borrowed ${io_objects}
  COMMAND ${CMAKE_LINKER} -r -o ${io_object} ${io_objects} ${localize}
  COMMENT "Joining the objects of libberge-io" COMMAND_EXPAND_LISTS VERBATIM)

# Once installed, it names its libraries plainly, so that users of libberge alone need not find them.
add_library(berge_io_static STATIC ${io_object})
target_link_libraries(berge_io_static INTERFACE berge_static m
  "$<BUILD_INTERFACE:${toolkit_libraries}>" "$<INSTALL_INTERFACE:${toolkit_library_names}>")
set_target_properties(berge_io_static PROPERTIES EXPORT_NAME io_static)

set_target_properties(berge_io_shared berge_io_static PROPERTIES OUTPUT_NAME berge-io LINKER_LANGUAGE C)
add_dependencies(berge_io_shared berge_toolkit)
add_library(berge::io ALIAS berge_io_shared)
add_library(berge::io_static ALIAS berge_io_static)
