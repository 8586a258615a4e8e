/* Reading graphs from files, in every format of docs/formats.md.
 *
 *   graph_file *file;
 *   graph_data *data;
 *   berge_status status = graph_file_open(&source, &options, &file, &error);
 *   while (status == BERGE_OK && (status = graph_file_next(file, &data, &error)) == BERGE_OK && data)
 *     use(data);
 *   graph_file_close(file);
 */
#ifndef BERGE_FILES_GRAPH_FILE_H
#define BERGE_FILES_GRAPH_FILE_H

#include "files/source.h"
#include "files/xml.h"

#include <berge/graph.h>
#include <berge/numbers.h>

/* What a problem needs from a file. Nothing else is parsed or stored. */
enum {
  READ_DIRECTION = 1, /* direction matters: in a mixed graph an undirected edge becomes two arcs */
  READ_WEIGHTS = 2,
  READ_CAPACITIES = 4,
  READ_COSTS = 8,      /* costs, lower bounds and supplies */
  READ_SIDES = 16,     /* a matrix is rows against columns, even a square one */
  READ_DENSE = 32,     /* a full matrix may come without `source` and `target` */
  READ_VERBATIM = 64,  /* for converting: all the numbers there are, unrounded, for the writers */
  READ_WIDE = 128,     /* make wide sets: numbers of any size, and infinite weights and costs */
  READ_PARTNERS = 256, /* the least and greatest number of partners of each node */
  READ_RANKS = 512,    /* the file holds preferences, and each edge gets a rank from each end */
  READ_SOURCES = 1024, /* the list of --sources */
  READ_TIMES = 2048    /* the column that --time names */
};

/* Zero or NULL leaves each choice to the reader. The strings are the user's words, and the reader
 * validates them. A column is a name or a number from 1. All must outlive the graph_file. */
typedef struct read_options {
  unsigned wanted;       /* READ_ flags */
  const char *format;    /* --format: a name from graph_format_name */
  const char *encoding;  /* --encoding: utf-8, windows-1252 or any that iconv knows */
  const char *separator; /* --separator: comma, semicolon, tab, space, or one character */
  const char *decimal;   /* --decimal: point or comma */
  const char *header;    /* --header: yes or no */
  const char *row_names; /* --row-names: yes or no */
  const char *sheet;     /* --sheet: of a workbook, by name or by number from 1 */
  const char *columns;   /* --columns A,B */
  const char *weight;    /* --weight: a column or attribute, or "none" */
  const char *capacity;  /* --capacity */
  const char *cost;      /* --cost */
  const char *lower;     /* --lower */
  const char *time;      /* --time */
  const char *missing;   /* --missing: for an edge that lacks a number; or capacity=inf,cost=0 */
  const char *names;     /* --names: id, label, or another attribute of the nodes */
  const char *layout;    /* --layout of preferences: choices, ranks or pairs */
  const char *ranks;     /* --ranks A,B */
  const char *receivers_sheet; /* --receivers-sheet */
  bool indifferent;            /* --receivers none */
  bool exact;                  /* --exact: refuse numbers that would be rounded */
  bool lenient;         /* bad weights that the user did not ask for are left out, with a warning */
  bool allow_empty;     /* an empty file is a graph without nodes, rather than an error */
  bool undirected;      /* --undirected */
  bool sides_by_column; /* --sides columns: a name in both columns is two nodes */
  const byte_source *supplies;   /* --supplies: a table of node and supply */
  const byte_source *capacities; /* --capacities: a table of nodes and numbers of partners */
  const byte_source *receivers;  /* --receivers: the preferences of the second side */
  const byte_source *sources;    /* --sources: a list of nodes */
  const xml_parser *xml;         /* &xml_expat in the command; without one GraphML is refused */
  /* Called after each block of input, with the bytes read and the source's size or 0.
   * Returns true to go on, false to cancel. */
  bool (*progress)(void *context, uint64_t done, uint64_t total);
  void *progress_context;
} read_options;

/* One number for each edge or node. Infinity occurs only among capacities. */
typedef struct number_column {
  const berge_numbers *values; /* NULL if the file has none, or they were not wanted */
  const char *origin;          /* for a person, such as `column 3` or `attribute "value"` */
} number_column;

enum {
  PARTNERS_UNSTATED = -1
};

typedef struct graph_data {
  uint32_t nodes, edges;
  const berge_node *source, *target;
  berge_direction direction; /* for the directed problems: as stated, else arcs, unless overruled */
  bool direction_stated;

  number_column weight; /* where there are none, every edge weighs 1 */
  number_column capacity, cost, lower, time, supply;
  /* From --capacities, both or neither: for each node a whole number of partners, with exponent 0,
   * or PARTNERS_UNSTATED. The greatest is unstated just for the nodes that the table does not list,
   * and may be BERGE_INFINITY. */
  number_column least, greatest;
  const berge_numbers *rank[2];      /* of each edge, from its source and its target; or NULL */
  const berge_numbers *sources;      /* from --sources, the ids of nodes; or NULL */
  berge_node flow_source, flow_sink; /* as the file names them, or BERGE_NONE */

  /* Where the file or the options give two sides: 0 or 1 for each node. Else NULL. */
  const uint8_t *side;
  /* A matrix read as rows against columns has the rows as its first nodes, then the columns.
   * Both counts are 0 otherwise. If it is dense, edge i * columns + j joins row i to column j. */
  uint32_t rows, columns;
  bool dense;

  const char *format;  /* the name that --format takes */
  const char *reading; /* for a person: "CSV, gzip, UTF-16LE, semicolons, a header on line 2" */
  const char *warning; /* something that the user should hear of, or NULL */
  uint64_t index;      /* the graph's place in its file, from 0 */
  bool in_collection;  /* the format holds any number of graphs, one a line */

  struct graph_store *store; /* private to src/files */
} graph_data;

typedef struct graph_file graph_file;

/* Checks the options and finds the format. `source` must stay open until graph_file_close. */
berge_status graph_file_open(const byte_source *source, const read_options *options,
                             graph_file **file, read_error *error);

/* The next graph, or NULL after the last. It lasts until the next call or graph_file_close.
 * A file that holds one graph is read to its end before that graph is returned. */
berge_status graph_file_next(graph_file *file, graph_data **data, read_error *error);

/* Whether another graph follows. This may wait for input; a failure is kept for graph_file_next. */
bool graph_file_has_more(graph_file *file);

void graph_file_close(graph_file *file);

/* Frees `source` and `target` and sets them to NULL; call it once the graph is built. */
void graph_data_release_edges(graph_data *data);

/* The name of v: UTF-8, unique in its graph. It may be written into `buffer`.
 * The rows and columns of a matrix without names are r1, r2, ... and c1, c2, ... Where
 * sides_by_column meets a name on both sides, the second side's node gets a prime: x and x'. */
typedef struct name_buffer {
  char text[24];
} name_buffer;
const char *graph_node_name(const graph_data *data, berge_node v, name_buffer *buffer);

/* The name of v within its side, for output that shows the side in another way: without the prime,
 * and without the r or c. */
const char *graph_node_name_in_side(const graph_data *data, berge_node v, name_buffer *buffer);

/* The node of that name, else of that id or label, else BERGE_NONE. O(log n) time or better. */
berge_node graph_find_node(const graph_data *data, const char *name);

/* The i-th name that --format takes, or NULL past the last. */
const char *graph_format_name(size_t i);

#endif
