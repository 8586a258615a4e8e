# The extension module of the Python package. scikit-build-core drives this; see pyproject.toml.

find_package(Python 3.11 REQUIRED COMPONENTS Interpreter Development.Module)

file(GLOB extension_sources CONFIGURE_DEPENDS python/native/*.c)
Python_add_library(_core MODULE ${extension_sources})
target_link_libraries(_core PRIVATE berge_toolkit)

# The stable ABI of Python 3.11. CMake's own USE_SABI would need version 3.26.
target_compile_definitions(_core PRIVATE Py_LIMITED_API=0x030B0000)
set_target_properties(_core PROPERTIES SUFFIX .abi3.so)

# Export only the module's entry, so that the module never binds to another libberge.
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  target_link_options(_core PRIVATE LINKER:--version-script=${PROJECT_SOURCE_DIR}/python/native/exports.map)
endif()

install(TARGETS _core LIBRARY DESTINATION berge)
