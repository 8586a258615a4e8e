/* What stands for iconv.c in a build without iconv. */
#include "files/text/encodings.h"

berge_status open_iconv(const char *encoding, const char *file, converter *made, read_error *error)
{
  (void)made;
  return read_fail(error, BERGE_INVALID, file, 0,
                   "the encoding \"%s\" is unknown to this build of Berge, which was made without "
                   "iconv; it reads UTF-8, UTF-16, UTF-32, Latin-1 and Windows-1252",
                   encoding);
}
