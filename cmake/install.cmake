# Installs the libraries and headers, with package files for CMake and pkg-config.

include(CMakePackageConfigHelpers)
set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/berge)

install(TARGETS berge_shared berge_static EXPORT berge-targets)
install(DIRECTORY include/berge TYPE INCLUDE PATTERN io.h EXCLUDE)
set(packages berge)
if(TARGET berge_io_shared)
  install(TARGETS berge_io_shared berge_io_static EXPORT berge-targets)
  install(FILES include/berge/io.h DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/berge)
  list(APPEND packages berge-io)
endif()
install(EXPORT berge-targets NAMESPACE berge:: DESTINATION ${package_dir})

write_basic_package_version_file(berge-config-version.cmake COMPATIBILITY AnyNewerVersion)
configure_file(cmake/berge-config.cmake.in berge-config.cmake @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/berge-config.cmake ${PROJECT_BINARY_DIR}/berge-config-version.cmake
        DESTINATION ${package_dir})

# A .pc file finds the headers from its own place, so `cmake --install --prefix` may move the tree.
file(RELATIVE_PATH libdir_to_includedir ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
list(TRANSFORM toolkit_library_names PREPEND -l OUTPUT_VARIABLE toolkit_library_flags)
list(JOIN toolkit_library_flags " " toolkit_library_flags)
foreach(package ${packages})
  configure_file(cmake/${package}.pc.in ${package}.pc @ONLY)
  install(FILES ${PROJECT_BINARY_DIR}/${package}.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
endforeach()
