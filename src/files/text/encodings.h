/* Converting text to UTF-8. The encodings that a file can get without being asked for are built in,
 * so such files read alike everywhere. The others are left to the system's iconv. */
#ifndef BERGE_FILES_TEXT_ENCODINGS_H
#define BERGE_FILES_TEXT_ENCODINGS_H

#include "files/source.h"

/* Bytes that wait, and the room for their text. A conversion advances both. */
typedef struct conversion {
  char *from, *to;
  size_t left, room;
} conversion;

/* A zeroed converter is closed. */
typedef struct converter {
  /* Converts whole characters while there is room. False if it stops at bytes that are none. */
  bool (*convert)(void *context, conversion *c);
  void (*close)(void *context); /* may be NULL */
  void *context;
} converter;

/* `file` is for the message. */
berge_status converter_open(const char *encoding, const char *file, converter *made,
                            read_error *error);

/* The same for an encoding that is not built in: system/iconv.c. */
berge_status open_iconv(const char *encoding, const char *file, converter *made, read_error *error);

#endif
