# macOS on 64-bit ARM, with Zig, which brings Clang, a linker and the system's headers.
# The variable ZIG names the program.

set(CMAKE_SYSTEM_NAME Darwin)
set(CMAKE_SYSTEM_VERSION 20.1.0) # macOS 11
set(CMAKE_SYSTEM_PROCESSOR arm64)
list(APPEND CMAKE_TRY_COMPILE_PLATFORM_VARIABLES ZIG)
find_program(ZIG zig REQUIRED)

# CMake wants one program for each tool, and Zig has them as subcommands.
function(zig_tool variable name arguments)
  set(tool ${CMAKE_BINARY_DIR}/zig-${name})
  file(CONFIGURE OUTPUT ${tool} CONTENT "#!/bin/sh\nexec '${ZIG}' ${arguments} \"$@\"\n" @ONLY)
  file(CHMOD ${tool} PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE)
  set(${variable} ${tool} CACHE FILEPATH "")
endfunction()
zig_tool(CMAKE_C_COMPILER cc "cc -target aarch64-macos.11.0 -fno-sanitize=undefined")
zig_tool(CMAKE_LINKER ld "cc -target aarch64-macos.11.0")
zig_tool(CMAKE_AR ar ar)
zig_tool(CMAKE_RANLIB ranlib ranlib)

# Zig has no tool that edits a finished library, so each is linked as it will be installed.
set(CMAKE_INSTALL_NAME_TOOL false CACHE FILEPATH "")
set(CMAKE_BUILD_WITH_INSTALL_RPATH ON)

# CMake would ask the compiler, with a flag that Zig does not take.
set(CMAKE_INSTALL_LIBDIR lib CACHE PATH "")

# None of this machine's libraries will do.
list(APPEND CMAKE_FIND_ROOT_PATH ${CMAKE_BINARY_DIR})
set(CMAKE_FIND_ROOT_PATH_MODE_INCLUDE ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_LIBRARY ONLY)
