/* The encodings that are not built in, from iconv. */
#include "files/text/encodings.h"

#include <errno.h>
#include <iconv.h>
#include <string.h>

static bool convert(void *context, conversion *c)
{
  return iconv(context, &c->from, &c->left, &c->to, &c->room) != SIZE_MAX || errno != EILSEQ;
}

static void close_iconv(void *context)
{
  iconv_close(context);
}

berge_status open_iconv(const char *encoding, const char *file, converter *made, read_error *error)
{
  errno = EINVAL;
  if (encoding[0] && !strchr(encoding, '/')) { /* a slash would pass options to iconv */
    iconv_t opened = iconv_open("UTF-8", encoding);
    if ((intptr_t)opened != -1) {
      *made = (converter){convert, close_iconv, opened};
      return BERGE_OK;
    }
  }
  if (errno == ENOMEM) return read_fail(error, BERGE_NO_MEMORY, file, 0, "out of memory");
  return read_fail(error, BERGE_INVALID, file, 0,
                   "the encoding \"%s\" is unknown; --encoding takes the names that iconv -l lists",
                   encoding);
}
