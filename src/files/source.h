/* Where bytes come from, and how reading them fails. */
#ifndef BERGE_FILES_SOURCE_H
#define BERGE_FILES_SOURCE_H

#include <berge/base.h>

typedef struct read_error {
  berge_status code; /* BERGE_INVALID, BERGE_LIMIT, BERGE_NO_MEMORY or BERGE_CANCELLED */
  uint64_t line;     /* from 1; 0 if the fault is in no one line */
  char file[512];
  char cause[512];    /* valid UTF-8, free of control characters */
  char message[1056]; /* "file:line: cause" */
} read_error;

/* Fills in `error`, and returns `code`. */
berge_status read_fail(read_error *error, berge_status code, const char *file, uint64_t line,
                       const char *format, ...) __attribute__((format(printf, 5, 6)));

/* A stream of bytes, already decompressed. Whoever opens a source closes it. */
typedef struct byte_source {
  /* Stores up to `capacity` bytes and their number, which is 0 only at the end. */
  berge_status (*read)(void *context, char *bytes, size_t capacity, size_t *count,
                       read_error *error);
  void (*close)(void *context); /* may be NULL */
  void *context;
  const char *name;          /* for messages, and as a hint at the format */
  const char *member;        /* the name within an archive, a better hint; or NULL */
  const char *compression;   /* such as "gzip"; or NULL */
  uint64_t size;             /* the bytes to come, or 0 if that is unknown */
  struct workbook *workbook; /* if the file is one, else NULL; input_open chooses its sheet */
} byte_source;

/* A source that reads from `bytes`, which it advances and which must outlive it. */
typedef struct byte_span {
  const char *bytes;
  size_t size;
} byte_span;
byte_source source_of_span(byte_span *bytes, const char *name);

/* Opens a file, or standard input for "-", and unpacks it (unpack/unpack.h). `path` must
 * outlive the source. A packing whose library the build lacks is refused by name. */
berge_status source_open(const char *path, byte_source *source, read_error *error);

/* A zeroed or closed source may be closed again. */
void source_close(byte_source *source);

#endif
