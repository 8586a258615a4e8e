// Another build of libberge, loaded beside this one so that one run can time both.
#ifndef BERGE_BENCH_BASELINE_HPP
#define BERGE_BENCH_BASELINE_HPP

#include "support/harness.hpp"

namespace bench
{

void *baseline_symbol(const Settings &settings, const char *name);

// The baseline's own function of that name.
#define BASELINE(settings, name)                                                                   \
  (reinterpret_cast<decltype(&name)>(baseline_symbol(settings, #name)))

// The median time of a call on the baseline's own copy of the graph, or NaN without --baseline.
// The call uses BASELINE for every function that it needs, berge_free included.
double
time_baseline(const Settings &settings, const berge_graph *graph,
              const std::function<berge_status(const berge_graph *, const berge_options *)> &call);

} // namespace bench

#endif
