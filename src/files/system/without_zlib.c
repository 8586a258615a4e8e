/* What stands for gzip.c in a build without zlib. */
#include "files/system/unpackers.h"

berge_status open_gzip(const byte_source *below, unpacker *made, read_error *error)
{
  (void)made;
  return read_fail(error, BERGE_INVALID, below->name, 0,
                   "this is gzip data, which this build of Berge cannot read because it was made "
                   "without zlib; unpack the file first");
}
