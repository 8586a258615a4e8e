/* Assignment on a wide set. */
#include "solvers/wide/assignment.h"

#include "solvers/wide/digit_feed.h"
#include "solvers/wide/signs.h"
#include "solvers/wide/tally.h"

#include <string.h>

enum {
  NEAR_EDGES_PER_NODE = 8,
  SAMPLES = 32
};

static berge_status solve_on_grid(const wide_assignment *p, const berge_numbers *weights,
                                  const berge_options *options, berge_assignment_result **result,
                                  berge_error *error)
{
  return p->graph ? berge_assignment(p->graph, p->side, weights, p->flags, options, result, error)
                  : berge_dense_assignment(p->n - p->columns, p->columns, weights, p->flags,
                                           options, result, error);
}

/* Solves for the heads, and leaves the reduced weights in them. */
static berge_status play_round(berge_run *run, const wide_assignment *p, digit_feed *feed,
                               int64_t *potential, berge_edge *edges)
{
  const berge_options options = berge_inner_options(run);
  const number_set heads = berge_numbers_view(feed->head, NULL, p->m, 0);
  berge_assignment_result *found = NULL, *result = run->result;
  berge_status status = solve_on_grid(p, &heads.numbers, &options, &found, run->error);
  if (status != BERGE_OK) return status;
  result->size = found->size;
  memcpy(edges, found->edges, found->size * sizeof *edges);
  memcpy(potential, found->potential, p->n * sizeof *potential);
  berge_free(found);
  for (berge_edge e = 0; e < p->m; e++)
    feed_leave(feed, e,
               (berge_wide)feed->head[e] - potential[first_end(p, e)] -
                   potential[second_end(p, e)]);
  return BERGE_OK;
}

/* A node of the larger side may be left out, at the loss of its potential. That is a slack too, so
 * it goes back into the heads, as far as the ceiling. */
static berge_status lift_larger_side(berge_run *run, const wide_assignment *p, digit_feed *feed,
                                     const int64_t *potential, tally *potentials)
{
  int64_t *taken = berge_tally_add(run, potentials, feed->place, false);
  if (!taken) return BERGE_NO_MEMORY;
  for (berge_node v = 0; v < p->n; v++) taken[v] = p->side[v] ? -feed_lift(feed, potential[v]) : 0;
  for (berge_edge e = 0; e < p->m; e++)
    feed->head[e] -= taken[first_end(p, e)] + taken[second_end(p, e)];
  return BERGE_OK;
}

/* For a problem that has an assignment. */
static berge_status solve_unrounded(berge_run *run, void *job)
{
  const wide_assignment *p = job;
  berge_assignment_result *result = run->result;
  berge_long *weight = NULL;
  berge_status status = berge_list_input(run, p->weights, p->m, 1, &weight);
  if (status != BERGE_OK) return status;
  digit_feed feed = {.given = weight, .count = p->m, .reach = p->n / 2};
  berge_edge *edges = RESULT_ARRAY(run, berge_edge, p->n / 2);
  berge_unrounded *witness = berge_new_unrounded(run);
  if (!edges || !witness || !berge_feed_start(run, &feed)) return BERGE_NO_MEMORY;
  result->edges = edges;

  tally potentials = {.count = p->n};
  for (int64_t *potential = NULL; status == BERGE_OK;) {
    const bool uneven = potential && 2 * result->size < p->n;
    bool more = false;
    status = berge_feed_next(run, &feed, false, uneven, &more);
    if (status != BERGE_OK || !more) break;
    if (uneven) status = lift_larger_side(run, p, &feed, potential, &potentials);
    potential = berge_tally_add(run, &potentials, feed.place, false);
    if (status == BERGE_OK)
      status = potential ? play_round(run, p, &feed, potential, edges) : BERGE_NO_MEMORY;
  }
  return status == BERGE_OK ? berge_keep_tally(run, &potentials, &witness->by_node) : status;
}

static const berge_method unrounded = {"unrounded_assignment", sizeof(berge_assignment_result),
                                       solve_unrounded, berge_check_unrounded_assignment_result};

/* Lists the edges with no more slack than rounding can explain, which hold every true optimum.
 * Returns their number, or more than `room` if they do not fit. */
static uint32_t list_near_edges(const wide_assignment *p, const berge_assignment_result *r,
                                berge_edge *near, uint32_t room)
{
  const int64_t *weight = p->weights->units, *potential = r->potential;
  const uint32_t run_length = p->graph ? 1 : p->columns; /* edges that share their first end */
  uint32_t count = 0;
  for (berge_edge first = 0; first < p->m; first += run_length) {
    const uint64_t own = (uint64_t)potential[first_end(p, first)] - r->size;
    const int64_t *other = &potential[second_end(p, first)];
    for (uint32_t j = 0; j < run_length; j++) {
      if ((uint64_t)weight[first + j] - own - (uint64_t)other[j] > 2 * (uint64_t)r->size) continue;
      if (count == room) return room + 1;
      near[count++] = first + j;
    }
  }
  return count;
}

