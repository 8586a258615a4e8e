# libberge, shared (berge::berge) and static (berge::static): the first four layers of src/.

if(BERGE_THREADS)
  find_package(Threads REQUIRED)
  set(thread_library Threads::Threads)
  set(thread_flag -pthread) # for berge.pc
else()
  add_compile_definitions(BERGE_NO_THREADS)
endif()

layer_files(library_sources *.c ${library_layers})

add_library(berge_objects OBJECT ${library_sources})
target_include_directories(berge_objects PRIVATE include src)
add_dependencies(berge_objects berge_layers)
if(BERGE_TEST_HOOK)
  target_sources(berge_objects PRIVATE tests/spoil/hook.c tests/spoil/fields.c)
  set_source_files_properties(src/core/driver.c PROPERTIES COMPILE_DEFINITIONS BERGE_TEST_HOOK)
endif()

add_library(berge_shared SHARED $<TARGET_OBJECTS:berge_objects>)
add_library(berge_static STATIC $<TARGET_OBJECTS:berge_objects>)
add_library(berge::berge ALIAS berge_shared)
add_library(berge::static ALIAS berge_static)
set_target_properties(berge_shared PROPERTIES EXPORT_NAME berge VERSION ${PROJECT_VERSION} SOVERSION 0)
export_functions(berge_shared berge.map)
set_target_properties(berge_static PROPERTIES EXPORT_NAME static)

foreach(library berge_shared berge_static)
  set_target_properties(${library} PROPERTIES OUTPUT_NAME berge)
  target_link_libraries(${library} PRIVATE ${thread_library})
  target_include_directories(${library} INTERFACE
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
endforeach()
