#include "files/intake.h"

#include "files/option_text.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

static berge_status read_watched(void *context, char *bytes, size_t capacity, size_t *count,
                                 read_error *error)
{
  const intake *in = context;
  if (in->before_read) in->before_read();
  return in->file.read(in->file.context, bytes, capacity, count, error);
}

berge_status intake_start(intake *in, const char *path, read_error *error)
{
  in->options.xml = &xml_expat;
  berge_status status = parse_whole("--graph", in->only_text, 1, UINT32_MAX, &in->only, error);
  if (status == BERGE_OK && path) status = source_open(path, &in->file, error);
  read_options *o = &in->options;
  o->indifferent = in->receivers_path && strcmp(in->receivers_path, "none") == 0;
  const struct {
    const char *path;
    byte_source *source;
    const byte_source **option;
  } further[] = {{in->supplies_path, &in->supplies, &o->supplies},
                 {in->capacities_path, &in->capacities, &o->capacities},
                 {o->indifferent ? NULL : in->receivers_path, &in->receivers, &o->receivers},
                 {in->sources_path, &in->sources, &o->sources}};
  for (size_t i = 0; status == BERGE_OK && i < sizeof further / sizeof *further; i++) {
    if (!further[i].path) continue;
    status = source_open(further[i].path, further[i].source, error);
    *further[i].option = further[i].source;
  }
  if (status != BERGE_OK) return status;
  in->name = in->file.name;
  in->watched = in->file;
  in->watched.read = read_watched;
  in->watched.close = NULL;
  in->watched.context = in;
  return graph_file_open(&in->watched, &in->options, &in->reader, error);
}

static berge_status read_only_graph(intake *in, read_error *error)
{
  for (uint64_t read = 0; read < in->only; read++) {
    berge_status status = graph_file_next(in->reader, &in->data, error);
    if (status != BERGE_OK) return status;
    if (!in->data)
      return read_fail(error, BERGE_INVALID, in->name, 0,
                       "--graph %" PRIu64 ": the file has %" PRIu64 " graph%s", in->only, read,
                       read == 1 ? "" : "s");
  }
  return BERGE_OK;
}

berge_status intake_next(intake *in, bool hurry, read_error *error)
{
  if (in->data && (in->only || !in->data->in_collection)) {
    in->data = NULL;
    return BERGE_OK;
  }
  berge_status status =
      in->only ? read_only_graph(in, error) : graph_file_next(in->reader, &in->data, error);
  if (status != BERGE_OK || !in->data) return status;
  if (!in->only && in->data->index == 0 && in->data->in_collection)
    in->many = hurry || graph_file_has_more(in->reader);
  if (!in->data->in_collection) source_close(&in->file); /* a decompressor holds much memory */
  if (in->data->warning && !in->warned && in->warn)
    in->warn(in->context, in->name, in->data->warning);
  in->warned |= in->data->warning != NULL;
  return BERGE_OK;
}

berge_status intake_lone_graph(intake *in, read_error *error)
{
  berge_status status = intake_next(in, false, error);
  if (status != BERGE_OK || (in->data && !in->many)) return status;
  return read_fail(error, BERGE_INVALID, in->name, 0, "%s",
                   in->data ? "the file has many graphs; choose one with --graph N"
                            : "the file has no graph");
}

void intake_close(intake *in)
{
  graph_file_close(in->reader);
  source_close(&in->file);
  source_close(&in->supplies);
  source_close(&in->capacities);
  source_close(&in->receivers);
  source_close(&in->sources);
}

place intake_place(const intake *in)
{
  place p;
  if (in->data && (in->many || in->only))
    snprintf(p.text, sizeof p.text, "%.400s, graph %" PRIu64, in->name, in->data->index + 1);
  else
    snprintf(p.text, sizeof p.text, "%s", in->name);
  return p;
}

const char *missing_numbers(const intake *in)
{
  unsigned wanted = in->options.wanted;
  const graph_data *data = in->data;
  if ((wanted & READ_WEIGHTS) && !data->weight.values) return "no weights, so every edge weighs 1";
  if (wanted & READ_COSTS) return data->cost.values ? NULL : "no costs, so every edge costs 1";
  if ((wanted & READ_CAPACITIES) && !data->capacity.values)
    return "no capacities, so every edge has capacity 1";
  return NULL;
}
