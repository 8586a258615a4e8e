/* The reader of each format. It fills the store from the input, up to the end of one graph. */
#ifndef BERGE_FILES_FORMATS_FORMATS_H
#define BERGE_FILES_FORMATS_FORMATS_H

#include "files/store/store.h"

bool read_dimacs(reader *r);
bool read_dot(reader *r);
bool read_gml(reader *r);
bool read_graph6(reader *r);
bool read_json(reader *r);
bool read_leda(reader *r);
bool read_lgl(reader *r);
bool read_matrix_market(reader *r);
bool read_metis(reader *r);
bool read_pajek(reader *r);
bool read_sif(reader *r);
bool read_tgf(reader *r);
bool read_tntp(reader *r);

/* GraphML and GEXF. Sets data.format to the one that the root element names. */
bool read_xml_graph(reader *r);

/* Edge lists, CSV, TSV and cost matrices. Sets data.format to the one that it finds. */
bool read_table(reader *r);

/* A table of preferences, and any in options->receivers. Sets data.format too. */
bool read_preferences(reader *r);

/* Reads the table in options->supplies, once the nodes have their names. */
bool read_supplies(reader *r);

/* The same for options->capacities. It sets data.least and data.greatest. */
bool read_capacities(reader *r);

/* The same for options->sources. It sets data.sources. */
bool read_sources(reader *r);

/* Whether a trimmed line is one graph in graph6, sparse6 or digraph6. */
bool is_graph6_line(span line);

/* The name of the input's format, "table" for any table, or NULL on failure. Consumes only empty lines. */
const char *detect_format(reader *r);

/* The same for preferences, whose rows of numbered choices would pass for METIS. */
const char *detect_format_of_preferences(reader *r);

/* The format of a file whose lines may be of any length, from its first bytes; or NULL. */
const char *format_by_opening(span start, span extension);

/* The format that the extension or a sure mark shows, of those whose lines could pass for rows of a
 * table; or NULL. It fails on a format that Berge does not read. */
const char *format_by_signs(reader *r, span extension);

/* Refuses a file that could be a table, but looks like DOT, SIF, LGL or TGF. */
bool check_may_be_table(reader *r, span extension);

/* In DIMACS and Matrix Market files, a comment of the form `berge-name 3 "text"` names a node.
 * Call this at the text of a comment. */
bool read_name_comment(reader *r);

#endif
