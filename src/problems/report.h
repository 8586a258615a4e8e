/* An answer in words. */
#ifndef BERGE_PROBLEMS_REPORT_H
#define BERGE_PROBLEMS_REPORT_H

#include "problems/answer.h"
#include "problems/question.h"

enum {
  MAX_REPORT_LINES = 6
};

/* The first line is the "Answer": the whole claim, options included, as a phrase such as
 * "a maximum flow of 29 from 1 to 9". It also heads a drawing. The second is the "Proof": what the
 * witness is. Any others tell more, under headings of up to seven letters. */
struct report {
  size_t count;
  struct {
    const char *heading;
    char text[640];
  } line[MAX_REPORT_LINES];
};

/* Overwrites `r` with the description of an accepted answer. */
void report_answer(report *r, const question *q, const answer *a);

/* Adds a line. */
void say(report *r, const char *heading, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* A short text that is safe on a terminal, cut with "..." if need be. As a value it needs no
 * buffer: say(r, "Answer", "a path to %s", node_phrase(q, v).text). */
typedef struct phrase {
  char text[128];
} phrase;

phrase text_phrase(const char *text);
phrase node_phrase(const question *q, berge_node v);
phrase edge_phrase(const question *q, berge_edge e); /* "edge 7, a -- b", counting from 1 */
phrase decimal_phrase(berge_decimal value);

/* "1 edge", "2 edges"; for "vertex|vertices" the plural is what follows the bar. */
phrase count_phrase(uint64_t count, const char *noun);

/* As many of the names as fit: "a, b, c, ..." with the separator ", ". */
phrase nodes_phrase(const question *q, const berge_node *nodes, size_t count,
                    const char *separator);

/* The same for the nodes that have this value in an array by node. */
phrase marked_nodes_phrase(const question *q, const uint8_t *mark, uint8_t value);

/* The nodes of the walk that leaves `start` along the edges: "a -> b -> c". With BERGE_NONE for
 * `start`, it leaves that end of the first edge which lets it go on. */
phrase walk_phrase(const question *q, berge_node start, const berge_edge *edges, size_t count);

/* Value i of a field that holds no edges; empty if that is "none". */
phrase value_phrase(const question *q, const answer *a, int index, size_t i);

/* Number i of a set; "1" if the set is NULL. */
phrase number_phrase(const berge_numbers *numbers, size_t i);

#endif
