/* zip, tar, bzip2, xz and zstd from libarchive. */
#include "files/system/unpackers.h"

#include <archive.h>
#include <archive_entry.h>
#include <errno.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>

#ifdef __APPLE__
#include <xlocale.h>
#endif

/* libarchive converts a name to the thread's locale, and drops one that does not fit it. Windows has
 * no such locales, and there libarchive can be asked for UTF-8. */
#ifdef _WIN32
typedef void *locale_t;
#define newlocale(mask, name, base) NULL
#define uselocale(locale) (locale)
#define freelocale(locale) (void)(locale)
#define archive_entry_pathname archive_entry_pathname_utf8
#endif

typedef struct session {
  const byte_source *below;
  struct archive *archive;
  bool is_container, ended;
  locale_t utf8;     /* or 0 */
  uint64_t supplied; /* the bytes taken from below */
  uint64_t content;  /* those up to the last that is not zero */
  berge_status status_below;
  read_error error_below;
  char block[1 << 16];
} session;

static la_ssize_t supply(struct archive *archive, void *context, const void **bytes)
{
  session *s = context;
  size_t count = 0;
  *bytes = s->block;
  if (s->status_below == BERGE_OK)
    s->status_below =
        s->below->read(s->below->context, s->block, sizeof s->block, &count, &s->error_below);
  if (s->status_below != BERGE_OK) {
    archive_set_error(archive, EIO, "cannot read");
    return -1;
  }
  size_t used = count;
  while (used > 0 && s->block[used - 1] == 0) used--;
  if (used > 0) s->content = s->supplied + used;
  s->supplied += count;
  return (la_ssize_t)count;
}

static berge_status failure(const session *s, read_error *error)
{
  if (s->status_below != BERGE_OK) {
    *error = s->error_below;
    return s->status_below;
  }
  if (archive_errno(s->archive) == ENOMEM)
    return read_fail(error, BERGE_NO_MEMORY, s->below->name, 0, "out of memory");
  const char *cause = archive_error_string(s->archive);
  return read_fail(error, BERGE_INVALID, s->below->name, 0,
                   "the compressed data is truncated or damaged%s%s", cause ? ": " : "",
                   cause ? cause : "");
}

/* libarchive stops without a word at what does not begin like a further stream. */
static berge_status check_nothing_follows(session *s, read_error *error)
{
  s->ended = true;
  uint64_t decoded = (uint64_t)archive_filter_bytes(s->archive, -1);
  const void *bytes;
  while (s->content <= decoded && supply(s->archive, s, &bytes) > 0) continue;
  if (s->status_below != BERGE_OK) return failure(s, error);
  if (s->content <= decoded) return BERGE_OK;
  return read_fail(error, BERGE_INVALID, s->below->name, 0,
                   "the compressed data is truncated or damaged: what follows a whole stream is "
                   "not another");
}

static berge_status read_data(void *context, char *bytes, size_t capacity, size_t *count,
                              read_error *error)
{
  session *s = context;
  *count = 0;
  la_ssize_t got = s->ended ? 0 : archive_read_data(s->archive, bytes, capacity);
  if (got < 0) return failure(s, error);
  *count = (size_t)got;
  return got > 0 || s->is_container ? BERGE_OK : check_nothing_follows(s, error);
}

static berge_status next_file(void *context, const char **path, read_error *error)
{
  session *s = context;
  locale_t before = uselocale(s->utf8);
  struct archive_entry *entry;
  int result;
  do result = archive_read_next_header(s->archive, &entry);
  while ((result == ARCHIVE_OK || result == ARCHIVE_WARN) &&
         archive_entry_filetype(entry) != AE_IFREG);
  bool found = result == ARCHIVE_OK || result == ARCHIVE_WARN;
  *path = found ? archive_entry_pathname(entry) : NULL;
  if (found && !*path) *path = "data";
  (void)uselocale(before);
  return found || result == ARCHIVE_EOF ? BERGE_OK : failure(s, error);
}

static void close_session(void *context)
{
  session *s = context;
  archive_read_free(s->archive);
  if (s->utf8) freelocale(s->utf8);
  free(s);
}

berge_status open_archive(const char *kind, const byte_source *below, unpacker *made,
                          read_error *error)
{
  session *s = calloc(1, sizeof *s);
  if (!s) return read_fail(error, BERGE_NO_MEMORY, below->name, 0, "out of memory");
  s->below = below;
  s->is_container = strcmp(kind, "zip") == 0 || strcmp(kind, "tar") == 0;
  made->data = (byte_source){.read = read_data, .close = close_session, .context = s};
  struct archive *a = s->archive = archive_read_new();
  if (!a) return read_fail(error, BERGE_NO_MEMORY, below->name, 0, "out of memory");

  /* Anything but ARCHIVE_OK means that libarchive would run an outside program. */
  int supported = strcmp(kind, "zip") == 0     ? archive_read_support_format_zip_streamable(a)
                  : strcmp(kind, "tar") == 0   ? archive_read_support_format_tar(a)
                  : strcmp(kind, "bzip2") == 0 ? archive_read_support_filter_bzip2(a)
                  : strcmp(kind, "xz") == 0    ? archive_read_support_filter_xz(a)
                                               : archive_read_support_filter_zstd(a);
  if (supported != ARCHIVE_OK)
    return read_fail(error, BERGE_INVALID, below->name, 0, "this libarchive cannot read %s", kind);
  if (!s->is_container) {
    archive_read_support_format_raw(a);
    archive_read_support_format_empty(a);
  }
  if (archive_read_open(a, s, NULL, supply, NULL) != ARCHIVE_OK) return failure(s, error);
  if (s->is_container) {
    s->utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", (locale_t)0);
    made->next = next_file;
    return BERGE_OK;
  }
  if (archive_filter_count(a) < 2) return failure(s, error);
  const char *path; /* to libarchive, a stream is an archive of one file */
  berge_status status = next_file(s, &path, error);
  s->ended = !path;
  return status;
}
