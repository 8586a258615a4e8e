# The command, and the program that writes its manual page and completions from the same tables.

add_library(berge_help OBJECT commands.c help.c)
target_link_libraries(berge_help PUBLIC berge_toolkit)

file(GLOB command_sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.c system/*.c)
list(REMOVE_ITEM command_sources commands.c help.c manual.c)
add_executable(berge ${command_sources})
target_link_libraries(berge berge_help)
if(WIN32)
  target_link_options(berge PRIVATE -municode) # start at wmain, in system/windows_process.c
endif()

if(BERGE_INSTALL)
  install(TARGETS berge)
endif()

if(CMAKE_CROSSCOMPILING AND NOT CMAKE_CROSSCOMPILING_EMULATOR)
  message(STATUS "Cross-compiling without an emulator: no manual page or completions")
  return()
endif()

add_executable(berge_manual manual.c)
target_link_libraries(berge_manual berge_help)

set(manual ${PROJECT_BINARY_DIR}/berge.1)
set(bash_completion ${PROJECT_BINARY_DIR}/berge.bash)
set(zsh_completion ${PROJECT_BINARY_DIR}/_berge)
add_custom_command(OUTPUT ${manual} ${bash_completion} ${zsh_completion}
                   COMMAND berge_manual ${manual} ${bash_completion} ${zsh_completion}
                   DEPENDS berge_manual VERBATIM)
add_custom_target(manual ALL DEPENDS ${manual})

if(BERGE_INSTALL)
  install(FILES ${manual} DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(FILES ${bash_completion} RENAME berge
          DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
  install(FILES ${zsh_completion} DESTINATION ${CMAKE_INSTALL_DATADIR}/zsh/site-functions)
endif()
