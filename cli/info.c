/* berge info: says how a file was read, and gives a census of its graph, which is the counts of its
 * loops, parallel edges and isolated nodes, with the range of its degrees. */
#include "run.h"

#include "files/text_out.h"
#include "problems/report.h"
#include "summary.h"

#include <inttypes.h>
#include <stdlib.h>

typedef struct census {
  uint32_t loops, isolated, least_degree, greatest_degree;
  uint32_t parallel; /* edges with the same ends as an earlier one, in either order */
} census;

static bool take_census(const berge_graph *graph, census *c)
{
  uint32_t n = berge_node_count(graph);
  berge_node *met_from = calloc((size_t)n + 1, sizeof *met_from); /* 1 + the last node to meet it */
  if (!met_from) return false;
  *c = (census){.least_degree = n > 0 ? UINT32_MAX : 0};
  BERGE_FOR_NODES (u, graph) {
    uint32_t degree = berge_degree(graph, u), loop_ends = 0;
    c->isolated += degree == 0;
    if (degree < c->least_degree) c->least_degree = degree;
    if (degree > c->greatest_degree) c->greatest_degree = degree;
    BERGE_FOR_INCIDENT_EDGES (e, graph, u) {
      berge_node v = berge_opposite(graph, u, e);
      loop_ends += v == u;
      if (v <= u) continue;
      c->parallel += met_from[v] == u + 1;
      met_from[v] = u + 1;
    }
    c->loops += loop_ends / 2;
  }
  free(met_from);
  return true;
}

static void print_range(const char *heading, const berge_numbers *numbers)
{
  if (!numbers || numbers->count == numbers->infinities) return;
  print_heading(stdout, heading);
  printf("from %s to %s",
         decimal_phrase(berge_decimal_make(numbers->least, numbers->exponent)).text,
         decimal_phrase(berge_decimal_make(numbers->greatest, numbers->exponent)).text);
  if (numbers->infinities > 0) printf(", and %" PRIu32 " infinite", numbers->infinities);
  if (!numbers->exact)
    printf(", rounded to multiples of %s",
           decimal_phrase(berge_decimal_make(1, numbers->exponent)).text);
  putchar('\n');
}

static void print_for_person(const intake *in, const question *q, const census *c)
{
  const instance *g = &q->in;
  print_input_line(stdout, in, true);
  print_heading(stdout, "Degree");
  printf("from %" PRIu32 " to %" PRIu32 ", %.2f on average; %s\n", c->least_degree,
         c->greatest_degree, g->nodes > 0 ? 2.0 * g->edges / g->nodes : 0,
         count_phrase(c->isolated, "isolated node").text);
  print_heading(stdout, "Edges");
  printf("%s; %" PRIu32 " parallel to an earlier edge, in either direction\n",
         count_phrase(c->loops, "loop").text, c->parallel);
  print_range("Weight", g->weight);
  print_range("Limit", g->capacity);
  print_range("Cost", g->cost);
  print_range("Supply", g->supply);
  if (g->flow_source != BERGE_NONE && g->flow_sink != BERGE_NONE) {
    print_heading(stdout, "Flow");
    printf("from %s to %s\n", node_phrase(q, g->flow_source).text,
           node_phrase(q, g->flow_sink).text);
  }
}

static void print_as_json(const intake *in, const instance *g, const census *c, const meter *m)
{
  const graph_data *data = in->data;
  write_json_head(stdout, data, "info", "ok");
  printf(",\"value\":null,\"checked\":false,\"exact\":%s,\"format\":\"%s\",\"directed\":%s,"
         "\"weight\":",
         instance_is_exact(g) ? "true" : "false", data->format,
         data->direction == BERGE_DIRECTED ? "true" : "false");
  if (data->weight.values && data->weight.origin)
    write_json_string(stdout, data->weight.origin);
  else
    fputs("null", stdout);
  printf(",\"loops\":%" PRIu32 ",\"parallel_edges\":%" PRIu32 ",\"isolated_nodes\":%" PRIu32
         ",\"min_degree\":%" PRIu32 ",\"max_degree\":%" PRIu32,
         c->loops, c->parallel, c->isolated, c->least_degree, c->greatest_degree);
  print_json_tail(stdout, m);
}

static berge_status describe_graph(intake *in, meter *m, bool json, read_error *error)
{
  question q = {0};
  census c;
  berge_status status = intake_build(in, &q.in, GRAPH_IN_FULL, NULL, error);
  if (status != BERGE_OK) return status;
  meter_enter(m, STAGE_SOLVE);
  if (take_census(q.in.graph, &c)) {
    meter_enter(m, STAGE_WRITE);
    meter_hide(m);
    if (json)
      print_as_json(in, &q.in, &c, m);
    else
      print_for_person(in, &q, &c);
    meter_next_graph(m);
  } else {
    status = read_fail(error, BERGE_NO_MEMORY, in->name, 0, "out of memory");
  }
  berge_free(q.in.graph);
  return status;
}

berge_status run_info(const arguments *args, read_error *error)
{
  meter m;
  intake in = {0};
  bool json = args->value[OPT_JSON] != NULL;
  meter_start(&m);
  berge_status status = intake_open(&in, args, NULL, 0, &m, error);
  while (status == BERGE_OK && (status = intake_next(&in, json, error)) == BERGE_OK && in.data)
    status = describe_graph(&in, &m, json, error);
  meter_hide(&m);
  intake_close(&in);
  return status;
}
