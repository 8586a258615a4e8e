/* Tables: edge lists, CSV, TSV, sheets, matrices, supplies and capacities.
 *
 * The layout (separator, title, header, columns, decimal mark) is found from a sample of the first
 * rows. Every later row is held to that layout, so a wrong guess ends in an error. */
#ifndef BERGE_FILES_TABLE_TABLE_H
#define BERGE_FILES_TABLE_TABLE_H

#include "files/store/store.h"
#include "files/table/layout.h"

/* rows.c */

#define SPACES ' ' /* as a separator: any run of blanks */

typedef struct cell_list {
  VECTOR(span) cells;   /* trimmed, and without quotes */
  byte_vector unquoted; /* holds the cells that had quotes */
} cell_list;

typedef enum split_result {
  SPLIT_DONE,
  SPLIT_OPEN_QUOTE,
  SPLIT_AFTER_QUOTE,
  SPLIT_TOO_WIDE,
  SPLIT_NO_MEMORY
} split_result;

/* Appends the cells of the row at *at, in whole lines that reach to `end`, and moves *at to the
 * '\n' that ends the row. Earlier cells stay valid if they came from the same lines. */
split_result split_row(const char **at, const char *end, char separator, cell_list *list);

void cell_list_free(cell_list *list);

typedef struct row {
  const span *cells;
  size_t count;
  size_t used; /* the cells that are not empty; only in a sample */
  span raw;    /* its text, without the line end */
} row;

static inline span cell_at(const row *r, size_t i)
{
  return i < r->count ? r->cells[i] : (span){"", 0};
}

static inline bool is_comment_mark(char c)
{
  return c == '#' || c == '%';
}

span without_marks(span comment);

/* Whether a trimmed line is a comment, whatever the table's width. If it only begins with a comment
 * mark, it may be a row whose first name does. */
bool is_surely_comment(span line, char separator);

/* decimal.c */

typedef struct decimal_style {
  char mark;     /* '.' or ','; 0 while no number has shown it */
  bool grouping; /* thousands are known to be grouped */
  char guess;    /* the mark assumed for a number such as 1,234 while `mark` was 0 */
  char example[16];
  uint64_t example_line;
  byte_vector plain;
} decimal_style;

/* Whether a cell is more like a number, a date or a time than like a heading. */
bool looks_numeric(span cell);

/* Takes note of what a cell shows about the style. */
void decimal_learn(decimal_style *style, span cell);

/* put_number, for a number in this style. */
bool put_styled_number(reader *r, decimal_style *style, number_role role, size_t index, span cell);

/* Rewrites a number with a decimal point and no grouping. What is no number is left alone. */
bool decimal_normalize(reader *r, decimal_style *style, span *cell);

/* Refuses a file whose numbers never showed whether their commas are decimal. */
bool decimal_settle(reader *r, const decimal_style *style, char separator);

/* sample.c */

enum {
  MOST_TITLE_ROWS = 20,
  MOST_SEARCHED_COLUMNS = 1024 /* for signs of a header, and for the ends */
};

typedef struct table {
  reader *r;
  cell_list list;
  decimal_style decimal;
  char separator;
  bool in_memory; /* the text only portrays a frame or array, so it has no title or hidden header */

  /* The sample. It points into the input's window, and dies with table_begin_rows. */
  bool is_whole;   /* the table has no further rows */
  bool has_corner; /* the first row is a header that left out the corner, which `cornered` adds */
  span text;
  uint64_t text_line;
  VECTOR(row) rows;
  VECTOR(span) cornered;
  byte_vector comment_text; /* the last comment before the rows, which may be a header */
  cell_list comment;
  const row *header; /* or NULL */
  row commented_header;
  size_t first;      /* the first row of data */
  uint64_t promised; /* the edges that a SNAP or KONECT comment announces */
  bool has_promise, two_mode;
  bool states_edges; /* an opening comment shows that the rows are edges */

  bool has_header_row;
  size_t width; /* of the header, or else of the first row of data */
  byte_vector header_text;
  uint64_t doubtful_line; /* the first that could be a row or a comment */
  uint64_t empty_line;    /* the first that has separators and nothing else */
} table;

