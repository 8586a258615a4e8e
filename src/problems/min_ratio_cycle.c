#include "problems/cycle_field.h"

#include <berge/min_ratio_cycle.h>
#include <stdio.h>
#include <string.h>

/* Options, statuses and fields. */
enum {
  MAXIMIZE,
  TIMED
};
enum {
  OPTIMAL,
  ACYCLIC
};
enum {
  CYCLE,
  TIME,
  LEVEL,
  POTENTIAL_WEIGHT,
  POTENTIAL_TIME
};

static unsigned flags_of(const question *q)
{
  return q->option[MAXIMIZE].given ? BERGE_MAXIMIZE : BERGE_MINIMIZE;
}

/* --time none asks for the mean, as --weight none asks for weights of 1. */
static berge_status find_times(const question *q, const berge_numbers **times, berge_error *error)
{
  const setting *s = &q->option[TIMED];
  *times = s->given ? q->in.time : NULL;
  if (!s->given || *times || q->in.edges == 0 || (s->text && strcmp(s->text, "none") == 0))
    return BERGE_OK;
  return FAIL(error, BERGE_INVALID, "--time: the graph's edges have no times");
}

static bool set_time(const question *q, answer *a, berge_decimal time)
{
  int64_t units = 0;
  if (!a->unrounded) {
    (void)berge_decimal_to_units(time, time_grid(&q->in), &units);
    answer_set_single(a, TIME, units);
    return true;
  }
  char text[BERGE_DECIMAL_TEXT_SIZE];
  berge_numbers_builder *builder = NULL;
  const bool made =
      berge_numbers_builder_new(BERGE_NUMBERS_WIDE, NULL, &builder, NULL) == BERGE_OK &&
      berge_numbers_put_text(builder, 0, text, berge_decimal_format(time, text), NULL) == BERGE_OK;
  return answer_take_unrounded(a, TIME, builder, 1) && made;
}

static berge_status solve(const question *q, answer *a, const berge_options *options,
                          berge_error *error)
{
  const instance *in = &q->in;
  const berge_numbers *times = NULL;
  berge_min_ratio_cycle_result *result = NULL;
  berge_status status = find_times(q, &times, error);
  if (status == BERGE_OK)
    status =
        berge_min_ratio_cycle(in->graph, in->weight, times, flags_of(q), options, &result, error);
  if (status != BERGE_OK) return status;
  const berge_unrounded *witness = berge_unrounded_of(result);
  a->result = result;
  a->status = result->acyclic ? ACYCLIC : OPTIMAL;
  answer_set(a, LEVEL, result->level, in->nodes);
  if (result->acyclic) return BERGE_OK;
  a->unrounded = witness != NULL;
  answer_set_proved(a, &(berge_proved_value){.value = result->value,
                                             .error_bound = result->error_bound,
                                             .exact = result->exact});
  answer_set(a, POTENTIAL_WEIGHT, result->potential_weight, in->nodes);
  answer_set(a, POTENTIAL_TIME, result->potential_time, in->nodes);
  const cycle_lists cycle = {result->cycle_nodes, result->cycle, result->cycle_length};
  const bool kept = cycle_field_set(q, a, CYCLE, cycle) && set_time(q, a, result->time) &&
                    (!witness || (answer_set_unrounded(a, POTENTIAL_WEIGHT, witness->by_node) &&
                                  answer_set_unrounded(a, POTENTIAL_TIME, witness->time_by_node)));
  return kept ? BERGE_OK : FAIL_NO_MEMORY(error);
}

static berge_status check(const question *q, answer *a, const berge_options *options,
                          berge_error *error)
{
  const instance *in = &q->in;
  const uint32_t *level = a->field[LEVEL].values;
  if (a->status == ACYCLIC)
    return berge_check_min_ratio_cycle_acyclic(in->graph, in->weight, flags_of(q), level, options,
                                               error);
  const berge_numbers *times = NULL;
  berge_status status = find_times(q, &times, error);
  if (status != BERGE_OK) return status;
  cycle_lists c;
  if (!cycle_field_get(q, a, CYCLE, &c)) return FAIL_NO_MEMORY(error);
  const column *by_weight = &a->field[POTENTIAL_WEIGHT], *by_time = &a->field[POTENTIAL_TIME];
  berge_proved_value weight, time;
  status = a->unrounded
               ? berge_check_unrounded_min_ratio_cycle(
                     in->graph, in->weight, times, flags_of(q), c.nodes, c.edges, c.length, level,
                     by_weight->unrounded, by_time->unrounded, options, &weight, &time, error)
               : berge_check_min_ratio_cycle(in->graph, in->weight, times, flags_of(q), c.nodes,
                                             c.edges, c.length, level, by_weight->values,
                                             by_time->values, options, &weight, &time, error);
  if (status != BERGE_OK) return status;
  answer_set_proved(a, &weight);
  return set_time(q, a, time.value) ? BERGE_OK : FAIL_NO_MEMORY(error);
}

static double as_double(const question *q, const answer *a, int index, size_t i)
{
  return berge_decimal_to_double(
      column_decimal(&q->in, &q->problem->fields[index], &a->field[index], i));
}

static double ratio_of(const question *q, const answer *a)
{
  return berge_decimal_to_double(a->value) / as_double(q, a, TIME, 0);
}

