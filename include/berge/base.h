/* What every part of Berge shares: statuses, errors, options and ownership.
 *
 * Each problem has a solver, berge_X, which finds an answer together with a witness: extra data
 * from which it is easy to confirm that the answer is right. A formally verified checker must
 * accept the two before the solver returns them. berge_check_X runs that checker on an answer from
 * anywhere. A field that no verified checker vouches for is marked NOT CHECKED.
 *
 * These rules hold for every function, and are not repeated for each:
 *
 * - A function that can fail returns a berge_status, and takes `error` last. `options` and `error`
 *   may always be NULL.
 * - Besides the failures that a function lists, it may return BERGE_INVALID for a bad argument,
 *   BERGE_NO_MEMORY, or BERGE_CANCELLED. A solver returns BERGE_INTERNAL if its own answer is
 *   rejected.
 * - On failure nothing leaks, and the output pointer is set to NULL.
 * - Berge allocates every object that it returns, and the caller frees it with berge_free. An array
 *   that a result points to is freed with the result.
 * - In the stated costs, n is the number of nodes and m the number of edges.
 * - The library never aborts, prints or keeps global state. */
#ifndef BERGE_BASE_H
#define BERGE_BASE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* The first part of the version of these headers. berge_version gives that of the library. */
#define BERGE_VERSION_MAJOR 0

/* The second part of the version of these headers. */
#define BERGE_VERSION_MINOR 2

/* The third part of the version of these headers. */
#define BERGE_VERSION_PATCH 0

#ifdef __GNUC__
#define BERGE_VISIBLE __attribute__((visibility("default")))
#else
#define BERGE_VISIBLE
#endif

/* Marks the functions that the library exports, and gives them C linkage in C++. */
#ifdef __cplusplus
#define BERGE_API extern "C" BERGE_VISIBLE
#else
#define BERGE_API extern BERGE_VISIBLE
#endif

/* Declares one field of a result under two names. In every result, a path or a cycle is the array
 * of its edges, `path` or `cycle`, with `path_length` or `cycle_length`; some have an older name
 * too. */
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

/* The id of a node. The n nodes of a graph are 0..n-1, in the order in which they were added. */
typedef uint32_t berge_node;

/* The id of an edge. The m edges of a graph are 0..m-1, in the order in which they were added. */
typedef uint32_t berge_edge;

/* Stands for no node, no edge, or no other id. */
#define BERGE_NONE UINT32_MAX

/* How a call ended. All but BERGE_OK are failures, and later releases may add more. */
typedef enum berge_status {
  BERGE_OK = 0,        /* answered, even if the answer is a proven "no" */
  BERGE_REJECTED = 1,  /* a checker rejected the caller's answer */
  BERGE_INVALID = 2,   /* a bad argument or bad input */
  BERGE_LIMIT = 3,     /* a stated limit is exceeded */
  BERGE_INTERNAL = 4,  /* a fault in Berge: a checker rejected the solver's answer */
  BERGE_NO_MEMORY = 5, /* an allocation failed */
  BERGE_CANCELLED = 6  /* the progress callback asked to stop */
} berge_status;

/* The status in a word or two, such as "rejected" or "no memory"; "unknown" for a value that is no
 * status. The string is constant, and is not to be freed. */
BERGE_API const char *berge_status_name(berge_status status);

/* Which optimum is wanted: BERGE_MINIMIZE or BERGE_MAXIMIZE. Every problem that offers the choice
 * takes these two, alone or combined by | with its own flags. Asking for both is BERGE_INVALID. */
typedef unsigned berge_goal;

/* The goal of the least total. */
#define BERGE_MINIMIZE 0x100U

/* The goal of the greatest total. */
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

/* Tells a "yes" from a "no" in a result that any solver returned, so that you need not know which
 * of its fields says so. Constant time. */
BERGE_API berge_outcome berge_outcome_of(const void *result);

/* What went wrong. The caller provides it, as a plain variable that needs no initialising or
 * freeing. It is filled in when a call fails, and left alone when it succeeds. */
typedef struct berge_error {
  berge_status code; /* the status that the call returned */
  berge_node node;   /* the node at fault, or BERGE_NONE */
  berge_edge edge;   /* the edge at fault, or BERGE_NONE */
  /* What is wrong, in words and without ids, for a caller that has its own names for `node` and
   * `edge`. */
  char cause[196];
  char message[240];    /* the cause, with the ids of `node` and `edge` */
  uint64_t reserved[8]; /* for later releases */
} berge_error;

/* A replacement for malloc and free, to be set in berge_options. It is called only on the thread
 * that called Berge, and must work until all that it allocated is freed. */
typedef struct berge_allocator {
  /* Returns a block of that many bytes, aligned as malloc's are, or NULL if it cannot. */
  void *(*allocate)(void *context, size_t bytes);
  /* Frees a block from `allocate`; `bytes` is the size that was asked for. */
  void (*release)(void *context, void *block, size_t bytes);
  void *context; /* passed to both functions */
} berge_allocator;

/* What a call is doing, in a progress report. */
typedef enum berge_stage {
  BERGE_STAGE_SOLVE = 0, /* finding the answer */
  BERGE_STAGE_CHECK = 1, /* checking it */
  BERGE_STAGE_READ = 2   /* reading a file, in bytes; only in libberge-io */
} berge_stage;

/* A progress report, as the callback in berge_options receives it. Later releases may add fields at
 * the end. */
typedef struct berge_progress {
  berge_stage stage; /* what the call is doing */
  /* The steps done in this stage; what counts as a step depends on the solver. */
  uint64_t done;
  /* An estimate of all its steps, or 0 if there is none. */
  uint64_t total;
} berge_progress;

/* How a call may use the machine. NULL in its place gives the defaults. Otherwise start from
 * BERGE_OPTIONS_INIT, then set what you need. Later releases may add fields at the end. */
typedef struct berge_options {
  /* Set by BERGE_OPTIONS_INIT; it tells the library which fields the caller knows. */
  size_t size;
  /* The most threads to use, or 0 for one for each processor that the process may use. It never
   * changes an answer. */
  size_t threads;
  /* Unless NULL, called on the calling thread as each stage begins, and now and then while solving.
   * It returns true to go on, or false to make the call fail with BERGE_CANCELLED. */
  bool (*progress)(void *context, const berge_progress *progress);
  void *progress_context;           /* passed to `progress` */
  const berge_allocator *allocator; /* NULL for the system's memory */
} berge_options;

/* clang-format off */
/* The default options: `berge_options options = BERGE_OPTIONS_INIT;` */
#define BERGE_OPTIONS_INIT {sizeof(berge_options), 0, NULL, NULL, NULL}
/* clang-format on */

/* Frees any object that Berge returned (a builder, graph, set of numbers, container or result),
 * with all that it points to. NULL is allowed. A result does not refer to its graph, so the two may
 * be freed in either order.
 *
 * Only Berge allocates results, so later releases may add fields at their end. */
BERGE_API void berge_free(const void *object);

/* The version of the library in use, as "major.minor.patch". The string is constant, and is not to
 * be freed. */
BERGE_API const char *berge_version(void);

#endif
