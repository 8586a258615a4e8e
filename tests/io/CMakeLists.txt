# What the tests of the formats share, and the fuzzer that `make fuzz` builds.

add_library(io_support STATIC exercise.c exercise_certificate.c exercise_workbook.c reading.c)
set_source_files_properties(exercise.c PROPERTIES
  COMPILE_DEFINITIONS BERGE_READS_XML=$<BOOL:${BERGE_HAS_EXPAT}>)
target_include_directories(io_support PUBLIC .)
target_link_libraries(io_support PUBLIC test_support)

file(GLOB programs CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} test_*.c)
foreach(source ${programs})
  string(REGEX REPLACE "^test_(.*)\\.c$" "test_io_\\1" program ${source})
  if(TARGET ${program})
    target_link_libraries(${program} io_support)
  endif()
endforeach()
if(TARGET test_io_bytes)
  target_link_libraries(test_io_bytes LibArchive::LibArchive)
endif()

target_link_options(test_io_samples PRIVATE LINKER:--wrap=calloc LINKER:--wrap=realloc)

option(BERGE_FUZZ "Build the fuzzer (needs Clang, and BERGE_SANITIZE with fuzzer-no-link)" OFF)
if(BERGE_FUZZ)
  add_executable(fuzzer fuzz/fuzzer.c)
  target_link_libraries(fuzzer io_support)
  target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
else() # still compiled, so that it cannot rot
  add_library(fuzzer OBJECT fuzz/fuzzer.c)
  target_link_libraries(fuzzer io_support)
endif()
