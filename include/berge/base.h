/* What every part of Berge shares: statuses, errors, options and ownership.
 *
 * A function that can fail returns a berge_status, and takes `error` last. `options` and `error`
 * may always be NULL. On failure nothing leaks, and the output pointer is set to NULL.
 * The library never aborts, prints or keeps global state. */
#ifndef BERGE_BASE_H
#define BERGE_BASE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define BERGE_VERSION_MAJOR 0
#define BERGE_VERSION_MINOR 2
#define BERGE_VERSION_PATCH 0

#ifdef __GNUC__
#define BERGE_VISIBLE __attribute__((visibility("default")))
#else
#define BERGE_VISIBLE
#endif

#ifdef __cplusplus
#define BERGE_API extern "C" BERGE_VISIBLE
#else
#define BERGE_API extern BERGE_VISIBLE
#endif

/* Declares one field of a result under two names. In every result, a path or a cycle is the array of
 * its edges, `path` or `cycle`, with `path_length` or `cycle_length`; some have an older name too. */
#ifdef __GNUC__
#define BERGE_TWO_NAMES_(type, name, older)                                                        \
  __extension__ union {                                                                            \
    type older;                                                                                    \
    type name;                                                                                     \
  }
#else
#define BERGE_TWO_NAMES_(type, name, older)                                                        \
  union {                                                                                          \
    type older;                                                                                    \
    type name;                                                                                     \
  }
#endif

/* Nodes are 0..n-1 and edges 0..m-1, in the order they were added. */
typedef uint32_t berge_node;
typedef uint32_t berge_edge;

/* No node, or no edge. */
#define BERGE_NONE UINT32_MAX

/* Later releases may add statuses; all but BERGE_OK are failures. */
typedef enum berge_status {
  BERGE_OK = 0,        /* answered, even if the answer is a proven "no" */
  BERGE_REJECTED = 1,  /* a checker rejected the caller's answer */
  BERGE_INVALID = 2,   /* a bad argument or bad input */
  BERGE_LIMIT = 3,     /* a stated limit is exceeded */
  BERGE_INTERNAL = 4,  /* a fault in Berge: a checker rejected the solver's answer */
  BERGE_NO_MEMORY = 5, /* an allocation failed */
  BERGE_CANCELLED = 6  /* the progress callback asked to stop */
} berge_status;

/* The status in a word or two, such as "rejected" or "no memory"; "unknown" if it is none. */
BERGE_API const char *berge_status_name(berge_status status);

/* Which optimum is wanted. Every problem that offers the choice takes these two, alone or combined
 * by | with its own flags. Asking for both is BERGE_INVALID. */
typedef unsigned berge_goal;
#define BERGE_MINIMIZE 0x100U
#define BERGE_MAXIMIZE 0x200U

/* What a checked answer says, in the same terms for every problem. Later releases may add more. */
typedef enum berge_outcome {
  /* The result holds what was sought: an optimum, the sides, an order, an embedding. */
  BERGE_OUTCOME_SOLVED = 0,
  /* There is none, and the result holds the proof: say an odd cycle, or a target out of reach. */
  BERGE_OUTCOME_INFEASIBLE = 1,
  /* No solution is best, because a cycle or a path improves any of them without end. */
  BERGE_OUTCOME_UNBOUNDED = 2
} berge_outcome;

/* The outcome of a result that any solver returned. */
BERGE_API berge_outcome berge_outcome_of(const void *result);

/* Filled in when a call fails, and left alone when it succeeds. */
typedef struct berge_error {
  berge_status code;
  berge_node node;   /* the node at fault, or BERGE_NONE */
  berge_edge edge;   /* the edge at fault, or BERGE_NONE */
  char cause[196];   /* what is wrong, for a caller that names `node` and `edge` in its own way */
  char message[240]; /* the cause, with the ids of `node` and `edge` */
  uint64_t reserved[8];
} berge_error;

/* A replacement for malloc and free. It is called only on the thread that called Berge, and must
 * work until all that it allocated is freed. Blocks are aligned as malloc's; NULL is failure. */
typedef struct berge_allocator {
  void *(*allocate)(void *context, size_t bytes);
  void (*release)(void *context, void *block, size_t bytes);
  void *context;
} berge_allocator;

typedef enum berge_stage {
  BERGE_STAGE_SOLVE = 0,
  BERGE_STAGE_CHECK = 1,
  BERGE_STAGE_READ = 2 /* only in libberge-io, which counts bytes */
} berge_stage;

/* A progress report. Later releases may add fields at the end. */
typedef struct berge_progress {
  berge_stage stage;
  uint64_t done;  /* steps done in this stage, in the solver's own unit */
  uint64_t total; /* an estimate of all its steps, or 0 when there is none */
} berge_progress;

/* Start from BERGE_OPTIONS_INIT, then set what you need. Later releases may add fields at the
 * end; `size` tells the library which of them the caller knows. */
typedef struct berge_options {
  size_t size;
  size_t threads; /* the most threads to use; 0 for one a processor. It never changes an answer. */
  /* Called on the calling thread as each stage begins, and now and then while solving.
   * Returns true to go on, false to cancel. */
  bool (*progress)(void *context, const berge_progress *progress);
  void *progress_context;
  const berge_allocator *allocator; /* NULL for the system's */
} berge_options;

/* clang-format off */
#define BERGE_OPTIONS_INIT {sizeof(berge_options), 0, NULL, NULL, NULL}
/* clang-format on */

/* Frees any object that Berge returned (builder, graph, container or result) with all that it
 * points to. NULL is allowed. Results do not refer to their graph, so the order is free.
 * Only Berge allocates results, so later releases may add fields at their end. */
BERGE_API void berge_free(const void *object);

/* The version of the library in use, as "major.minor.patch". */
BERGE_API const char *berge_version(void);

#endif
