/* From bytes in any encoding to UTF-8 without NUL, in which every line ends in LF or CRLF.
 *
 * The encoding is that of a byte-order mark, else the one asked for, else UTF-16 if NUL bytes show
 * it, else the one that an XML declaration names. Failing all those, the first character outside
 * ASCII decides between UTF-8 and Windows-1252, and a file that later contradicts it is refused. */
#ifndef BERGE_FILES_TEXT_DECODER_H
#define BERGE_FILES_TEXT_DECODER_H

#include "files/text/encodings.h"

enum {
  DECODER_BLOCK = 1 << 16
};

typedef struct decoder {
  const byte_source *source;
  const char *asked; /* the user's encoding, or NULL */
  char encoding[40]; /* empty while all has been ASCII */
  bool guessed;      /* nothing but the bytes spoke for `encoding` */
  uint64_t consumed; /* bytes taken from the source */

  bool begun, ended, after_return, met_nul;
  converter converter; /* closed if the bytes are taken as UTF-8 */
  size_t at, filled;   /* raw[at..filled) awaits decoding */
  char raw[DECODER_BLOCK];
} decoder;

/* Stores up to DECODER_BLOCK bytes and their number, which is 0 only at the end. All the text
 * before a fault is delivered before the fault is reported. */
berge_status decoder_read(decoder *d, char *text, size_t *count, read_error *error);

void decoder_close(decoder *d);

#endif
