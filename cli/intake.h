/* Reading the command's FILE. An intake is an open file that yields its graphs one after the other
 * (see files/intake.h). This gives one the options of the command line, and a meter to time it. */
#ifndef BERGE_CLI_INTAKE_H
#define BERGE_CLI_INTAKE_H

#include "arguments.h"
#include "files/intake.h"
#include "meter.h"
#include "problems/question.h"

/* Reads for the question or, if that is NULL, for the READ_ flags in `wanted`. `berge info` reads
 * whatever the options name. */
berge_status intake_open(intake *in, const arguments *args, const question *q, unsigned wanted,
                         meter *m, read_error *error);

/* Builds these parts of the current graph. The caller frees built->graph before it reads the next. */
berge_status intake_build(intake *in, instance *built, graph_parts parts,
                          const berge_options *options, read_error *error);

/* Prints a line to standard error. The meter may be NULL. */
void notice(meter *m, const char *file, const char *text);

#endif