/* Takes the sample, and splits it with the separator that the options give or that it shows. */
bool table_open(table *t, reader *r);

/* Sets the line that messages name to that of a row of the sample. */
void table_point_at(table *t, const row *at);

/* Moves the input to the first row of data. */
bool table_begin_rows(table *t);

/* The next row that is not empty, a comment or the header again. False at the end, or on failure.
 * Messages name its line until table_end_row. */
bool table_next_row(table *t, row *next);
void table_end_row(table *t, const row *done);

void table_close(table *t);

/* separator.c */

/* The separator that most rows of the sample speak for, or 0 on failure. */
char vote_on_separator(table *t);

const char *separator_name(char separator);

/* evidence.c: what the sample shows about a column. */

typedef struct column_facts {
  size_t rows, numbers, words, gaps; /* a gap is an empty cell, NA or an infinity */
  size_t fractions;                  /* the numbers that are not whole */
  size_t points;                     /* those written with a decimal mark, such as 2.0 */
  size_t bits;                       /* those that are 0 or 1 */
  bool distinct;
  bool ascends; /* every cell ends in a count, as 7 and e7 do, greater than that above it */
  bool counts;  /* and by exactly 1 */
} column_facts;

/* Of the sample's rows from `first` on. */
column_facts facts_of(const table *t, size_t first, size_t column);

/* The same of the cells of one row, from the column `first` on. */
column_facts facts_of_row(const row *r, size_t first);

bool is_infinity(span cell);
bool is_gap(span cell);
bool is_zero(span cell);

/* Whether each row below the row `top` begins with one of its headings after the corner. */
bool rows_repeat_headings(const table *t, size_t top);

/* headings.c */

typedef enum confidence {
  UNNAMED,
  LETTERS, /* u and v: as likely to be nodes */
  LIKELY,  /* node1 and node2 */
  CERTAIN  /* source and target */
} confidence;

/* Without the type that Neo4j or Orange adds; empty if it only stands in for a missing heading. */
span bare_heading(span heading);

/* The column with that heading, or NO_FIELD. */
size_t find_heading(const row *header, const char *name);

/* How surely a row names the two end columns, and which they are. */
confidence find_end_names(const row *header, size_t ends[2]);

/* The first column whose name suggests one end, or NO_FIELD. */
size_t find_one_end_name(const row *header);

/* Whether Neo4j's headings put the ends in different spaces of ids, so that equal ids differ. */
bool ends_differ_in_kind(span start, span end);

bool names_measure(span heading); /* such as km or price */
bool names_label(span heading);   /* of numbers that measure nothing, such as road_id or year */
bool names_counter(span heading); /* such as link or index */
bool names_rows(span corner);     /* of a matrix, such as id or worker */

/* producers.c: the habits of particular programs. */

/* Takes note of an opening comment from SNAP, KONECT or NetworkX. `konect` starts false. */
bool heed_comment(table *t, span comment, bool *konect);

/* R writes no heading above its row names. If the sample is such a table, this adds an empty one. */
bool restore_corner(table *t);

/* Whether a row has an empty corner above a counter, as pandas and R write their index. */
bool heads_index(const table *t, size_t at);

/* Whether the first row is 0, 1, 2 and so on, as pandas heads columns without names. */
bool has_numbered_headings(const table *t);

/* The rows of types and of flags that Orange writes below the first row: 0, 1 or 2. */
size_t count_type_rows(const table *t);

/* Cytoscape names an edge "a (pp) b". These are the columns of that name and of the "pp". */
bool find_joined_ends(const row *header, size_t columns[2]);
bool split_joined_ends(reader *r, span name, span interaction, span ends[2]);

/* NumPy writes the node 7 as 7.000000000000000000e+00. Any other name is left as it is. */
span name_of_float(span name, char digits[21]);

/* Warns if a spreadsheet's error, such as #N/A, has become a node. */
void warn_of_error_values(reader *r);

/* header.c */

/* The two words of --columns. */
bool split_columns_option(reader *r, span words[2]);

