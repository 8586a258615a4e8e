/* places.h on Windows. */
#include "places.h"

#ifdef _WIN32

#include "../signals.h"
#include "files/system/files.h"

#define WIN32_LEAN_AND_MEAN
#include <windows.h>

#include <errno.h>
#include <fcntl.h>
#include <io.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

enum {
  MOST_PATH_LENGTH = 32768,
  MOST_NAMES_TRIED = 100,
  /* A virus scanner or an indexer may hold a new file for a moment. */
  RENAME_TRIES = 10,
  RENAME_PAUSE_MS = 30
};

static bool fail_with(DWORD cause)
{
  switch (cause) {
  case ERROR_FILE_NOT_FOUND:
  case ERROR_PATH_NOT_FOUND: errno = ENOENT; break;
  case ERROR_DISK_FULL: errno = ENOSPC; break;
  case ERROR_NOT_ENOUGH_MEMORY: errno = ENOMEM; break;
  case ERROR_INVALID_NAME: errno = EINVAL; break;
  case ERROR_FILENAME_EXCED_RANGE: errno = ENAMETOOLONG; break;
  default: errno = EACCES; break;
  }
  return false;
}

/* A handle that can tell about a file or a folder, and keeps nobody from using it. */
static HANDLE inspect(const char *path)
{
  wchar_t *wide = wide_text(path);
  if (!wide) return INVALID_HANDLE_VALUE;
  HANDLE file = CreateFileW(wide, 0, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, NULL,
                            OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS, NULL);
  free(wide);
  return file;
}

static bool describe_regular(HANDLE file, BY_HANDLE_FILE_INFORMATION *facts)
{
  return GetFileType(file) == FILE_TYPE_DISK && GetFileInformationByHandle(file, facts) &&
         !(facts->dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY);
}

/* Devices and pipes are not looked at, since opening a pipe would use up its reader's connection. */
static bool is_device(const char *path)
{
  wchar_t *wide = wide_text(path), full[MAX_PATH];
  const DWORD length = wide ? GetFullPathNameW(wide, MAX_PATH, full, NULL) : 0;
  free(wide);
  return length > 0 && length < MAX_PATH && wcsncmp(full, L"\\\\.\\", 4) == 0;
}

static bool describe_path(const char *path, BY_HANDLE_FILE_INFORMATION *facts)
{
  HANDLE file = is_device(path) ? INVALID_HANDLE_VALUE : inspect(path);
  if (file == INVALID_HANDLE_VALUE) return false;
  const bool regular = describe_regular(file, facts);
  CloseHandle(file);
  return regular;
}

static bool same_file(const BY_HANDLE_FILE_INFORMATION *a, const BY_HANDLE_FILE_INFORMATION *b)
{
  return a->dwVolumeSerialNumber == b->dwVolumeSerialNumber &&
         a->nFileIndexHigh == b->nFileIndexHigh && a->nFileIndexLow == b->nFileIndexLow;
}

static bool is_behind(const BY_HANDLE_FILE_INFORMATION *file, DWORD standard_stream)
{
  BY_HANDLE_FILE_INFORMATION behind;
  return describe_regular(GetStdHandle(standard_stream), &behind) && same_file(file, &behind);
}

bool is_regular_file(const char *path)
{
  BY_HANDLE_FILE_INFORMATION file;
  return describe_path(path, &file);
}

bool is_same_regular_file(const char *path, const char *input)
{
  BY_HANDLE_FILE_INFORMATION file, other;
  if (!describe_path(path, &file)) return false;
  if (strcmp(input, "-") == 0) return is_behind(&file, STD_INPUT_HANDLE);
  return describe_path(input, &other) && same_file(&file, &other);
}

/* The full path of a file, through any links if it exists; or NULL. */
static char *full_path(const char *path)
{
  wchar_t *wide = wide_text(path), *full = malloc(MOST_PATH_LENGTH * sizeof *full);
  DWORD length = 0;
  HANDLE file = full ? inspect(path) : INVALID_HANDLE_VALUE;
  if (file != INVALID_HANDLE_VALUE) {
    length = GetFinalPathNameByHandleW(file, full, MOST_PATH_LENGTH, FILE_NAME_NORMALIZED);
    CloseHandle(file);
  }
  if (length == 0 && wide && full) length = GetFullPathNameW(wide, MOST_PATH_LENGTH, full, NULL);
  char *text = NULL;
  if (length > 0 && length < MOST_PATH_LENGTH) {
    const int size = WideCharToMultiByte(CP_UTF8, 0, full, -1, NULL, 0, NULL, NULL);
    text = malloc((size_t)size);
    if (text) WideCharToMultiByte(CP_UTF8, 0, full, -1, text, size, NULL, NULL);
  } else if (wide && full) {
    errno = ENOENT;
  }
  free(wide);
  free(full);
  return text;
}

/* These two take a full path. */
static const char *last_part(const char *path)
{
  const char *separator = strrchr(path, '\\');
  return separator ? separator + 1 : path;
}

