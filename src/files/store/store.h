/* What stands behind a graph_data, and the steps from which each format's reader is made.
 * Steps that return bool record their failure in the reader's input. */
#ifndef BERGE_FILES_STORE_STORE_H
#define BERGE_FILES_STORE_STORE_H

#include "files/store/id_table.h"
#include "files/store/name_table.h"
#include "files/text/plain_rows.h"

typedef enum number_role {
  ROLE_WEIGHT,
  ROLE_CAPACITY,
  ROLE_COST,
  ROLE_LOWER,
  ROLE_TIME, /* no column has this role by its name alone */
  ROLE_SUPPLY,
  ROLE_COUNT,
  EDGE_ROLES = ROLE_SUPPLY
} number_role;

/* To initialise an array of EDGE_ROLES: the word by which the options choose each role's field. */
#define ASKED_FIELDS(o) (o)->weight, (o)->capacity, (o)->cost, (o)->lower, (o)->time

/* "weight", "capacity" and so on. */
extern const char *const role_names[ROLE_COUNT];

/* The numbers of one role. They go to `builder`, or are kept as text, or both. */
typedef struct number_store {
  bool open, keeps_text;
  berge_numbers_builder *builder;
  berge_numbers *values;
  byte_vector text;       /* each number with a terminator */
  VECTOR(uint64_t) start; /* where each begins, plus 1; 0 for one never put */
  char origin[96];
} number_store;

/* How the nodes are known apart from any labels. */
typedef enum naming {
  NAMED_BY_NUMBER, /* node v is first_number + v */
  NAMED_BY_ID,     /* ids */
  NAMED_BY_TEXT,   /* names */
  NAMED_BY_PLACE   /* r1, r2, ..., c1, c2, ... */
} naming;

typedef struct graph_store {
  graph_data data;
  VECTOR(berge_node) source, target;
  size_t expected_edges; /* a forecast, which saves the arrays from growing step by step */
  VECTOR(uint8_t) side;

  uint64_t nodes_line; /* where a header gave the node count */
  naming naming;
  uint32_t first_number;
  id_table ids;
  name_table names;
  VECTOR(berge_node) original; /* the node that a node copies, plus 1; or 0 */
  uint64_t primes_tried;

  name_table labels;           /* in the order of the file; dropped unless all differ */
  VECTOR(berge_node) labelled; /* the node of each label */
  VECTOR(uint32_t) label_of;   /* if labels name the nodes, the inverse of `labelled` */
  bool labels_repeat;
  const char *label_attribute; /* what the file calls the labels; NULL for "label" */

  number_store numbers[ROLE_COUNT];
  berge_numbers *least, *greatest; /* of --capacities */
  berge_numbers *rank[2];
  berge_numbers *sources;
  struct edge_attributes *edge_attributes; /* until the numbers are chosen among them; or NULL */
  bool has_demands;                        /* the supplies are the file's demands, negated */
  bool all_missing;                        /* the one number of each edge is that of --missing */
  bool may_mix;                            /* the format gives each edge a direction of its own */
  VECTOR(uint8_t) undirected;              /* of each edge so far, if that matters */
  size_t directed_edges, undirected_edges;
  bool was_mixed, has_other_data; /* what a conversion loses */

  char details[400], warning[600];
} graph_store;

typedef struct reader {
  input in;
  const read_options *options;
  graph_store *store;
} reader;

enum {
  READ_NUMBERS = READ_WEIGHTS | READ_CAPACITIES | READ_COSTS | READ_VERBATIM
};

static inline bool reader_wants(const reader *r, unsigned flags)
{
  return (r->options->wanted & flags) != 0;
}

/* store.c */

void store_free(graph_store *store);

/* Add a phrase to the account of how the file was read, or to the warning. */
void note_detail(reader *r, const char *format, ...) __attribute__((format(printf, 2, 3)));
void note_warning(reader *r, const char *format, ...) __attribute__((format(printf, 2, 3)));

bool reserve_edges(reader *r, size_t more);

/* Prepares for the edges that a header promises, as far as the size of the file bears it out. */
bool expect_edges(reader *r, uint64_t promised);

static inline bool add_edge(reader *r, berge_node u, berge_node v)
{
  graph_store *store = r->store;
  size_t e = store->source.count;
  if (e == store->source.capacity && !reserve_edges(r, 1)) return false;
  store->source.items[e] = u;
  store->target.items[e] = v;
  store->source.count = store->target.count = e + 1;
  return true;
}

static inline size_t edges_read(const reader *r)
{
  return r->store->source.count;
}

/* Refuses a file that ended with fewer edges, or other things, than its header promised. */
bool check_complete(reader *r, uint64_t found, uint64_t promised, const char *things);

/* Sets the node count from a header. */
bool announce_nodes(reader *r, uint64_t nodes);

/* Refuses a node count out of all proportion to the `bytes` that describe the graph. */
bool check_nodes_against(reader *r, uint64_t bytes);

void state_direction(reader *r, berge_direction direction);

/* Gives the last edge a direction of its own. Set may_mix before choosing the numbers. */
bool direct_last_edge(reader *r, berge_direction direction);

/* Makes the first `count` nodes side 0, and the rest side 1. */
bool set_first_side(reader *r, uint32_t count);

