# The command as WebAssembly, for `emcmake cmake`. It makes berge.js and berge.wasm in engine/.

cmake_minimum_required(VERSION 3.21)
project(berge_playground LANGUAGES C)

# emcc takes longer to start than clang takes for most files. So it only links, and its clang
# compiles with its flags.
function(ask variable)
  execute_process(COMMAND ${ARGN} OUTPUT_VARIABLE answer OUTPUT_STRIP_TRAILING_WHITESPACE)
  set(${variable} "${answer}" PARENT_SCOPE)
endfunction()
ask(llvm_root em-config LLVM_ROOT)
ask(clang_version em-config CLANG_ADD_VERSION)
ask(emcc_flags ${CMAKE_C_COMPILER} --cflags)
find_program(EMSCRIPTEN_CLANG NAMES clang-${clang_version} clang PATHS ${llvm_root}
  NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH REQUIRED)
string(REPLACE <CMAKE_C_COMPILER> "${EMSCRIPTEN_CLANG} ${emcc_flags}"
  CMAKE_C_COMPILE_OBJECT "${CMAKE_C_COMPILE_OBJECT}")
set(CMAKE_C_FLAGS_RELEASE "-Os -DNDEBUG")

# The shared libraries are not built. As static ones, they would clash with those of the same names.
set_property(GLOBAL PROPERTY TARGET_SUPPORTS_SHARED_LIBS TRUE)

set(BERGE_COMMAND ON CACHE BOOL "")
foreach(absent THREADS LIBARCHIVE EXPAT ZLIB)
  set(BERGE_${absent} OFF CACHE STRING "")
endforeach()
add_subdirectory(.. engine EXCLUDE_FROM_ALL)

target_sources(berge PRIVATE catalogue.c)

# Linking at -O1 leaves out Binaryen's optimiser, which is slow. Memory ends at 2 GB, so that malloc
# fails where a browser might end the tab, and no address is negative in JavaScript.
target_link_options(berge PRIVATE -O1 -sWASM_BIGINT -sENVIRONMENT=worker -sDYNAMIC_EXECUTION=0
  -sMODULARIZE -sEXPORT_NAME=createBerge -sINVOKE_RUN=0 -sEXIT_RUNTIME
  -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=2GB
  -sEXPORTED_FUNCTIONS=_main,_print_catalogue -sEXPORTED_RUNTIME_METHODS=FS,callMain)
