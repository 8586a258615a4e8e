/* The calls on files that differ between systems. A path is in UTF-8 on Windows, and is passed on as
 * it is elsewhere. No file has its line ends translated, or is inherited by another program. */
#ifndef BERGE_FILES_SYSTEM_FILES_H
#define BERGE_FILES_SYSTEM_FILES_H

#include <stdio.h>

/* A descriptor, or -1 with errno set. "-" is standard input. */
int open_for_reading(const char *path);

/* A new file to write and read, which vanishes when it is closed; or NULL with errno set. */
FILE *temporary_file(void);

/* Runs a program found on PATH, with no shell, on one argument and with `input` from its start as
 * standard input. Stores its output with a terminator. Returns NULL, or why it could not, in words
 * that follow the program's name. The program and its argument are plain words in ASCII. */
const char *run_program(const char *program, const char *argument, FILE *input, int patience_ms,
                        char *output, size_t size);

#ifdef _WIN32
#include <wchar.h>

/* The text in UTF-16, which the caller frees; or NULL with errno set. */
wchar_t *wide_text(const char *text);
#endif

#endif
