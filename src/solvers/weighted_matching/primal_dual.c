/* The stages of the solver: a greedy matching, the best fractional matching, the best matching.
 *
 * No number overflows. Let W < 2^59 be the sum of the absolute weights, and B <= 3W + 2n + 1 half
 * the bonus. Matched edges are tight, so a y or z is at most 2W + 2B and a slack at most 4W + 2B.
 * No search outlasts the y of its roots. The largest quantity, a slack plus twice the time, is
 * therefore at most 8W + 6B, which is below 2^64. */
#include "solvers/weighted_matching/forest.h"

enum {
  /* A root may do this much work by itself, and as much again as scanning a few average nodes. */
  SHORT_SEARCH = 24,
  SHORT_SEARCH_SCANS = 4
};

/* Half the bonus on every edge.
 *
 * One more edge is worth more than any change of weight if that is W + 1.
 * If all required nodes can be covered, the dual objective starts within 2W of its optimum. It
 * falls at least as fast as any y, and rises only by the 2n steps that set the parity of roots.
 * So a y that starts at B - W or more stays above B - 3W - 2n - 1. */
static uint64_t half_bonus(const weighted_problem *problem)
{
  uint64_t total = (uint64_t)problem->weights->magnitude;
  if (problem->cover == COVER_FREELY) return 0;
  if (problem->cover == COVER_MOST) return total + 1;
  return 3 * total + 2 * (uint64_t)problem->graph->n + 1;
}

static berge_status set_up(forest *f, berge_run *run, const weighted_problem *problem)
{
  size_t n = problem->graph->n;
  *f = (forest){.run = run,
                .n = (uint32_t)n,
                .bonus = 2 * half_bonus(problem),
                .spare_id = BERGE_NONE,
                .unused_id = (uint32_t)n,
                .cover_all = problem->cover == COVER_ALL};
  f->nodes = SCRATCH_ARRAY(run, vertex, n + 1);
  f->arcs = SCRATCH_ARRAY(run, arc, 2 * (size_t)problem->graph->m + 5);
  f->original = SCRATCH_ARRAY(run, berge_node, n + 1);
  f->blossoms = SCRATCH_ARRAY(run, blossom, n / 2);
  f->links = SCRATCH_ARRAY(run, cycle_link, n + n / 2);
  f->next_member = SCRATCH_ARRAY(run, berge_node, n);
  f->cycle = SCRATCH_ARRAY(run, cycle_step, n);
  f->stack = SCRATCH_ARRAY(run, uint32_t, n);
  f->due = queue_new(run, f->n);
  agenda_init(&f->agenda, run, 2 * n);
  if (berge_run_failed(run)) return BERGE_NO_MEMORY;
  berge_weighted_lay_out(f, problem);
  f->tight = SCRATCH_ARRAY(run, berge_node, f->max_degree);
  return f->tight ? BERGE_OK : BERGE_NO_MEMORY;
}

static bool is_required(const forest *f, const weighted_problem *problem, berge_node v)
{
  return !problem->required || problem->required[f->original[v]];
}

static bool is_root(const forest *f, const weighted_problem *problem, berge_node v)
{
  return f->nodes[v].mate == BERGE_NONE && f->nodes[v].y > 0 && is_required(f, problem, v);
}

/* A node that need not be covered starts with the dual zero, and rises only while it is matched. */
static void shift_duals_to_required(forest *f, const int8_t *required)
{
  for (berge_node v = 0; v < f->n; v++) {
    vertex *node = &f->nodes[v];
    if (!required[f->original[v]])
      node->y = f->bonus / 2;
    else if (node->y > 0)
      node->y = 2 * node->y - f->bonus / 2;
  }
}