/* Makes the store a matrix: rows against columns. */
bool announce_matrix(reader *r, uint64_t rows, uint64_t columns);

/* Adds the edges of a dense matrix, row by row. */
bool list_dense_edges(reader *r);

/* Settles the direction, and in a mixed graph doubles the undirected edges where that matters. */
bool settle_direction(reader *r);

/* nodes.c */

berge_node find_named_node(const graph_store *store, span name);

bool check_name(reader *r, span name);

/* The node of a name in a store that is NAMED_BY_TEXT; a new name makes a new node. */
bool add_named_node(reader *r, span name, berge_node *v);

/* The same for up to NAME_BATCH names that have passed check_name. */
bool add_named_nodes(reader *r, const span *names, size_t count, berge_node *nodes);

/* Adds a node that is named as v is, with a prime. */
bool add_copy_of_node(reader *r, berge_node v, berge_node *copy);

/* Whether the text is a number below 2^32 written in the one usual way, so that it names itself. */
bool is_plain_id(span name, uint32_t *id);

/* Turns the ids that stand in `source` and `target` into nodes. */
bool number_ids(reader *r);

/* Makes the store NAMED_BY_TEXT, with the names that it has. */
bool name_by_text(reader *r);

bool add_label(reader *r, berge_node v, span label);
void drop_labels(graph_store *store);

/* Names the nodes by their labels if each has one of its own, and --names or else `preferred` asks
 * for that. */
bool settle_labels(reader *r, bool preferred);

/* Makes the sources side 0 and the targets side 1, copying each node that is both. */
bool split_sides(reader *r);

/* numbers.c */

#define NO_FIELD SIZE_MAX

/* The fields that an edge has: columns or attributes. A name may be empty. */
typedef struct field_list {
  const span *names;
  size_t count;
  size_t usual;     /* the one that holds the weight unless another is named so; or NO_FIELD */
  const char *noun; /* "column" or "attribute" */
} field_list;

/* The field that a user's word names or numbers. `option` is for messages. */
bool find_field(reader *r, const field_list *fields, span word, const char *option, size_t *field);

/* The role that a field has by its name alone, or ROLE_COUNT. */
number_role role_named(span name);

/* Chooses a field, or NO_FIELD, for each role of an edge, and opens the numbers of those chosen. */
bool choose_numbers(reader *r, const field_list *fields, size_t field_of[EDGE_ROLES]);

/* The role that takes the weight if it has no field of its own: the one number of the problem. */
number_role heir_of_weight(const reader *r);

/* Whether the problem wants that number, and neither the user nor the file has yet given it. */
bool lacks_main_number(const reader *r);

bool open_numbers(reader *r, number_role role, const char *origin);
/* Makes room for the numbers of the expected edges, none of which has been put. */
bool expect_numbers(reader *r, number_role role);

/* Call this on a failure that concerns only the numbers of a role. If the options are lenient about
 * those, it turns the failure into a warning, closes the numbers, and returns true. */
bool excuse_numbers(reader *r, number_role role);

/* Numbers that are not open take and drop anything. */
bool put_number(reader *r, number_role role, size_t index, span text);
bool put_negated(reader *r, number_role role, size_t index, span text);

/* Puts the chosen ones of `cells` as the numbers of the last edge. */
bool put_edge_numbers(reader *r, const size_t field_of[EDGE_ROLES], const span *cells);

/* A number that was kept as text. */
const char *number_text(const number_store *numbers, size_t index);

bool finish_numbers(reader *r);
void number_store_free(number_store *numbers);

/* missing.c: the option --missing, which is a number or a list such as capacity=inf,cost=0. */

bool check_missing_option(reader *r);

/* Whether the text is empty, or a word for no value such as NA or null. */
bool is_missing_mark(span text);

/* The number for an edge that lacks one in that role; empty if the user gave none. */
span missing_number(const reader *r, number_role role);

/* Whether the text is NaN, which igraph writes for no value, and --missing gives the role one. */
bool is_missing_nan(const reader *r, number_role role, span text);

/* In a graph without any numbers every edge lacks one, so this gives each that of --missing. */
bool fill_absent_numbers(reader *r);

/* plain_edges.c */

typedef struct plain_edges {
  row_pattern pattern;
  uint64_t most;            /* edges in all */
  berge_node target_offset; /* added to each target */
  const size_t *field_of;
  /* Unless NULL, called instead of put_number for what is not a small natural number. */
  bool (*put)(void *context, number_role role, size_t edge, span text);
  void *context;
} plain_edges;

/* Adds the edges of the plain rows that come next in the window, if there are any. */
bool add_plain_edges(reader *r, plain_edges form);

/* edge_attributes.c has these for tables, and the rest in attributes.h. */

/* The attributes of one edge, gathered before they are put. */
typedef struct attributes {
  VECTOR(span) names, values;
} attributes;

bool add_attribute(reader *r, attributes *a, span name, span value);

/* Gives them to the last edge, and empties the lists. */
bool put_attributes(reader *r, attributes *a);
void attributes_free(attributes *a);

/* Chooses the numbers among the attributes of all edges, if the format gave any. */
bool settle_edge_attributes(reader *r);
void edge_attributes_free(struct edge_attributes *a);

#endif
