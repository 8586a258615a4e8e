/* The entry point for bipartite matching: the sides, the matching, and what follows from its cover. */
#include "core/bits.h"
#include "core/driver.h"
#include "core/parallel.h"
#include "solvers/bipartite/sides.h"
#include "solvers/bipartite_matching/check.h"
#include "solvers/bipartite_matching/flags.h"
#include "solvers/bipartite_matching/push_relabel.h"
#include "solvers/matching/matched_edges.h"
#include "solvers/matching/parity.h"
#include "solvers/matching/search.h"

#include <berge/bipartite.h>
#include <string.h>

enum {
  FEW_EDGES = 1 << 12,
  LOW_DEGREE = 7, /* on average */
  HIGH_DEGREE = 32
};

typedef struct {
  const berge_graph *graph;
  const uint8_t *given; /* the caller's sides, or NULL */
  uint8_t *side;
  bipartite_matching m;
  matching_search search;
} job;

/* BERGE_INVALID, with an edge at fault, if the caller's sides are wrong or the graph can have none. */
static berge_status refuse_if_no_sides(berge_run *run, const job *j)
{
  if (!j->given) return berge_require_sides(run, j->graph, j->side);
  berge_error why = {0};
  if (berge_check_bipartite(j->graph, j->given, NULL, &why) == BERGE_OK) return BERGE_OK;
  return FAIL_AT(run->error, BERGE_INVALID, why.node, why.edge, "%s", why.cause);
}

/* The left side is the smaller one. */
static void count_sides(job *j, berge_bipartite_matching_result *result)
{
  const uint32_t n = j->graph->n;
  const uint8_t *side = j->side;
  uint32_t ones = 0;
  for (size_t v = 0; v < n; v++) ones += side[v];
  result->side_size[0] = n - ones;
  result->side_size[1] = ones;
  j->m.left = ones < n - ones;
}

static berge_status solve_by_pushing(berge_run *run, job *j)
{
  berge_bipartite_matching_result *result = run->result;
  if (!j->given) {
    berge_node *queue = SCRATCH_ARRAY(run, berge_node, j->graph->n);
    if (!queue) return BERGE_NO_MEMORY;
    berge_find_parities(adjacency_of(j->graph), queue, j->side);
    count_sides(j, result);
  }
  const berge_status status = berge_push_relabel(run, j->graph, j->m);
  if (status == BERGE_INVALID) return refuse_if_no_sides(run, j);
  for (size_t v = 0; status == BERGE_OK && v < j->graph->n; v++) result->size += j->m.cover[v];
  return status;
}

/* König's cover is the odd nodes of the Hungarian forest, and the left nodes outside it. */
static void write_cover(void *context)
{
  const job *j = context;
  const bipartite_matching m = j->m;
  const matching_search s = j->search;
  const uint32_t n = j->graph->n;
  if (2 * s.size == n) {
    for (size_t v = 0; v < n; v++) m.cover[v] = m.side[v] == m.left;
    return;
  }
  for (berge_node v = 0; v < n; v++)
    m.cover[original_of(&s, v)] = in_forest(&s.forest, v) ? 2U * !s.forest.node[v].even : 1;
  for (size_t v = 0; v < n; v++) m.cover[v] = (m.cover[v] + (m.side[v] == m.left)) / 2;
}

static berge_status solve_by_forest(berge_run *run, job *j)
{
  berge_bipartite_matching_result *result = run->result;
  j->search.mate = memset(j->m.mate, 0xFF, j->graph->n * sizeof *j->m.mate);
  j->search.side = j->given ? NULL : j->side;
  const berge_status status = berge_search_matching(run, j->graph, &j->search);
  if (status != BERGE_OK) return status;
  if (!j->given) count_sides(j, result);
  result->size = j->search.size;
  berge_read_off_forest(run, &j->search, write_cover, j);
  return BERGE_OK;
}

/* Pushing searches from the smaller side alone. In a small world, that wins where free partners
 * abound, and where degrees are too high for pendant nodes to settle much but too low to sort by. */
