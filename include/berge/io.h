/* libberge-io: what the command `berge` does, for a C program. It reads graphs with their names and
 * numbers, solves a problem given by name, writes and checks certificates, draws, converts and
 * generates. Link with `pkg-config --libs berge-io`, or with the CMake target berge::io.
 *
 * There are two objects, and berge_free frees either, in any order. An input is a graph with its
 * names and numbers. An answer is what a checker has accepted about an input, with the witness that
 * proves it. A certificate is an answer saved as text. A question is a problem together with its
 * own options, such as "max-flow --source a --sink z".
 *
 * Problems, formats and options have the names that the command gives them, and messages call an
 * option --NAME as the command does. The rules of berge/base.h hold, with two remarks. A message
 * too long for a berge_error loses its middle. `options->allocator` serves the graph, the solvers
 * and the two objects, while reading and writing use malloc. See docs/library-io.md. */
#ifndef BERGE_IO_H
#define BERGE_IO_H

#include <berge/graph.h>
#include <berge/numbers.h>
#include <stdio.h>

/* Marks the functions of libberge-io, as BERGE_API does those of libberge. */
#define BERGE_IO_API BERGE_API

/* An option of the command: {"columns", "from,to"}, or {"minimize", NULL} for a flag. A list of
 * settings ends with {NULL, NULL}, and NULL is the empty list. The strings are copied. A name that
 * is unknown or repeated is BERGE_INVALID. */
typedef struct berge_io_setting {
  const char *name;  /* the option, without its dashes */
  const char *value; /* its value, or NULL for a flag */
} berge_io_setting;

/* A graph with its names and numbers. Threads may share one, except while it moves on to the next
 * graph or is checked as one of many graphs. Free it with berge_free. */
typedef struct berge_io_input berge_io_input;

/* Reads a file, or standard input for "-", as `berge PROBLEM PATH SETTINGS` would: in any format,
 * plain or compressed. `problem` is a name such as "max-flow", and decides which numbers are read
 * and whether direction matters. `settings` holds reading options and the problem's own. Of a file
 * of many graphs this reads the first. Free `*input` with berge_free.
 *
 * If `problem` is NULL, the file is read as `berge info` reads it; or, with the setting
 * {"certificate", PATH}, for the question that this certificate states.
 *
 * BERGE_INVALID, with the file and line in the message, if the file cannot be read, is malformed,
 * or has no graph. BERGE_LIMIT past a limit of docs/formats.md. Time and memory are linear in the
 * size of the text and the number of nodes. */
BERGE_IO_API berge_status berge_io_read(const char *path, const char *problem,
                                        const berge_io_setting *settings,
                                        const berge_options *options, berge_io_input **input,
                                        berge_error *error);

/* Moves on to the next graph of a file of many, and sets `*found` to whether there is one. After
 * the last, or after a failure, the input has no graph. Whatever happens, all that was obtained
 * from the input before is void, and earlier answers can no longer be written. It fails as
 * berge_io_read does. */
BERGE_IO_API berge_status berge_io_next(berge_io_input *input, const berge_options *options,
                                        bool *found, berge_error *error);

/* Does as berge_io_read, for the graph that `berge generate FAMILY NODES` writes. `family` is a
 * name such as "random". `settings` may also hold "degree", "seed", "shuffle" and "max-weight".
 * Free `*input` with berge_free. BERGE_INVALID if there is no such family. */
BERGE_IO_API berge_status berge_io_generate(const char *family, size_t nodes, const char *problem,
                                            const berge_io_setting *settings,
                                            const berge_options *options, berge_io_input **input,
                                            berge_error *error);

/* A set of numbers, with the role that it plays. A list of these ends with {NULL, NULL}, and NULL
 * is the empty list. The roles are:
 *
 * - "weight", "capacity", "cost" and "lower", with a number for each edge;
 * - "time", for each edge, which counts where the problem is given the setting "time";
 * - "supply", for each node;
 * - "least" and "greatest", each node's numbers of partners as from --capacities, where -1 states
 *   none;
 * - "source_rank" and "target_rank", the ranks of a stable matching, for each edge;
 * - "sources", the ids of the nodes from which "all-pairs" starts. */
