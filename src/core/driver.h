/* The one way from a question to a checked answer. Every entry point that solves a problem hands the
 * driver a method and a job, which is a structure of its own with the caller's arguments. The driver
 * solves, frees the solver's scratch memory, checks, and returns the result only if that accepts.
 *
 * A method's check trusts nothing in the result. It has each field accepted, or else writes the field
 * itself: those that follow from the question alone, and those that the outcome does not call for. */
#ifndef BERGE_CORE_DRIVER_H
#define BERGE_CORE_DRIVER_H

#include "core/run.h"

typedef struct berge_method {
  const char *name; /* of the entry point, without "berge_" */
  size_t result_size;
  /* Tests the arguments, and fills in run->result, which starts out zeroed. */
  berge_status (*solve)(berge_run *run, void *job);
  /* BERGE_OK or BERGE_REJECTED for run->result. Sets run->outcome, unless the problem is solved. */
  berge_status (*check)(berge_run *run, void *job);
} berge_method;

/* `result` is the caller's pointer to a result pointer. A rejection becomes BERGE_INTERNAL. */
berge_status berge_drive(const berge_method *method, void *job, const berge_options *options,
                         void *result, berge_error *error);

/* Whether `count` elements at `array` lie in memory of the run's result. A checker is proved safe
 * only for arrays that exist, so a check asks this first, and else returns FAIL_MISSING_ARRAY. */
bool berge_result_holds(const berge_run *run, const void *array, size_t count, size_t size);

#define HOLDS(run, array, count) berge_result_holds(run, array, count, sizeof *(array))
#define FAIL_MISSING_ARRAY(run)                                                                    \
  FAIL((run)->error, BERGE_REJECTED, "an array of the answer is missing or too short")

/* Options for a call made while solving: its stages are all reported as the run's own solving. */
berge_options berge_inner_options(berge_run *run);

/* Only builds with the CMake option BERGE_TEST_HOOK have this, from tests/spoil/hook.c. The driver
 * calls it between solver and checker, and it may spoil the result. */
void berge_test_hook(const char *method, void *result);

/* Calls that if the build has it. This is for a solver that hands out many results in one call. */
void berge_offer_to_test_hook(const char *method, void *result);

#endif
