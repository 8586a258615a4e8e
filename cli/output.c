#include "output.h"

#include "files/write_failure.h"
#include "signals.h"
#include "system/places.h"

#include <stdlib.h>
#include <string.h>

static berge_status cannot_write(const char *path, read_error *error)
{
  return write_fail(error, strcmp(path, "-") == 0 ? "standard output" : path);
}

berge_status stream_status(FILE *stream, const char *path, bool flush, read_error *error)
{
  return (flush && fflush(stream) != 0) || ferror(stream) ? cannot_write(path, error) : BERGE_OK;
}

static bool is_input(const char *path, const arguments *args)
{
  const char *inputs[INPUT_COUNT];
  list_input_paths(args, inputs);
  inputs[INPUT_PAIRS] = NULL; /* a starting matching may be replaced by the better one */
  for (size_t i = 0; i < INPUT_COUNT; i++)
    if (inputs[i] && is_same_regular_file(path, inputs[i])) return true;
  return false;
}

static berge_status open_output(output *o, const arguments *args, read_error *error)
{
  if (strcmp(o->path, "-") == 0) {
    o->stream = stdout;
    return BERGE_OK;
  }
  if (is_input(o->path, args))
    return read_fail(error, BERGE_INVALID, o->path, 0, "this is an input; it is not overwritten");
  return place_open(o) ? BERGE_OK : cannot_write(o->path, error);
}

berge_status outputs_open(output *outputs, const char *const *paths, size_t count,
                          const arguments *args, read_error *error)
{
  for (size_t i = 0; i < count; i++) {
    if (!paths[i]) continue;
    outputs[i].path = paths[i];
    berge_status status = open_output(&outputs[i], args, error);
    if (status != BERGE_OK) return status;
    for (size_t j = 0; j < i; j++)
      if (places_collide(&outputs[j], &outputs[i]))
        return USAGE(error, "two outputs go to %s", paths[i]);
  }
  return BERGE_OK;
}

static berge_status complete(output *o, berge_status status, read_error *error)
{
  if (!o->stream) return status;
  if (status == BERGE_OK) status = stream_status(o->stream, o->path, true, error);
  if (status == BERGE_OK && o->temporary && !place_sync(o)) status = cannot_write(o->path, error);
  if (o->stream != stdout && o->stream != stderr && fclose(o->stream) != 0 && status == BERGE_OK)
    status = cannot_write(o->path, error);
  return status;
}

berge_status outputs_close(output *outputs, size_t count, berge_status status, read_error *error)
{
  for (size_t i = 0; i < count; i++) status = complete(&outputs[i], status, error);
  signals_hold(true);
  for (output *o = outputs; o < outputs + count; o++) {
    if (o->temporary && status == BERGE_OK && !place_commit(o))
      status = cannot_write(o->path, error);
    if (o->temporary && status != BERGE_OK) place_abandon(o);
    if (o->temporary) signals_remove_file(o->temporary, false);
    free(o->temporary);
    free(o->target);
    *o = (output){0};
  }
  signals_hold(false);
  return status;
}
