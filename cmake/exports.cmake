# Makes a shared library export the functions that a version script lists, and no others.
# On macOS the functions' own visibility does that.
function(export_functions library script)
  set(script ${PROJECT_SOURCE_DIR}/cmake/${script})
  if(WIN32)
    file(STRINGS ${script} lines REGEX "^ *berge_[a-z0-9_]+;")
    string(REGEX MATCHALL "berge_[a-z0-9_]+" functions "${lines}")
    list(JOIN functions "\n" functions)
    set(definitions ${PROJECT_BINARY_DIR}/${library}.def)
    file(CONFIGURE OUTPUT ${definitions} CONTENT "EXPORTS\n${functions}\n")
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${script})
    target_sources(${library} PRIVATE ${definitions})
  elseif(CMAKE_SYSTEM_NAME MATCHES "Linux|BSD")
    target_link_options(${library} PRIVATE LINKER:--version-script=${script})
    set_target_properties(${library} PROPERTIES LINK_DEPENDS ${script})
  endif()
endfunction()

# CMake knows that macOS has run paths only when it runs on a Mac.
if(APPLE AND CMAKE_CROSSCOMPILING)
  set(CMAKE_SHARED_LIBRARY_RUNTIME_C_FLAG -Wl,-rpath,)
endif()