typedef struct berge_io_role {
  const char *name;             /* the role */
  const berge_numbers *numbers; /* the set */
} berge_io_role;

/* Makes an input of your own graph, so that you can solve it by a problem's name, and get
 * certificates and pictures. `names` has a different UTF-8 name for each node; if it is NULL, nodes
 * are named by their ids. `roles` lists its numbers. `side` has 0 or 1 for each node, or is NULL.
 *
 * The names are copied. The graph, the numbers and `side` are not, and must last while the input or
 * its answers are used. Free `*input` with berge_free. BERGE_INVALID if two nodes have one name. */
BERGE_IO_API berge_status berge_io_wrap(const berge_graph *graph, const char *const *names,
                                        const berge_io_role *roles, const uint8_t *side,
                                        const berge_options *options, berge_io_input **input,
                                        berge_error *error);

/* What an input holds. Later releases may add fields at the end. */
typedef struct berge_io_input_facts {
  /* NULL if there is no graph, and for a full matrix that was read for "assignment": then edge i *
   * columns + j joins node i to node rows + j. */
  const berge_graph *graph;
  uint32_t nodes, edges; /* how many the graph has */
  /* The size of a matrix that was read as two sides, whose rows are the first nodes; otherwise
   * 0. */
  uint32_t rows, columns;
  const uint8_t *side; /* for each node, 0 or 1; NULL if no sides are given */
  /* The ends of a flow, if the file states them; or BERGE_NONE. */
  berge_node source, sink;
  /* The file's format, such as "csv"; empty for a graph of your own. */
  const char *format;
  /* What the user should hear, a line each; empty if nothing. */
  const char *warnings;
} berge_io_input_facts;

/* The graph of an input, and other facts about it. They belong to the input. */
BERGE_IO_API const berge_io_input_facts *berge_io_about_input(const berge_io_input *input);

/* The input's numbers in a role, such as "weight" (see berge_io_role); NULL if there are none. They
 * belong to the input. */
BERGE_IO_API const berge_numbers *berge_io_numbers(const berge_io_input *input, const char *role);

/* The size of the buffer that berge_io_name needs. */
#define BERGE_IO_NAME_SIZE 32

/* The name of node v, or NULL if there is no such node. A name that the input does not store, such
 * as a number, is written into `buffer`. A stored one may be longer and belongs to the input, so
 * always use the pointer that is returned. */
BERGE_IO_API const char *berge_io_name(const berge_io_input *input, berge_node v,
                                       char buffer[BERGE_IO_NAME_SIZE]);

/* The node of that name, or BERGE_NONE if there is none. */
BERGE_IO_API berge_node berge_io_find(const berge_io_input *input, const char *name);

/* An answer that a checker has accepted, with its witness. Threads may share one. Free it with
 * berge_free. */
typedef struct berge_io_answer berge_io_answer;

/* Solves a problem on the input and checks the answer, as `berge PROBLEM --full` does; for a
 * matching, that includes the Gallai-Edmonds classes. Free `*answer` with berge_free.
 *
 * If `problem` is NULL, the question is the one that the input was read for, with `settings` added
 * or replaced. Otherwise it is that problem with just these settings. BERGE_INVALID if the file
 * would have to be read differently for that question. The cost is that of the problem's solver. */
BERGE_IO_API berge_status berge_io_solve(const berge_io_input *input, const char *problem,
                                         const berge_io_setting *settings,
                                         const berge_options *options, berge_io_answer **answer,
                                         berge_error *error);

/* Checks the certificate in the file `path`, as `berge check --problem` does, and runs no solver.
 * `problem` and `settings` state the question, as for berge_io_solve. An input from berge_io_wrap
 * has no question of its own, so there a NULL `problem` lets the certificate choose. For graph k of
 * many it takes certificate k, and keeps the file open for the next. Free `*answer` with
 * berge_free.
 *
 * BERGE_REJECTED unless the certificate proves an answer to exactly that question. BERGE_INVALID if
 * it cannot be read, or breaks the grammar of docs/certificates.md. */
BERGE_IO_API berge_status berge_io_check(berge_io_input *input, const char *path,
                                         const char *problem, const berge_io_setting *settings,
                                         const berge_options *options, berge_io_answer **answer,
                                         berge_error *error);