bool differ_only_in_digits(span a, span b);

/* Whether two rows begin with names of one pattern, such as n1, n2 and n3, n4. */
bool have_same_pattern(const row *a, const row *b);

/* Takes the last comment for the header, if it names both ends and is as wide as the rows. */
bool use_commented_header(table *t);

/* Sets header, first and width. */
bool find_header(table *t);

/* kind.c */

/* The first row of the sample that is no title, if the table is a matrix. */
size_t find_top(const table *t);

table_kind find_table_kind(table *t);

/* matrix_names.c */

typedef struct matrix {
  table *t;
  bool has_headings, has_row_names;
  size_t columns, rows; /* without the names; the rows are those read so far */
  name_table column_names;
  size_t field_of[EDGE_ROLES];
} matrix;

/* Finds whether a matrix has names along its top and down its side. Sets the table's header, first
 * and width, and `columns`. */
bool find_matrix_names(matrix *m, table_kind kind);

/* That, and then reads the headings and opens the numbers. The caller frees `column_names`. */
bool begin_matrix(matrix *m, table_kind kind);

/* Refuses a row of the wrong width, and gives its name, which is empty if rows have none. */
bool open_matrix_row(matrix *m, const row *next, span *name);

/* cost_matrix.c and adjacency.c */

bool read_cost_matrix(table *t);
bool read_adjacency_matrix(table *t);

/* edge_columns.c */

typedef struct edge_columns {
  size_t ends[2];
  size_t field_of[EDGE_ROLES];
  /* Each of these may be NO_FIELD. */
  size_t direction;   /* Gephi's Type */
  size_t dictionary;  /* NetworkX's {'weight': 3} */
  size_t interaction; /* Cytoscape's; both ends are then in the column ends[0] */
  size_t node;        /* Neo4j's _id, which a row without ends declares */
  size_t needed;      /* the cells that a row must have */
  bool has_float_ends;
} edge_columns;

/* The heading of a column as bare_heading gives it; empty without a header. */
span heading_of(const table *t, size_t column);

/* Whether a column has no heading, and nothing in the sample. */
bool is_margin(const table *t, size_t column);

bool choose_edge_columns(table *t, edge_columns *c);

/* weight_column.c */

/* The column that holds the weight unless one is named so, or NO_FIELD. */
size_t usual_weight(const table *t, const edge_columns *c);

/* Once the numbers are chosen, warns if a column that was left could as well be the weight. */
void warn_of_other_weight(const table *t, const edge_columns *c, size_t usual);

/* look_alikes.c */

/* Warns of two names that differ only in letter case, spacing, accents or a final point. */
bool warn_of_look_alikes(reader *r);

/* Another name in the table that differs from this one only so; else an empty span. */
span find_look_alike(const name_table *names, span name);

/* node_table.c: a table in a file of its own that says something of the graph's nodes. */

/* Opens the table for `read`, with the graph's store, and passes any failure on to `r`. */
bool read_node_table(reader *r, const byte_source *source, bool (*read)(table *t, void *context),
                     void *context);

/* Refuses a row that has something beyond the table's width. */
bool check_row_width(table *t, const row *next);

/* A cell without the guard that keeps a spreadsheet from taking a name for a formula. */
span name_in_row(const table *t, const row *r, size_t column);

/* The node with a name near to this one (near_name.h), or BERGE_NONE. Unless `passed_over` is NULL,
 * the nodes that it marks are left out. */
berge_node find_near_node(const graph_store *store, span name, const bool *passed_over);

/* Refuses a name that no node has, and suggests the near one. */
bool refuse_unknown_node(reader *r, uint64_t line, span name, const bool *passed_over);

/* capacity_columns.c */

typedef struct capacity_columns {
  size_t node, least, greatest; /* either number may be NO_FIELD, and both may be in one column */
} capacity_columns;

/* Sets the table's header, first and width too. */
bool find_capacity_columns(table *t, capacity_columns *c);

/* dictionary.c */

/* Adds the entries of a Python dictionary to the attributes of an edge. */
bool read_dictionary(reader *r, attributes *a, span text);

#endif
