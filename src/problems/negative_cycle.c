#include "problems/negative_cycle.h"

#include <berge/shortest_paths.h>

berge_status check_negative_cycle(const question *q, answer *a, berge_node source,
                                  const column *path, const column *cycle,
                                  const berge_options *options, berge_error *error)
{
  if (!a->unrounded) {
    a->error_bound = berge_numbers_error_bound(q->in.weight, cycle->count);
    return berge_check_negative_cycle(q->in.graph, q->in.weight, source, path->values, path->count,
                                      cycle->values, cycle->count, options, &a->value, error);
  }
  berge_proved_value proved;
  berge_status status = berge_check_unrounded_negative_cycle(
      q->in.graph, q->in.weight, source, path->values, path->count, cycle->values, cycle->count,
      options, &proved, error);
  if (status == BERGE_OK) answer_set_proved(a, &proved);
  a->has_value = false;
  return status;
}

void describe_negative_cycle(const question *q, const answer *a, berge_node source,
                             const column *approach, const column *round, report *r)
{
  const berge_edge *path = approach->values, *cycle = round->values;
  size_t path_size = approach->count, cycle_size = round->count;
  berge_node start = source;
  for (size_t i = 0; i < path_size; i++) start = berge_opposite(q->in.graph, start, path[i]);

  say(r, "Answer", "no shortest paths from %s: it reaches a negative cycle",
      node_phrase(q, source).text);
  say(r, "Proof", "the cycle %s, of %s and weight %s",
      walk_phrase(q, start, cycle, cycle_size).text, count_phrase(cycle_size, "edge").text,
      decimal_phrase(a->value).text);
  if (path_size > 0) say(r, "Path", "%s", walk_phrase(q, source, path, path_size).text);
  if (!question_is_directed(q) && cycle_size == 2)
    say(r, "Note", "in an undirected graph, a negative edge can be walked there and back");
}

void mark_negative_cycle(const column *approach, const column *cycle, marks *m)
{
  mark_edges(m, approach, PEN_SUPPORT, "path from the source to the cycle");
  mark_edges(m, cycle, PEN_WITNESS, "negative cycle");
  m->excerpt = BIT(PEN_SUPPORT) | BIT(PEN_WITNESS);
}
