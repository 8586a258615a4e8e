/* libberge-io: what the command `berge` does, for a C program. It reads graphs with their names and
 * numbers, solves a problem given by name, writes and checks certificates, draws, converts and
 * generates. Link with `pkg-config --libs berge-io`, or with the CMake target berge::io.
 *
 * There are two objects, and berge_free frees either, in any order. An *input* is a graph with its
 * names and numbers. An *answer* is what a checker has accepted about an input, with its witness.
 *
 * Problems, formats and options have the names that the command gives them, and messages call an
 * option --NAME as the command does. base.h holds, with two remarks. A message too long for a
 * berge_error loses its middle. `options->allocator` serves the graph, the solvers and the two
 * objects, while reading and writing use malloc. See docs/library-io.md. */
#ifndef BERGE_IO_H
#define BERGE_IO_H

#include <berge/graph.h>
#include <berge/numbers.h>
#include <stdio.h>

/* Marks the functions of libberge-io, as BERGE_API does those of libberge. */
#define BERGE_IO_API BERGE_API

/* An option of the command, without its dashes: {"columns", "from,to"}, or {"minimize", NULL} for a
 * flag. A list of settings ends with {NULL, NULL}, and NULL is the empty list. The strings are
 * copied. A name that is unknown or repeated is BERGE_INVALID. */
typedef struct berge_io_setting {
  const char *name;
  const char *value;
} berge_io_setting;

/* Inputs. Threads may share one, except while it moves on to the next graph or is checked as one of
 * many graphs. */

typedef struct berge_io_input berge_io_input;

/* Reads a file, or standard input for "-", as `berge PROBLEM PATH SETTINGS` would: in any format,
 * plain or compressed. The problem decides which numbers are read and whether direction matters.
 * `settings` holds reading options and the problem's own. Of a file of many graphs this reads the
 * first; one with none is BERGE_INVALID.
 *
 * If `problem` is NULL, the file is read as `berge info` reads it; or, with the setting
 * {"certificate", PATH}, for the question that this certificate states. */
BERGE_IO_API berge_status berge_io_read(const char *path, const char *problem,
                                        const berge_io_setting *settings,
                                        const berge_options *options, berge_io_input **input,
                                        berge_error *error);

/* Moves on to the next graph of the file, and sets *found. After the last, or after a failure, the
 * input has no graph. Either way, all that was obtained from the input is void, and earlier answers
 * can no longer be written. */
BERGE_IO_API berge_status berge_io_next(berge_io_input *input, const berge_options *options,
                                        bool *found, berge_error *error);

/* Like berge_io_read, for the graph that `berge generate FAMILY NODES` writes. `settings` may also
 * hold "degree", "seed", "shuffle" and "max-weight". */
BERGE_IO_API berge_status berge_io_generate(const char *family, size_t nodes, const char *problem,
                                            const berge_io_setting *settings,
                                            const berge_options *options, berge_io_input **input,
                                            berge_error *error);

/* A set of numbers in a role: "weight", "capacity", "cost" or "lower" by edge, or "supply" by node.
 * "least" and "greatest" are each node's numbers of partners, as from --capacities; -1 states none.
 * "source_rank" and "target_rank" are the ranks of a stable matching, by edge.
 * "sources" holds the ids of the nodes that all pairs start from.
 * "time" is by edge, and counts where the problem is given the setting "time".
 * A list of them ends with {NULL, NULL}, and NULL is the empty list. */
typedef struct berge_io_role {
  const char *name;
  const berge_numbers *numbers;
} berge_io_role;

/* Makes an input of your own graph. `names` has a different UTF-8 name for each node; if it is NULL,
 * nodes are named by their ids. `side` has 0 or 1 for each node, or is NULL. The names are copied.
 * The graph, the numbers and `side` are not, and must last while the input or its answers are used. */
BERGE_IO_API berge_status berge_io_wrap(const berge_graph *graph, const char *const *names,
                                        const berge_io_role *roles, const uint8_t *side,
                                        const berge_options *options, berge_io_input **input,
                                        berge_error *error);

/* What an input holds. It belongs to the input. Later releases may add fields at the end. */
typedef struct berge_io_input_facts {
  /* NULL if there is no graph, and for a full matrix that was read for "assignment": then edge
   * i * columns + j joins node i to node rows + j. */
  const berge_graph *graph;
  uint32_t nodes, edges;
  uint32_t rows, columns;  /* of a matrix read as two sides, whose rows come first; otherwise 0 */
  const uint8_t *side;     /* 0 or 1 for each node, or NULL if no sides are given */
  berge_node source, sink; /* as the file states them, or BERGE_NONE */
  const char *format;      /* such as "csv"; empty for a graph of your own */
  const char *warnings;    /* what the user should hear, a line each; empty if nothing */
} berge_io_input_facts;

BERGE_IO_API const berge_io_input_facts *berge_io_about_input(const berge_io_input *input);

/* The numbers in that role, which belong to the input; NULL if there are none. */
BERGE_IO_API const berge_numbers *berge_io_numbers(const berge_io_input *input, const char *role);

