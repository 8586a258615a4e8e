/* Has a verified checker accept the fields and values that a descriptor derives from an accepted
 * answer. They are Berge's own work, so a rejection is BERGE_INTERNAL. */
#ifndef BERGE_PROBLEMS_DERIVED_H
#define BERGE_PROBLEMS_DERIVED_H

#include "problems/instance.h"

/* `value` is the weight of the edges. */
berge_status vouch_for_weight(const instance *in, const berge_edge *edges, size_t size,
                              int64_t value, berge_error *error);

/* The edges of `start` are a matching, with `short_by` edges fewer than `size`. */
berge_status vouch_for_start(const instance *in, const berge_edge *start, size_t count,
                             uint32_t size, uint32_t short_by, berge_error *error);

/* Each node's predecessor is where its parent edge comes from. */
berge_status vouch_for_predecessors(const instance *in, const berge_edge *parent,
                                    const berge_node *predecessor, berge_error *error);

/* Fills those in from an accepted tree, and vouches for them. */
berge_status list_predecessors(const instance *in, const berge_edge *parent,
                               berge_node *predecessor, berge_error *error);

/* The path leads from the source to the target, and weighs the target's distance. With a NULL
 * `path`, the target has no distance. */
berge_status vouch_for_target(const instance *in, berge_node source, berge_node target,
                              const int64_t *distance, const berge_edge *path, size_t size,
                              berge_error *error);

/* The path follows the tree from the source to the target. This serves for unrounded weights. */
berge_status vouch_for_tree_path(const instance *in, berge_node source, berge_node target,
                                 const berge_edge *parent, const berge_edge *path, size_t size,
                                 berge_error *error);

/* `in_cut` marks the edges that leave the nodes which `side` marks. */
berge_status vouch_for_cut(const instance *in, const uint8_t *side, const uint8_t *in_cut,
                           berge_error *error);

/* Whether a maximum matching of `size` edges shows that none is perfect. */
bool shows_none_perfect(const instance *in, size_t size);

#endif
