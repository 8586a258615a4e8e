/* The table of problems, which the command and the Python package drive.
 *
 * A descriptor ties one problem of the library to the outside. It states the problem's options and
 * the fields of its answer, and from those follow the certificate (both ways), the tables, the JSON
 * and the help. See matching.c for the pattern, and table.c for the list. */
#ifndef BERGE_PROBLEMS_PROBLEM_H
#define BERGE_PROBLEMS_PROBLEM_H

#include "core/error.h"
#include "core/lean_graph.h"
#include "files/graph_file.h"

#include <berge/numbers.h>

enum {
  MAX_OPTIONS = 6,
  MAX_STATUSES = 4,
  MAX_FIELDS = 16,
  MAX_EXAMPLES = 4
};

/* Sets of statuses or options, by their index in the descriptor. */
#define BIT(index) (1U << (index))

typedef struct question question;       /* question.h */
typedef struct answer answer;           /* answer.h */
typedef struct report report;           /* report.h */
typedef struct marks marks;             /* marks.h */
typedef struct instance instance;       /* instance.h */
typedef struct tree_sink tree_sink;     /* trees.h */
typedef struct tree_source tree_source; /* trees.h */

typedef enum option_kind {
  OPTION_FLAG,
  OPTION_NODE,   /* names a node, and may be left out */
  OPTION_SOURCE, /* names a node, and is required unless the file states a source */
  OPTION_SINK,   /* the same, for the file's sink */
  OPTION_SIDES,  /* --sides columns, which the reader obeys */
  OPTION_TIME,   /* --time COLUMN, which the reader obeys */
  OPTION_PAIRS,  /* a file of node pairs, as edges: a hint to the solver, not part of the claim */
  OPTION_SOLVER  /* --solver tuned or verified: no part of the claim either */
} option_kind;

typedef struct problem_option {
  const char *name; /* without the dashes */
  option_kind kind;
  const char *help;
  unsigned wanted; /* READ_ flags that giving it adds */
} problem_option;

static inline bool option_names_node(const problem_option *option)
{
  return option->kind == OPTION_NODE || option->kind == OPTION_SOURCE ||
         option->kind == OPTION_SINK;
}

/* What a field has a value for. */
typedef enum field_shape {
  PER_NODE,
  PER_EDGE,
  SINGLE,
  LIST,
  NUMBERED_LIST, /* a list whose items are referred to by position; its records show that */
  LISTS,         /* lists end to end, cut by `first` */
  LISTS_BY_TAIL  /* of darts: one list for each node, of darts that leave it */
} field_shape;

typedef enum field_type {
  TYPE_NODE,  /* uint32_t, or BERGE_NONE */
  TYPE_EDGE,  /* uint32_t, or BERGE_NONE */
  TYPE_DART,  /* uint32_t: 2e along edge e and 2e + 1 against it, or BERGE_NONE */
  TYPE_LABEL, /* uint32_t */
  TYPE_BYTE,  /* uint8_t or bool: an index into `words`, or without them 0 or 1 */
  TYPE_NUMBER /* int64_t, in units of 10^grid / divisor */
} field_type;

/* Where a field goes besides the full JSON and, if it is PER_NODE, the table of nodes. */
enum {
  /* A record of the certificate, and all that `check` is given. The others are derived. */
  IN_CERTIFICATE = 1,
  /* In the table that -o writes. The first such field of an answer decides the rows: all nodes,
   * all edges, or the nodes, edges or darts that it lists. The others that have a value for each
   * of those rows add columns. Rows of edges also show the numbers of the input. */
  IN_TABLE = 2,
  /* In a certificate, continues the lines of the field before it, which must have the same shape,
   * count and conditions. */
  SAME_LINE = 4,
  /* Only an unrounded answer has it. */
  UNROUNDED_ONLY = 64,
  /* It belongs to each of the answer's trees, which pass by one at a time: see trees.h. */
  IN_TREE = 128,
  /* A number PER_EDGE that changes sign with the order of the ends, as a flow does. */
  ORIENTED = 8,
  /* No verified checker vouches for it, and every output that shows it says so. */
  UNCHECKED = 16,
  /* The same, until question_confirm has had it checked. */
  CHECKED_ON_DEMAND = 32
};

