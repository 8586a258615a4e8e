# Each tests/AREA/test_NAME.c is a cmocka program and the test AREA_NAME. Those named test_threads.c
# also run under ThreadSanitizer. An area with other kinds of test has a CMakeLists.txt of its own.

if(CMAKE_CROSSCOMPILING) # platforms/run.py runs the programs
  add_subdirectory(platforms/stand_ins)
  add_compile_options(-O1) # it takes longer to optimise a test further than to run it
else()
  find_package(cmocka REQUIRED)
endif()

file(GLOB support_sources CONFIGURE_DEPENDS support/*.c)
add_library(test_support STATIC ${support_sources})
target_include_directories(test_support PUBLIC .)
target_link_libraries(test_support PUBLIC berge_toolkit cmocka Threads::Threads)

add_custom_target(thread_tests)

file(GLOB programs CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */test_*.c)
if(NOT BERGE_TEST_HOOK)
  list(FILTER programs EXCLUDE REGEX ^spoil/)
endif()
if(NOT BERGE_HAS_LIBARCHIVE)
  list(REMOVE_ITEM programs io/test_bytes.c) # it packs its own inputs
endif()
foreach(source ${programs})
  string(REGEX REPLACE "^(.*)/test_(.*)\\.c$" "\\1_\\2" name ${source})
  add_executable(test_${name} ${source})
  target_link_libraries(test_${name} test_support)
  add_test(NAME ${name} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/support/run-program $<TARGET_FILE:test_${name}>
           WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
  if(name MATCHES "_threads$")
    add_dependencies(thread_tests test_${name})
  endif()
endforeach()

file(GLOB areas CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(area ${areas})
  cmake_path(GET area PARENT_PATH folder)
  add_subdirectory(${folder})
endforeach()