/* What an answer says. Later releases may add fields at the end. */
typedef struct berge_io_answer_facts {
  const char *problem;  /* the problem's name, such as "max-flow" */
  const char *question; /* for a person: "max-flow --source a --sink z" */
  /* "optimal", "infeasible" and so on, as in the command. */
  const char *status;
  const char *claim; /* for a person: "a maximum flow of 29 from a to z" */
  /* What the user should hear, a line each; empty if nothing. */
  const char *warnings;
  bool has_value; /* whether this kind of answer has a value */
  bool exact;     /* whether no number was rounded */
  /* The number that sums the answer up, as in the command. */
  berge_decimal value;
  /* NOT CHECKED: how far rounding can have moved the value. */
  berge_decimal error_bound;
} berge_io_answer_facts;

/* The status, value and claim of an answer. They belong to the answer. */
BERGE_IO_API const berge_io_answer_facts *berge_io_about_answer(const berge_io_answer *answer);

/* One array of an answer, with a value for each node, for each edge, or for each item of a list.
 * Exactly one of `ids`, `bytes` and `units` is not NULL. Later releases may add fields at the
 * end. */
typedef struct berge_io_array {
  size_t count; /* the number of values */
  /* The values, if they are nodes, edges or labels, with BERGE_NONE for none. An edge that is taken
   * in one direction is 2e along edge e, and 2e + 1 against it. */
  const uint32_t *ids;
  /* The values, if they are 0 or 1, or indices into `words`. */
  const uint8_t *bytes;
  /* What the bytes stand for, ending with NULL; NULL if they stand for themselves. */
  const char *const *words;
  /* The values, if they are numbers: units[i] * 10^exponent / divisor, or BERGE_INFINITY. */
  const int64_t *units;
  int32_t exponent; /* the power of ten of the units */
  uint32_t divisor; /* 1, unless the units count fractions of that */
  /* Unless NULL, the values are lists end to end: list i runs from first[i] to first[i + 1] - 1. */
  const uint32_t *first;
  size_t lists; /* the number of those lists */
  /* If the answer is about the numbers as given, these are its numbers with all their digits, and
   * each of `units` is within one unit of them; else NULL. */
  const berge_numbers *unrounded;
} berge_io_array;

/* The array of an answer that has this name, such as "mate" or "flow"; NULL if the answer lacks it.
 * `berge PROBLEM --help` lists the names. The array belongs to the answer.
 *
 * An answer from a certificate has only the certificate's records. Verified checkers vouch for
 * every array but "set_supply" and "set_outflow". */
BERGE_IO_API const berge_io_array *berge_io_field(const berge_io_answer *answer, const char *name);

/* Writes an answer to `out`, and flushes that. `form` is "certificate", "table", "node-table",
 * "json", "full-json" or "summary", or a picture: "svg" or "dot". A picture may run Graphviz for
 * its layout.
 *
 * Unless `notes` is NULL, `*notes` receives what the user should hear, a line each, as a string to
 * be freed with berge_free; or NULL if there is nothing. The call fails if the stream has failed,
 * and with BERGE_LIMIT if the graph is too large to draw. */
BERGE_IO_API berge_status berge_io_write_answer(const berge_io_answer *answer, const char *form,
                                                FILE *out, char **notes, berge_error *error);

/* Writes the graph of an input to `out`, with the names and numbers that it has, and flushes that.
 * `format` is one that `berge convert --to` takes, such as "graphml".
 *
 * Unless `notes` is NULL, `*notes` receives what the format cannot hold, a line each, as a string
 * to be freed with berge_free; or NULL if there is nothing. The call fails if the stream has
 * failed. */
BERGE_IO_API berge_status berge_io_write_graph(const berge_io_input *input, const char *format,
                                               FILE *out, char **notes, berge_error *error);

/* Does as `berge convert PATH --to FORMAT SETTINGS`: reads a file and writes its graph to `out` in
 * another format, keeping every number as it is written. `notes` is as for berge_io_write_graph,
 * and it fails as that and berge_io_read do. */
BERGE_IO_API berge_status berge_io_convert(const char *path, const berge_io_setting *settings,
                                           const char *format, FILE *out, char **notes,
                                           berge_error *error);

#endif