static bool pushing_suits(const job *j, const berge_bipartite_matching_result *result)
{
  const uint64_t n = j->graph->n, m = j->graph->m, left = result->side_size[j->m.left];
  if (m < FEW_EDGES) return true;
  if (!j->given || j->search.kind != LAYOUT_SMALL_WORLD) return false;
  return 10 * left <= 9 * (n - left) || (2 * m > LOW_DEGREE * n && 2 * m < HIGH_DEGREE * n);
}

typedef struct {
  const job *job;
  berge_bipartite_matching_result *result;
  berge_node *room[2]; /* by side; NULL if it is matched in full */
} violators;

static void list_violator(void *context, uint32_t s)
{
  const violators *l = context;
  const bipartite_matching m = l->job->m;
  berge_node *nodes = l->room[s];
  if (!nodes) return;
  uint32_t count = 0;
  for (berge_node block = 0, n = l->job->graph->n; block < n; block += 64) {
    uint8_t is_member[64];
    for (size_t i = 0, v = block, size = n - block < 64 ? n - block : 64; i < size; i++, v++)
      is_member[i] = (m.side[v] == s) & (m.cover[v] == 0);
    for (uint64_t rest = flags_equal_to(is_member, n - block, 1); rest != 0; rest &= rest - 1)
      nodes[count++] = block + (uint32_t)__builtin_ctzll(rest);
  }
  l->result->violator[s] = nodes;
  l->result->violator_size[s] = count;
}

/* Lists the matched edges, and the Hall violator of each side that is not matched in full. */
static berge_status list_all(berge_run *run, const job *j)
{
  berge_bipartite_matching_result *result = run->result;
  violators l = {.job = j, .result = result};
  berge_arena_clear(&run->scratch);
  result->edges = berge_list_matched_edges(run, j->graph, j->m.mate, result->size, (edge_set){0});
  for (int s = 0; s < 2; s++)
    if (result->side_size[s] > result->size)
      l.room[s] = RESULT_ARRAY(run, berge_node, result->side_size[s]);
  if (berge_run_failed(run)) return BERGE_NO_MEMORY;
  berge_parallel(run, j->graph->n >= PARALLEL_NODES && l.room[0] && l.room[1], 2, list_violator,
                 &l);
  return BERGE_OK;
}

static berge_status solve(berge_run *run, void *context)
{
  job *j = context;
  if (!j->graph) return FAIL_NULL(run->error);
  const uint32_t n = j->graph->n;
  berge_bipartite_matching_result *result = run->result;
  result->side = j->m.side = j->side = RESULT_ARRAY(run, uint8_t, n);
  result->mate = j->m.mate = RESULT_ARRAY(run, berge_node, n);
  result->cover = j->m.cover = RESULT_ARRAY(run, uint32_t, n);
  if (berge_run_failed(run)) return BERGE_NO_MEMORY;
  if (!berge_run_report(run, 0, 0)) return BERGE_CANCELLED;
  if (j->given) {
    if (!are_flags(memcpy(j->side, j->given, n), n)) return refuse_if_no_sides(run, j);
    count_sides(j, result);
  }
  berge_status status = berge_probe_layout(run, adjacency_of(j->graph), &j->search.kind);
  if (status == BERGE_OK)
    status = (pushing_suits(j, result) ? solve_by_pushing : solve_by_forest)(run, j);
  return status == BERGE_OK ? list_all(run, j) : status;
}

/* The forest needs no sides, so it may be the checker that first sees an edge within one. */
static berge_status check(berge_run *run, void *context)
{
  const job *j = context;
  const berge_status verdict = berge_bipartite_matching_check_result(run, j->graph, j->given);
  const berge_status refusal = verdict == BERGE_REJECTED ? refuse_if_no_sides(run, j) : BERGE_OK;
  return refusal != BERGE_OK ? refusal : verdict;
}

berge_status berge_bipartite_matching(const berge_graph *graph, const uint8_t *side,
                                      const berge_options *options,
                                      berge_bipartite_matching_result **result, berge_error *error)
{
  static const berge_method method = {"bipartite_matching", sizeof **result, solve, check};
  job j = {.graph = graph, .given = side};
  return berge_drive(&method, &j, options, result, error);
}