/* Six digits, with a point in every locale. */
static phrase rough_phrase(double x)
{
  phrase p;
  snprintf(p.text, sizeof p.text, "%.6g", x);
  char *comma = strchr(p.text, ',');
  if (comma) *comma = '.';
  return p;
}

static void describe(const question *q, const answer *a, report *r)
{
  if (a->status == ACYCLIC) {
    say(r, "Answer", "the graph has no cycle");
    say(r, "Proof", "a level for each node, which rises along every edge");
    return;
  }
  const size_t length = a->field[CYCLE].count;
  say(r, "Answer", "a cycle of %s %s, %s / %s (%s)",
      q->option[MAXIMIZE].given ? "greatest" : "least",
      q->in.time ? "weight over time" : "mean weight", decimal_phrase(a->value).text,
      value_phrase(q, a, TIME, 0).text, rough_phrase(ratio_of(q, a)).text);
  say(r, "Proof", "potentials under which no edge does better than that ratio");
  say(r, "Cycle", "%s: %s", count_phrase(length, "edge").text,
      cycle_field_phrase(q, a, CYCLE, " -> ").text);
  if (!question_is_directed(q) && length == 2)
    say(r, "Note", "the graph is undirected, so an edge is a cycle, there and back");
}

static phrase level_note(const question *q, const answer *a, uint32_t v)
{
  return value_phrase(q, a, LEVEL, v);
}

static phrase potential_note(const question *q, const answer *a, uint32_t v)
{
  return rough_phrase(as_double(q, a, POTENTIAL_WEIGHT, v) -
                      ratio_of(q, a) * as_double(q, a, POTENTIAL_TIME, v));
}

static phrase ratio_note(const question *q, const answer *a, uint32_t e)
{
  (void)a;
  phrase p;
  snprintf(p.text, sizeof p.text, "%.60s/%.60s", number_phrase(q->in.weight, e).text,
           number_phrase(q->in.time, e).text);
  return p;
}

static void mark_cycle(const instance *in, const answer *a, marks *m)
{
  const uint32_t *level = a->field[LEVEL].values;
  for (berge_edge e = 0; e < in->edges; e++)
    if (level[instance_source(in, e)] < level[instance_target(in, e)]) m->pen[e] = PEN_SUPPORT;
  m->pen_legend[PEN_SUPPORT] = "edge to a higher level, and so on no cycle";
  cycle_field_mark(a, CYCLE, m, "edge of the cycle");
}

static void mark(const question *q, const answer *a, marks *m)
{
  m->layered = a->status == ACYCLIC;
  m->node_note = a->status == ACYCLIC ? level_note : potential_note;
  m->node_note_legend = a->status == ACYCLIC ? "level" : "potential, to six digits";
  if (a->status == OPTIMAL) mark_cycle(&q->in, a, m);
  if (!q->in.time) return;
  m->edge_note = ratio_note;
  m->edge_note_legend = "weight/time";
}

const problem min_ratio_cycle_problem = {
    .name = "min-ratio-cycle",
    .summary = "the cycle of least mean weight, or of least weight over time",
    .help =
        "Finds the cycle whose total weight divided by its total time is least. Without --time "
        "each edge takes the time 1, and the ratio is the mean weight. The value is the cycle's "
        "weight and not the ratio; in JSON, divide it by the key time. A time may be zero but not "
        "negative. The witness gives each node a level, which keeps every cycle within one level, "
        "and a potential, which shows that no cycle there has a better ratio.",
    .examples = {{"network.txt", "find the cycle of least mean weight"},
                 {"routes.csv --weight profit --time days --maximize",
                  "find the round trip that earns most a day"}},
    .wanted = READ_DIRECTION | READ_WEIGHTS | READ_WIDE,
    .options = {[MAXIMIZE] = {"maximize", OPTION_FLAG, .help = "seek the greatest ratio"},
                [TIMED] = {"time", OPTION_TIME, "the column or attribute of the times",
                           READ_TIMES}},
    .statuses = {[OPTIMAL] = "optimal", [ACYCLIC] = "acyclic"},
    .fields =
        {
            [CYCLE] = {"cycle", LIST, TYPE_DART, IN_CERTIFICATE | IN_TABLE,
                       "the next edge of the cycle", .statuses = BIT(OPTIMAL)},
            [TIME] = {"time", SINGLE, TYPE_NUMBER, 0, "the cycle's time", .statuses = BIT(OPTIMAL),
                      .grid = time_grid},
            [LEVEL] = {"level", PER_NODE, TYPE_LABEL, IN_CERTIFICATE | IN_TABLE,
                       .help = "the node's level; along every edge it stays the same or rises"},
            [POTENTIAL_WEIGHT] = {"potential_weight", PER_NODE, TYPE_NUMBER, IN_CERTIFICATE,
                                  "the weight of the node's potential", .statuses = BIT(OPTIMAL),
                                  .grid = weight_grid},
            [POTENTIAL_TIME] = {"potential_time", PER_NODE, TYPE_NUMBER, IN_CERTIFICATE,
                                "its time: the potential is the weight less the ratio times this",
                                .statuses = BIT(OPTIMAL), .grid = time_grid},
        },
    .solve = solve,
    .check = check,
    .describe = describe,
    .mark = mark,
};
