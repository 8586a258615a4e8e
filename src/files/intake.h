/* An intake is the graphs of one file, named by its path and taken one after the other. It opens
 * the file and any table about its nodes, undoes compression, and obeys the reading options.
 *
 *   intake in = {0};
 *   intake_set(&in, reading_option_named("columns"), "from,to");
 *   berge_status status = intake_start(&in, path, &error);
 *   while (status == BERGE_OK && (status = intake_next(&in, false, &error)) == BERGE_OK && in.data)
 *     use(in.data);
 *   intake_close(&in);
 */
#ifndef BERGE_FILES_INTAKE_H
#define BERGE_FILES_INTAKE_H

#include "files/graph_file.h"

/* Start from {0}, and do not move it once it has started. */
typedef struct intake {
  /* Set before intake_start. The strings must outlive the intake. */
  read_options options;
  const char *supplies_path;   /* --supplies */
  const char *capacities_path; /* --capacities */
  const char *receivers_path;  /* --receivers */
  const char *sources_path;    /* --sources */
  const char *only_text;       /* --graph */
  void (*before_read)(void);   /* unless NULL, called whenever it may have to wait for input */
  /* Unless NULL, hears the first warning of the reader. */
  void (*warn)(void *context, const char *file, const char *text);
  void *context;

  const char *name; /* for messages */
  graph_data *data; /* the current graph; NULL after the last */
  bool many;        /* whether there is more than one graph; see intake_next */
  uint64_t only;    /* the number after --graph, or 0 */

  byte_source file, watched, supplies, capacities, receivers, sources;
  graph_file *reader;
  bool warned;
} intake;

/* `path` is "-" for standard input, and must outlive the intake. If it is NULL, the caller has
 * opened in->file. Close the intake in any case. */
berge_status intake_start(intake *in, const char *path, read_error *error);

/* Reads the next graph. A file with no graph is no error. To learn `many`, the first call reads
 * ahead to see whether a second graph follows. If `hurry` is set it does not, and `many` then says
 * only that the format can hold many. */
berge_status intake_next(intake *in, bool hurry, read_error *error);

/* Reads the graph of a file that must have exactly one, or the one that --graph chooses. */
berge_status intake_lone_graph(intake *in, read_error *error);

void intake_close(intake *in);

/* The name of the current graph in a message: the file's, with the graph's number if need be. */
typedef struct place {
  char text[512];
} place;
place intake_place(const intake *in);

/* What stands in for numbers that are wanted and that the current graph lacks, or NULL. */
const char *missing_numbers(const intake *in);

#endif
