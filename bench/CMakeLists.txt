# Each SUITE.cpp is a program. SUITE.cmake, if there is one, adds what it needs to ${suite}.

enable_language(CXX)
set(CMAKE_CXX_STANDARD 17)

find_library(LEMON lemon REQUIRED)

add_library(bench_harness STATIC support/baseline.cpp support/command.cpp support/harness.cpp)
target_include_directories(bench_harness PUBLIC .)
target_link_libraries(bench_harness PUBLIC berge_toolkit ${LEMON} ${CMAKE_DL_LIBS})
target_compile_definitions(bench_harness PUBLIC SHARED_DIR="${PROJECT_SOURCE_DIR}/../shared")
# GCC reports this inside LEMON's own headers.
target_compile_options(bench_harness PUBLIC $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)

file(GLOB suites CONFIGURE_DEPENDS *.cpp)
foreach(source ${suites})
  cmake_path(GET source STEM name)
  set(suite bench_${name})
  add_executable(${suite} ${source})
  target_link_libraries(${suite} bench_harness)
  include(${CMAKE_CURRENT_SOURCE_DIR}/${name}.cmake OPTIONAL)
endforeach()