/* The least whole number of units that exceeds the true error of the value. */
static berge_decimal true_error(const berge_numbers *weights, const berge_assignment_result *r)
{
  long_sum sum = {0};
  uint32_t limb[GIVEN_LIMBS];
  for (uint32_t i = 0; i < r->size; i++) {
    berge_sum_add(&sum, berge_given(weights, r->edges[i], limb));
    berge_sum_add(&sum, berge_long_make(-weights->units[r->edges[i]], weights->exponent, limb));
  }
  const int32_t grid = weights->exponent;
  const int64_t units = berge_long_digits(berge_sum_take(&sum), grid, grid + UNIT_DIGITS);
  return berge_decimal_make((int64_t)absolute(units) + 1, grid);
}

/* A large matrix of doubles has an error bound of over a billionth, but few edges come near an
 * optimum. If the answer on the grid is best among those without rounding, its true error is known,
 * and it may stand. */
static berge_status try_near_edges(berge_run *run, const wide_assignment *p,
                                   berge_assignment_result *r, bool *stands)
{
  const uint64_t room = (uint64_t)NEAR_EDGES_PER_NODE * p->n;
  if (set_of(p->weights)->rounds_integers || 2 * room > p->m) return BERGE_OK;
  const berge_decimal error_bound = true_error(p->weights, r);
  if (!berge_has_nine_digits(r->value, error_bound)) return BERGE_OK;
  berge_edge *near = SCRATCH_ARRAY(run, berge_edge, (size_t)room);
  if (!near) return BERGE_NO_MEMORY;
  const uint32_t count = list_near_edges(p, r, near, (uint32_t)room);
  if (count > room) return BERGE_OK;

  wide_assignment part;
  berge_assignment_result *best = NULL;
  berge_status status = berge_restrict_assignment(run, p, near, count, &part);
  if (status == BERGE_OK) status = berge_drive_unrounded(&unrounded, &part, true, run, &best);
  for (uint32_t i = 0; best && i < best->size; i++) near[i] = near[best->edges[i]];
  *stands = best && berge_is_as_good(p->weights, r->edges, r->size, r->value, error_bound, near,
                                     best->size);
  if (*stands) r->error_bound = error_bound;
  berge_free(best);
  berge_free(part.own_graph);
  return status;
}

/* Large amounts added to whole rows or columns change no choice, but cost the weights their digits.
 * That shows in the reduced weights. About n of those are zero anyway, so in a sparse graph the zeros
 * say nothing. */
static bool has_little_slack(const wide_assignment *p, const berge_assignment_result *r)
{
  uint32_t telling = 0, little = 0;
  for (uint64_t i = 0; i < SAMPLES && !p->weights->exact && p->m > 0; i++) {
    const berge_edge e = (berge_edge)((uint32_t)(i * UINT32_C(2654435761)) * (uint64_t)p->m >> 32);
    const berge_wide slack = (berge_wide)p->weights->units[e] - r->potential[first_end(p, e)] -
                             r->potential[second_end(p, e)];
    if (berge_numbers_side(p->weights, e) == 0 || (slack == 0 && p->m / 4 < p->n)) continue;
    telling++;
    little += slack > -FEW_UNITS && slack < FEW_UNITS;
  }
  return 4 * little >= SAMPLES && 2 * little > telling;
}

static berge_status solve(berge_run *run, wide_assignment *p, berge_assignment_result **result)
{
  const number_set grid = grid_view(p->weights);
  berge_status status = solve_on_grid(p, &grid.numbers, &run->options, result, run->error);
  berge_assignment_result *r = *result, *better = NULL;
  if (status != BERGE_OK || !r->feasible) return status;
  if (grid_suffices(p->weights, r->value, r->error_bound) && !has_little_slack(p, r))
    return BERGE_OK;
  bool stands = false;
  status = try_near_edges(run, p, r, &stands);
  if (status == BERGE_OK && !stands)
    status =
        berge_drive_unrounded(&unrounded, p, !set_of(p->weights)->rounds_integers, run, &better);
  return berge_prefer(status, better, result);
}

berge_status berge_wide_assignment(two_sides sides, const berge_numbers *weights, unsigned flags,
                                   const berge_options *options, berge_assignment_result **result,
                                   berge_error *error)
{
  if (!result) return FAIL_NULL(error);
  *result = NULL;
  berge_run run;
  wide_assignment p;
  berge_status status =
      berge_wide_assignment_begin(&run, &p, sides, weights, flags, options, error);
  if (status == BERGE_OK) status = solve(&run, &p, result);
  for (uint32_t i = 0; status == BERGE_OK && p.kept && i < (*result)->size; i++)
    ((berge_edge *)(*result)->edges)[i] = p.kept[(*result)->edges[i]];
  return berge_wide_assignment_end(&run, &p, status);
}
