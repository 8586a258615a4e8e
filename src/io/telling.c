#include "io/telling.h"

#include "files/text_out.h"
#include "io/object.h"

#include <string.h>

static bool continues_character(char byte)
{
  return ((unsigned char)byte & 0xC0) == 0x80;
}

/* A message begins with its place and often ends with its remedy, so the middle gives way. */
static void copy_ends(char *copy, size_t size, const char *text)
{
  static const char gap[] = " ... ";
  size_t length = strlen(text);
  if (length < size) {
    memcpy(copy, text, length + 1);
    return;
  }
  size_t room = size - sizeof gap, head = room / 2;
  const char *tail = text + length - (room - head);
  while (head > 0 && continues_character(text[head])) head--;
  while (continues_character(*tail)) tail++;
  stpcpy(stpcpy(stpncpy(copy, text, head), gap), tail);
}

berge_status tell_failure(berge_status status, const read_error *failure, const berge_error *fault,
                          berge_error *error)
{
  if (status == BERGE_OK || !error) return status;
  if (status == BERGE_NO_MEMORY) return FAIL_NO_MEMORY(error);
  *error = (berge_error){.code = status,
                         .node = fault ? fault->node : BERGE_NONE,
                         .edge = fault ? fault->edge : BERGE_NONE};
  bool located = fault && (fault->node != BERGE_NONE || fault->edge != BERGE_NONE);
  copy_ends(error->cause, sizeof error->cause, located ? fault->cause : failure->cause);
  copy_ends(error->message, sizeof error->message, failure->message);
  return status;
}

void append_line(char *text, size_t size, const char *line)
{
  if (!line || !*line) return;
  append_text(text, size, line);
  append_text(text, size, "\n");
}

berge_status tell_notes(const char *text, char **notes, berge_error *error)
{
  if (!notes || !*text) return BERGE_OK;
  void *copy = NULL;
  size_t size = strlen(text) + 1;
  berge_status status = io_object_new(size, NULL, NULL, &copy, error);
  if (status == BERGE_OK) *notes = memcpy(copy, text, size);
  return status;
}