typedef struct field {
  const char *name; /* a C identifier: the record, the column, the key and the attribute */
  field_shape shape;
  field_type type;
  unsigned use;
  const char *help; /* a phrase, which may refer to the values by their names in capitals */

  /* The field belongs to answers with one of these statuses (0 for all), to questions with all of
   * the options `with`, and to those with none of `without`. */
  unsigned statuses, with, without;

  /* A certificate leaves out the nodes and edges that have their fallback value. That is
   * BERGE_NONE for nodes, edges and darts; for the rest it is 0, or else this, which then stands
   * for "none" (BERGE_NONE for a label, BERGE_INFINITY for a distance). */
  int64_t none;
  const char *const *words;            /* TYPE_BYTE; ends with NULL */
  int32_t (*grid)(const instance *in); /* TYPE_NUMBER: such as weight_grid; NULL for integers */
  unsigned divisor;                    /* TYPE_NUMBER: 2 or 4 if it counts halves or quarters */
} field;

typedef struct problem_example {
  const char *arguments; /* what follows "berge NAME" */
  const char *effect;
} problem_example;

/* Each array ends at its first entry without a name, or at its end. */
typedef struct problem {
  const char *name;
  const char *summary; /* a line for the list of commands */
  const char *help;    /* a paragraph: the problem, its value and its witness */
  problem_example examples[MAX_EXAMPLES];
  unsigned wanted;   /* READ_ flags; with READ_WIDE, `solve` and `check` know unrounded answers */
  graph_parts reads; /* all of the graph that `solve` needs; the default is all there is */
  problem_option options[MAX_OPTIONS];
  const char *statuses[MAX_STATUSES];
  field fields[MAX_FIELDS];

  /* Solves through the library, which checks. Sets the status, the value if there is one, and the
   * fields. On failure the caller clears the answer. */
  berge_status (*solve)(const question *q, answer *a, const berge_options *options,
                        berge_error *error);

  /* Checks an outside answer, running no solver, and sets the value that the witness proves, which
   * the caller compares with the claim. Every certificate field of the status is there and has the
   * count that its shape demands. Nodes, edges and darts exist or are BERGE_NONE, and bytes are in
   * range; all else, the lengths of lists included, is untrusted. */
  berge_status (*check)(const question *q, answer *a, const berge_options *options,
                        berge_error *error);

  /* Checks the fields of an answer from `solve` that are CHECKED_ON_DEMAND; NULL if there are none. */
  berge_status (*confirm)(const question *q, const answer *a, const berge_options *options,
                          berge_error *error);

  /* Both are given accepted answers only. After `check` those lack the derived fields. */
  void (*describe)(const question *q, const answer *a, report *r);
  void (*mark)(const question *q, const answer *a, marks *m);
} problem;

/* All problems, ending with NULL. */
extern const problem *const problems[];

/* The problem of that name, or NULL. */
const problem *problem_named(const char *name);

/* The index of the option, status or field of that name, or -1. */
int problem_option_named(const problem *p, const char *name);
int problem_status_named(const problem *p, const char *name);
int problem_field_named(const problem *p, const char *name);

#define FOR_OPTIONS(i, p) for (int i = 0; (i) < MAX_OPTIONS && (p)->options[i].name; (i)++)
#define FOR_STATUSES(i, p) for (int i = 0; (i) < MAX_STATUSES && (p)->statuses[i]; (i)++)
#define FOR_FIELDS(i, p) for (int i = 0; (i) < MAX_FIELDS && (p)->fields[i].name; (i)++)

#endif
