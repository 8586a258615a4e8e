#include "intake.h"

#include "files/reading_options.h"
#include "files/text_out.h"

void notice(meter *m, const char *file, const char *text)
{
  if (m) meter_hide(m);
  fputs("berge: ", stderr);
  write_visible(stderr, file);
  fputs(": ", stderr);
  write_visible(stderr, text);
  fputc('\n', stderr);
}

static void warn(void *m, const char *file, const char *text)
{
  notice(m, file, text);
}

/* Results go out before the command waits for more input, so a program can converse with it. */
static void flush_results(void)
{
  fflush(stdout);
}

berge_status intake_open(intake *in, const arguments *args, const question *q, unsigned wanted,
                         meter *m, read_error *error)
{
  *in = (intake){.options = {.wanted = wanted, .progress = meter_on_reading, .progress_context = m},
                 .before_read = flush_results,
                 .warn = warn,
                 .context = m};
  for (option_id id = 0; id < OPT_OWN; id++) {
    const reading_option *given =
        args->value[id] ? reading_option_named(common_options[id].name) : NULL;
    if (given) intake_set(in, given, args->value[id]);
  }
  if (q) question_reading(q, &in->options);
  if (args->command.kind == INFO) intake_for_no_problem(in);
  return intake_start(in, args->operand[0], error);
}

/* The reader keeps its edges for the graph, which is freed before the next is read. */
static berge_status build_lean(instance *built, const graph_data *data, graph_parts parts,
                               const berge_options *options, berge_error *error)
{
  berge_graph *graph = NULL;
  berge_status status =
      berge_graph_over_edges(data->direction, data->nodes, data->edges, data->source, data->target,
                             parts, options, &graph, error);
  *built = instance_of_data(data);
  built->graph = graph;
  return status;
}

berge_status intake_build(intake *in, instance *built, graph_parts parts,
                          const berge_options *options, read_error *error)
{
  berge_error fault;
  meter_enter(in->context, STAGE_BUILD);
  berge_status status = parts == GRAPH_IN_FULL
                            ? instance_build(built, in->data, options, &fault)
                            : build_lean(built, in->data, parts, options, &fault);
  if (status != BERGE_OK) read_fail(error, status, intake_place(in).text, 0, "%s", fault.cause);
  return status;
}
