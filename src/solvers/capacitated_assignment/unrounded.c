/* The weights as given, a block of digits at a time: see solvers/wide/digit_feed.h. A tie costs nothing
 * at first, but keeps the slack of its node's potential from round to round. */
#include "solvers/capacitated_assignment/network.h"
#include "solvers/wide/call.h"
#include "solvers/wide/digit_feed.h"
#include "solvers/wide/signs.h"
#include "solvers/wide/tally.h"

#include <string.h>

static berge_status list_costs(berge_run *run, const capacitated_problem *p, berge_long **costs)
{
  if (!knows_given(p->weights)) return berge_list_input(run, p->weights, p->graph->m, 1, costs);
  *costs = SCRATCH_ZEROED(run, berge_long, (size_t)p->graph->m + p->graph->n);
  if (!*costs || !berge_list_given(run, p->weights, *costs)) return BERGE_NO_MEMORY;
  for (berge_edge e = 0; p->maximize && e < p->graph->m; e++)
    (*costs)[e] = long_negated((*costs)[e]);
  return BERGE_OK;
}

/* Starts from the answer on the grid, with its potentials in the first round's unit if they fit. */
static void load_answer(const partner_network *network, const uint8_t *taken,
                        const int64_t *potential, int32_t coarser)
{
  const capacitated_problem *p = network->problem;
  const uint32_t m = p->graph->m;
  int64_t *flow = network->flow.flow;
  for (berge_edge e = 0; e < m; e++) {
    if (!taken[e]) continue;
    flow[e] = 1;
    flow[m + p->graph->source[e]]++;
    flow[m + p->graph->target[e]]++;
  }
  for (berge_node v = 0; v < p->graph->n; v++) {
    flow[m + v] -= p->least[v];
    if (coarser < 0 || coarser > UNIT_DIGITS) continue;
    const int64_t scaled = potential[v] / (int64_t)berge_power_of_ten[coarser];
    network->flow.potential[v] = counts_upwards(network, v) ? scaled : -scaled;
  }
}

/* Solves for the heads, leaves the reduced costs in them, and moves the potentials to the tally. */
static berge_status play_round(berge_run *run, partner_network *network, digit_feed *feed,
                               tally *potentials)
{
  const transshipment *flow = &network->flow;
  int64_t *part = berge_tally_add(run, potentials, feed->place, false);
  berge_status status = part ? berge_optimise_partners(run, network, true) : BERGE_NO_MEMORY;
  if (status != BERGE_OK) return status;
  for (berge_node v = 0; v < potentials->count; v++) part[v] = partner_potential(network, v);
  for (uint32_t a = 0; a < feed->count; a++)
    feed_leave(feed, a,
               (berge_wide)feed->head[a] + flow->potential[flow->graph->source[a]] -
                   flow->potential[flow->graph->target[a]]);
  memset(flow->potential, 0, flow->graph->n * sizeof *flow->potential);
  return BERGE_OK;
}

berge_status berge_unround_partners(berge_run *run, const capacitated_problem *p,
                                    const uint8_t *side, uint8_t *taken)
{
  const berge_capacitated_assignment_result *result = run->result;
  partner_network network;
  berge_long *costs = NULL;
  berge_status status = berge_partner_network(run, p, side, &network);
  if (status == BERGE_OK) status = list_costs(run, p, &costs);
  if (status != BERGE_OK) return status;
  /* Two answers differ by cycles, each with n edges at most: as two matchings of half that do. */
  digit_feed feed = {.given = costs, .count = network.arcs.m, .reach = p->graph->n / 2 + 1};
  if (!berge_feed_start(run, &feed)) return BERGE_NO_MEMORY;
  RELEASE(run, network.flow.cost);
  network.flow.cost = feed.head;
  tally potentials = {.count = p->graph->n};
  for (bool more = true; status == BERGE_OK;) {
    status = berge_feed_next(run, &feed, false, 0, &more);
    if (status != BERGE_OK || !more) break;
    if (!potentials.parts)
      load_answer(&network, taken, result->potential, feed.place - p->weights->exponent);
    status = play_round(run, &network, &feed, &potentials);
  }
  const berge_numbers *by_node = NULL;
  if (status == BERGE_OK) status = berge_keep_tally(run, &potentials, &by_node);
  if (status != BERGE_OK) return status;
  berge_unrounded *witness = berge_new_unrounded(run);
  if (!witness) return BERGE_NO_MEMORY;
  witness->by_node = by_node;
  for (berge_edge e = 0; e < p->graph->m; e++) taken[e] = network.flow.flow[e] != 0;
  return BERGE_OK;
}
