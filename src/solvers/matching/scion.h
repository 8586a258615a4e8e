/* Growing one large tree on two threads.
 *
 * When a mesh has one exposed node left, its tree covers nearly all of the mesh before it proves
 * Hungarian. So while that tree, the stock, grows in the lower half of the nodes, a scion grows in the
 * upper half: the subtree that would hang below a matched pair there, were the pair reached. If the
 * stock then has an even neighbour of the pair, the scion is grafted on, and the whole is a tree that
 * Edmonds' search might have grown. If not, the scion is dropped. */
#ifndef BERGE_SOLVERS_MATCHING_SCION_H
#define BERGE_SOLVERS_MATCHING_SCION_H

#include "solvers/matching/edmonds.h"

enum {
  SCION_TRIES = 16 /* each takes a tree's number */
};

/* Grows the tree, if it suits, as far as it can without augmenting. The queue must hold its even nodes
 * and no others, and then holds those still to be scanned. Returns false if cancelled. */
bool berge_grow_with_scion(forest *f, uint32_t tree);

#endif
