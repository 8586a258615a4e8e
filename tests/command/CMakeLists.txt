# Each test_NAME.py is a unittest module that runs the command, and the test command_NAME.
# By hand: BERGE=build/asan/berge python3 tests/command/test_NAME.py

if(NOT TARGET berge)
  return()
endif()
find_package(Python3 REQUIRED COMPONENTS Interpreter)

# These tests start the command thousands of times, and relocating the sanitizers' tables would take
# a quarter of each start.
if(BERGE_SANITIZE AND CMAKE_SYSTEM_NAME STREQUAL Linux)
  target_link_options(berge PRIVATE -no-pie)
endif()

file(GLOB modules CONFIGURE_DEPENDS test_*.py)
foreach(module ${modules})
  cmake_path(GET module STEM name)
  string(REGEX REPLACE "^test_" "command_" name ${name})
  add_test(NAME ${name} COMMAND Python3::Interpreter -B run_module.py ${module}
           WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  set_tests_properties(${name} PROPERTIES ENVIRONMENT "BERGE=$<TARGET_FILE:berge>"
                       SKIP_RETURN_CODE 77)
endforeach()