#define BERGE_IO_NAME_SIZE 32

/* The name of node v, or NULL if there is no such node. A name that the input does not store, such
 * as a number, is written into `buffer`; a stored one may be longer, and is returned as it is. */
BERGE_IO_API const char *berge_io_name(const berge_io_input *input, berge_node v,
                                       char buffer[BERGE_IO_NAME_SIZE]);

/* The node of that name, or BERGE_NONE. */
BERGE_IO_API berge_node berge_io_find(const berge_io_input *input, const char *name);

/* Answers. Threads may share one.
 *
 * A *question* is a problem with its own options. If `problem` is NULL, it is the one that the input
 * was read for, with `settings` added or replaced. Otherwise it is that problem with just these
 * settings; BERGE_INVALID if a file would have to be read differently for it. */

typedef struct berge_io_answer berge_io_answer;

/* Solves and checks, as `berge PROBLEM --full` does: for a matching, the Gallai-Edmonds classes too. */
BERGE_IO_API berge_status berge_io_solve(const berge_io_input *input, const char *problem,
                                         const berge_io_setting *settings,
                                         const berge_options *options, berge_io_answer **answer,
                                         berge_error *error);

/* Checks the certificate in the file `path`, as `berge check --problem` does: BERGE_REJECTED unless
 * it proves an answer to exactly the question. It runs no solver. For graph k of many it takes
 * certificate k, and keeps the file open for the next. An input from berge_io_wrap has no question
 * of its own, so there a NULL `problem` lets the certificate choose. */
BERGE_IO_API berge_status berge_io_check(berge_io_input *input, const char *path,
                                         const char *problem, const berge_io_setting *settings,
                                         const berge_options *options, berge_io_answer **answer,
                                         berge_error *error);

/* What an answer says. It belongs to the answer. Later releases may add fields at the end. */
typedef struct berge_io_answer_facts {
  const char *problem;  /* "max-flow" */
  const char *question; /* for a person: "max-flow --source a --sink z" */
  const char *status;   /* "optimal", "infeasible" and so on, as in the command */
  const char *claim;    /* for a person: "a maximum flow of 29 from a to z" */
  const char *warnings; /* what the user should hear, a line each; empty if nothing */
  bool has_value;
  bool exact; /* false if numbers were rounded */
  berge_decimal value;
  berge_decimal error_bound; /* how far rounding can have moved the value; NOT CHECKED */
} berge_io_answer_facts;

BERGE_IO_API const berge_io_answer_facts *berge_io_about_answer(const berge_io_answer *answer);

/* One array of an answer: a value for each node, for each edge, or as listed. Exactly one of `ids`,
 * `bytes` and `units` is not NULL. Later releases may add fields at the end. */
typedef struct berge_io_array {
  size_t count;
  /* Nodes, edges or labels, with BERGE_NONE for none; or darts: 2e along edge e, 2e + 1 against it. */
  const uint32_t *ids;
  const uint8_t *bytes;     /* 0 or 1, or an index into `words` */
  const char *const *words; /* ends with NULL; NULL if the bytes stand for themselves */
  const int64_t *units;     /* numbers: units[i] * 10^exponent / divisor, or BERGE_INFINITY */
  int32_t exponent;
  uint32_t divisor;
  /* Unless NULL, the values are lists end to end: list i runs from first[i] to first[i + 1] - 1. */
  const uint32_t *first;
  size_t lists;
  /* If the answer is about the numbers as given, these are its numbers with all their digits, and
   * each of `units` is within one unit of them. Else NULL. */
  const berge_numbers *unrounded;
} berge_io_array;

/* The field of that name, as `berge PROBLEM --help` lists them; NULL if the answer lacks it. It
 * belongs to the answer. An answer from a certificate has only the certificate's records.
 * Verified checkers vouch for every field but `set_supply` and `set_outflow`. */
BERGE_IO_API const berge_io_array *berge_io_field(const berge_io_answer *answer, const char *name);

/* Writing. Each call flushes `out`, and fails if the stream has. Unless `notes` is NULL, it receives
 * what the user should hear, such as what a format cannot hold: a line each, as a string for
 * berge_free; or NULL if there is nothing. */

/* `form` is "certificate", "table", "node-table", "json", "full-json" or "summary", or a picture:
 * "svg" or "dot". A picture may run Graphviz for its layout, and is BERGE_LIMIT if too large. */
BERGE_IO_API berge_status berge_io_write_answer(const berge_io_answer *answer, const char *form,
                                                FILE *out, char **notes, berge_error *error);

/* Writes the graph with the names and numbers that it has, in a format of `berge convert --to`. */
BERGE_IO_API berge_status berge_io_write_graph(const berge_io_input *input, const char *format,
                                               FILE *out, char **notes, berge_error *error);

/* Does as `berge convert PATH --to FORMAT SETTINGS`, which keeps every number as it is written. */
BERGE_IO_API berge_status berge_io_convert(const char *path, const berge_io_setting *settings,
                                           const char *format, FILE *out, char **notes,
                                           berge_error *error);

#endif
