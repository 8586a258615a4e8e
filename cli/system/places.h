/* Where an output goes, and how it gets there. output.c takes these steps in order; posix_places.c
 * and windows_places.c say how each is done. A step that returns false has set errno. */
#ifndef BERGE_CLI_SYSTEM_PLACES_H
#define BERGE_CLI_SYSTEM_PLACES_H

#include "../output.h"

/* Whether the path leads to a regular file, which can be read a second time. */
bool is_regular_file(const char *path);

/* Whether two paths lead to one regular file. `input` may be "-". */
bool is_same_regular_file(const char *path, const char *input);

/* Opens the stream for o->path. Unless that is written directly, it also sets the target, and the
 * temporary file, which it records for removal by a signal. */
bool place_open(output *o);

/* Whether two outputs that have been opened would write to one place. */
bool places_collide(const output *a, const output *b);

/* Has the disk take what a temporary file's stream has flushed. */
bool place_sync(const output *o);

/* Gives the closed temporary file the target's name, in one step that replaces any file there. */
bool place_commit(const output *o);

/* Removes the closed temporary file. */
void place_abandon(const output *o);

#endif
