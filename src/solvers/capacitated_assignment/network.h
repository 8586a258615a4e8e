/* An assignment with capacities as a flow.
 *
 * Arc e is edge e, led from side 0 to side 1, with room for one. Arc m + v ties node v to a hub, which
 * is node n: it leads into v on side 0 and out of v on side 1, and carries v's partners beyond its
 * least number. A node's potential is the reduced cost of that tie. */
#ifndef BERGE_SOLVERS_CAPACITATED_ASSIGNMENT_NETWORK_H
#define BERGE_SOLVERS_CAPACITATED_ASSIGNMENT_NETWORK_H

#include "solvers/capacitated_assignment/problem.h"
#include "solvers/min_cost_flow/transshipment.h"

typedef struct {
  const capacitated_problem *problem;
  const uint8_t *side;
  berge_graph arcs;
  transshipment flow; /* its costs are to be minimised */
} partner_network;

/* Builds the network in scratch memory, with no flow, and with the weights on the grid as costs. */
berge_status berge_partner_network(berge_run *run, const capacitated_problem *p,
                                   const uint8_t *side, partner_network *network);

/* Makes a feasible flow optimal for its costs. If `warm`, it and its potentials nearly are. */
berge_status berge_optimise_partners(berge_run *run, partner_network *network, bool warm);

/* Fills in the run's result for the weights on the grid, but for its edges: those are marked in
 * `taken`. */
berge_status berge_partners_by_flow(berge_run *run, const capacitated_problem *p,
                                    const uint8_t *side, uint8_t *taken);

/* For such an answer: makes `taken` best for the weights as given, and the result unrounded. A
 * failure changes neither. */
berge_status berge_unround_partners(berge_run *run, const capacitated_problem *p,
                                    const uint8_t *side, uint8_t *taken);

/* Whether node v's potential is its height above the hub in the flow's, rather than its depth. */
static inline bool counts_upwards(const partner_network *network, berge_node v)
{
  return (network->side[v] != 0) != network->problem->maximize;
}

static inline int64_t partner_potential(const partner_network *network, berge_node v)
{
  const int64_t *potential = network->flow.potential;
  const int64_t above_hub = potential[v] - potential[network->problem->graph->n];
  return counts_upwards(network, v) ? above_hub : -above_hub;
}

#endif
