# Compiler settings for every target of this project. They do not reach a project that embeds it.

set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_C_VISIBILITY_PRESET hidden)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

add_compile_definitions($<$<COMPILE_LANGUAGE:C>:_GNU_SOURCE>)
add_compile_options(-Wall -Wextra -Wconversion)
add_compile_options("$<$<COMPILE_LANGUAGE:C>:-Wshadow;-Wmissing-prototypes;-Wvla>")

# Answers are the same on every machine. So a * b + c is rounded twice everywhere, which GCC does
# unasked in standard C, and a plain char is signed everywhere, as it is on x86.
add_compile_options($<$<NOT:$<C_COMPILER_ID:GNU>>:-ffp-contract=off>)
if(NOT CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|AMD64)$")
  add_compile_options(-fsigned-char)
endif()

# On Windows, mingw-w64's own printf and strtod follow the C standard. GCC would check formats
# against those of Microsoft's, and finds fault with mingw-w64's isnan. Those two checks are left to
# the other systems.
if(WIN32)
  add_compile_definitions(__USE_MINGW_ANSI_STDIO=1 _FILE_OFFSET_BITS=64)
  add_compile_options(-Wno-format -Wno-float-conversion)
endif()

if(BERGE_WERROR)
  add_compile_options(-Werror)
endif()
if(BERGE_SANITIZE)
  add_compile_options(-fsanitize=${BERGE_SANITIZE} -fno-sanitize-recover=all)
  add_link_options(-fsanitize=${BERGE_SANITIZE})
endif()
