# What the tests need and a cross-compiler lacks.

add_library(cmocka STATIC cmocka.c)
target_include_directories(cmocka SYSTEM INTERFACE .)

add_executable(cmocka_fails cmocka_fails.c)
target_link_libraries(cmocka_fails cmocka)

if(WIN32)
  add_library(windows_posix STATIC windows/posix.c)
  target_link_libraries(windows_posix PRIVATE berge_toolkit)
  target_link_libraries(cmocka INTERFACE windows_posix)
  target_include_directories(cmocka INTERFACE windows)
  target_compile_options(cmocka INTERFACE "SHELL:-include posix.h")
  target_link_options(cmocka INTERFACE LINKER:--wrap=fflush LINKER:--wrap=fclose)

  add_executable(neato graphviz.c)
  set_target_properties(neato PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/graphviz)
endif()

# The static libberge-io is put together in another way for each system.
add_executable(example_pairing_static ${PROJECT_SOURCE_DIR}/examples/io/pairing.c)
target_link_libraries(example_pairing_static berge::io_static)