/* Lowers the y of an exposed node as far as it goes, and matches it if a tight edge allows. */
static void match_greedily(forest *f, berge_node u)
{
  vertex *nodes = f->nodes;
  /* Twice the y that an arc demands, and one more if its far end is exposed. */
  int64_t demand = 0;
  berge_node partner = BERGE_NONE;
  for (uint32_t a = nodes[u].first; a < nodes[u + 1].first; a++) {
    const vertex *v = &nodes[f->arcs[a].to];
    int64_t y = (int64_t)(f->arcs[a].weight - v->y);
    int64_t bid = 2 * y + (v->mate == BERGE_NONE);
    partner = bid > demand ? f->arcs[a].to : partner;
    demand = bid > demand ? bid : demand;
  }
  nodes[u].y = (uint64_t)demand / 2;
  if (demand % 2 == 0) return;
  nodes[u].mate = partner;
  nodes[partner].mate = u;
}

/* Forgets the alarms of a search that has ended, and sets the clock back. */
static void reset_time(forest *f)
{
  while (!queue_is_empty(&f->due)) f->nodes[queue_pop(&f->due)].due = false;
  agenda_clear(&f->agenda);
  f->agenda.heap.floor = 0;
}

/* Gives each root a short search by itself, which stays in the cache and disturbs no other tree. */
static berge_status search_alone(forest *f, const weighted_problem *problem)
{
  uint64_t arcs = f->nodes[f->n].first;
  uint64_t budget = SHORT_SEARCH + SHORT_SEARCH_SCANS * arcs / (f->n + 1);
  f->alone = true;
  for (berge_node v = 0; v < f->n && !f->infeasible; v++) {
    if (!is_root(f, problem, v)) continue;
    berge_tree_plant(f, v);
    berge_weighted_search(f, f->pace.steps + budget);
    if (f->trees > 0) berge_tree_dissolve(f, v);
    reset_time(f);
    if (!pace_steps(f->run, &f->pace, 0)) return BERGE_CANCELLED;
  }
  f->alone = false;
  return BERGE_OK;
}

/* Grows a tree from every root at once, until none is left. The roots are single nodes. */
static berge_status search_together(forest *f, const weighted_problem *problem)
{
  for (berge_node v = 0; v < f->n; v++) {
    f->nodes[v].wake = NEVER;
    if (!is_root(f, problem, v)) continue;
    f->nodes[v].y += (f->nodes[v].y - f->bonus / 2) % 2;
    berge_tree_plant(f, v);
  }
  while (f->trees > 0 && !f->infeasible) {
    if (!pace_steps(f->run, &f->pace, 0)) return BERGE_CANCELLED;
    berge_weighted_search(f, f->pace.steps + f->max_degree + STEPS_PER_REPORT);
  }
  reset_time(f);
  return BERGE_OK;
}

/* Notes whether a node that must be covered has been given up. */
static void look_for_abandoned(forest *f, const weighted_problem *problem)
{
  for (berge_node v = 0; f->cover_all && v < f->n; v++)
    if (f->nodes[v].y == 0 && is_required(f, problem, v)) f->infeasible = true;
}

static berge_status optimise(forest *f, const weighted_problem *problem)
{
  if (problem->required) shift_duals_to_required(f, problem->required);
  for (berge_node v = 0; v < f->n; v++)
    if (is_root(f, problem, v)) match_greedily(f, v);
  look_for_abandoned(f, problem);
  f->fractional = true;
  berge_status status = search_alone(f, problem);
  if (status == BERGE_OK) status = search_together(f, problem);
  if (status != BERGE_OK || f->infeasible) return status;

  f->fractional = false;
  for (berge_node v = 0; v < f->n; v++)
    if (f->nodes[v].on_cycle) berge_tree_round_cycle(f, v);
  status = search_together(f, problem);
  look_for_abandoned(f, problem);
  return status;
}

berge_status berge_weighted_solve(berge_run *run, const weighted_problem *problem,
                                  weighted_solution *solution)
{
  *solution = (weighted_solution){.feasible = false};
  if (!berge_run_report(run, 0, 0)) return BERGE_CANCELLED;
  forest f;
  berge_status status = set_up(&f, run, problem);
  if (status == BERGE_OK) status = optimise(&f, problem);
  if (status != BERGE_OK || f.infeasible) return status;
  return berge_weighted_extract(&f, problem, solution);
}