static char *sibling(const char *path, const char *name)
{
  char *joined = NULL;
  return asprintf(&joined, "%.*s%s", (int)(last_part(path) - path), path, name) < 0 ? NULL : joined;
}

/* Others may delete the file while it is open, as the handler of Ctrl+C must. */
static FILE *create(const char *path, DWORD disposition)
{
  wchar_t *wide = wide_text(path);
  if (!wide) return NULL;
  HANDLE file =
      CreateFileW(wide, GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, NULL,
                  disposition, FILE_ATTRIBUTE_NORMAL, NULL);
  const DWORD cause = GetLastError();
  free(wide);
  if (file == INVALID_HANDLE_VALUE) {
    fail_with(cause);
    if (cause == ERROR_FILE_EXISTS) errno = EEXIST;
    return NULL;
  }
  const int descriptor = _open_osfhandle((intptr_t)file, _O_WRONLY | _O_BINARY | _O_NOINHERIT);
  FILE *stream = descriptor < 0 ? NULL : _fdopen(descriptor, "wb");
  if (descriptor < 0) CloseHandle(file);
  if (descriptor >= 0 && !stream) _close(descriptor);
  return stream;
}

static bool open_temporary(output *o)
{
  static unsigned serial;
  errno = EEXIST;
  for (int i = 0; i < MOST_NAMES_TRIED && !o->stream && errno == EEXIST; i++) {
    char name[40];
    snprintf(name, sizeof name, ".berge-%lx-%x", GetCurrentProcessId(), serial++);
    char *temporary = sibling(o->target, name);
    if (!temporary) return false;
    signals_hold(true);
    o->stream = create(temporary, CREATE_NEW);
    if (o->stream) signals_remove_file(o->temporary = temporary, true);
    signals_hold(false);
    if (!o->stream) free(temporary);
  }
  return o->stream != NULL;
}

static DWORD attributes_of(const char *path)
{
  wchar_t *wide = wide_text(path);
  const DWORD attributes = wide ? GetFileAttributesW(wide) : INVALID_FILE_ATTRIBUTES;
  free(wide);
  return attributes;
}

bool place_open(output *o)
{
  BY_HANDLE_FILE_INFORMATION file;
  if (is_device(o->path)) return (o->stream = create(o->path, OPEN_EXISTING)) != NULL;
  if (describe_path(o->path, &file)) {
    if (is_behind(&file, STD_ERROR_HANDLE)) o->stream = stderr;
    if (is_behind(&file, STD_OUTPUT_HANDLE)) o->stream = stdout;
    if (o->stream) return true;
  }
  const DWORD attributes = attributes_of(o->path);
  if (attributes != INVALID_FILE_ATTRIBUTES &&
      attributes & (FILE_ATTRIBUTE_DIRECTORY | FILE_ATTRIBUTE_READONLY)) {
    errno = attributes & FILE_ATTRIBUTE_DIRECTORY ? EISDIR : EACCES;
    return false;
  }
  o->target = full_path(o->path);
  return o->target && open_temporary(o);
}

/* Names that differ only in case are one name. */
static bool same_name(const char *a, const char *b)
{
  wchar_t *x = wide_text(a), *y = wide_text(b);
  const bool same = x && y && CompareStringOrdinal(x, -1, y, -1, TRUE) == CSTR_EQUAL;
  free(x);
  free(y);
  return same;
}

/* Two targets lie in one folder if the temporary file of the one is found beside the other. */
bool places_collide(const output *a, const output *b)
{
  if (!a->temporary || !b->temporary) return a->stream == b->stream;
  if (!same_name(last_part(a->target), last_part(b->target))) return false;
  char *beside = sibling(b->target, last_part(a->temporary));
  const bool found = beside && attributes_of(beside) != INVALID_FILE_ATTRIBUTES;
  free(beside);
  return found;
}

bool place_sync(const output *o)
{
  return _commit(_fileno(o->stream)) == 0;
}

bool place_commit(const output *o)
{
  wchar_t *from = wide_text(o->temporary), *to = wide_text(o->target);
  DWORD cause = ERROR_NOT_ENOUGH_MEMORY;
  for (int i = 0; from && to && i < RENAME_TRIES; i++) {
    cause = MoveFileExW(from, to, MOVEFILE_REPLACE_EXISTING) ? ERROR_SUCCESS : GetLastError();
    if (cause != ERROR_ACCESS_DENIED && cause != ERROR_SHARING_VIOLATION) break;
    Sleep(RENAME_PAUSE_MS);
  }
  free(from);
  free(to);
  return cause == ERROR_SUCCESS || fail_with(cause);
}

void place_abandon(const output *o)
{
  wchar_t *wide = wide_text(o->temporary);
  if (wide) DeleteFileW(wide);
  free(wide);
}

/* The C library keeps the three standard descriptors for itself, even if their handles are missing. */
bool reserve_standard_descriptors(void)
{
  return true;
}

#endif
