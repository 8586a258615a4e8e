/* What stands for archive.c in a build without libarchive. */
#include "files/system/unpackers.h"

#include <string.h>

berge_status open_archive(const char *kind, const byte_source *below, unpacker *made,
                          read_error *error)
{
  (void)made;
  const bool zip = strcmp(kind, "zip") == 0;
  return read_fail(error, BERGE_INVALID, below->name, 0,
                   "this is %s data%s, which this build of Berge cannot read because it was made "
                   "without libarchive; unpack the file first%s",
                   kind, zip ? " or an Excel workbook (xlsx)" : "",
                   zip ? ", or save the sheet as CSV" : "");
}
