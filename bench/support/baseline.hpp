// Another build of libberge, loaded beside this one so that one run can time both.
#ifndef BERGE_BENCH_BASELINE_HPP
#define BERGE_BENCH_BASELINE_HPP

#include "support/harness.hpp"

namespace bench
{

// A symbol of a shared library, which stays loaded and calls only its own functions.
void *symbol_of(const std::string &path, const char *name);
void *baseline_symbol(const Settings &settings, const char *name);

// The baseline's own function of that name.
#define BASELINE(settings, name)                                                                   \
  (reinterpret_cast<decltype(&name)>(baseline_symbol(settings, #name)))

// One build of the library, this one or the baseline, with an instance in its own objects.
struct Build {
  const Settings *baseline; // null for this build
  const berge_graph *graph;
  std::vector<const berge_numbers *> numbers;
  const berge_options *options;

  template <class Function> Function *function(Function *ours, const char *name) const
  {
    return baseline ? reinterpret_cast<Function *>(baseline_symbol(*baseline, name)) : ours;
  }

  template <class Result, class Solver, class... Arguments>
  Owned<Result> solve(Solver *ours, const char *name, Arguments... arguments) const
  {
    Result *result = nullptr;
    require(function(ours, name)(arguments..., options, &result, nullptr) == BERGE_OK,
            std::string(name) + " answers");
    return Owned<Result>(result, function(berge_free, "berge_free"));
  }
};

// The result of a build's own solver of that name, given the arguments before the options.
#define SOLVE(build, name, ...) ((build).solve<name##_result>(name, #name, __VA_ARGS__))

// Solves with one build, and returns the answer's value.
using Task = std::function<berge_decimal(const Build &)>;

// Times a task with this build, and sets the value. With --baseline, that build takes turns with
// this one and must find the same value. The numbers are integers; a set may be null.
Timing time_builds(const Settings &settings, const berge_graph *graph,
                   const std::vector<const berge_numbers *> &numbers, berge_decimal &value,
                   const Task &task);

} // namespace bench

#endif
