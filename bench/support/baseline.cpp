#include "support/baseline.hpp"

#include <cmath>
#include <dlfcn.h>
#include <map>

namespace bench
{

void *symbol_of(const std::string &path, const char *name)
{
  static std::map<std::string, void *> libraries;
  void *&library = libraries[path];
  if (!library) library = dlopen(path.c_str(), RTLD_NOW | RTLD_LOCAL | RTLD_DEEPBIND);
  require(library != nullptr, path + " is a library");
  void *symbol = dlsym(library, name);
  require(symbol != nullptr, std::string("the baseline has ") + name);
  return symbol;
}

void *baseline_symbol(const Settings &settings, const char *name)
{
  return symbol_of(settings.baseline, name);
}

namespace
{

Graph baseline_graph(const Settings &settings, const berge_graph *graph)
{
  const berge_node *source = nullptr, *target = nullptr;
  berge_edge_ends(graph, &source, &target);
  berge_graph *copy = nullptr;
  require(BASELINE(settings, berge_graph_from_edges)(
              berge_is_directed(graph) ? BERGE_DIRECTED : BERGE_UNDIRECTED, berge_node_count(graph),
              berge_edge_count(graph), source, target, nullptr, &copy, nullptr) == BERGE_OK,
          "the baseline builds the graph");
  return {copy, BASELINE(settings, berge_free)};
}

Owned<berge_numbers> baseline_numbers(const Settings &settings, const berge_numbers *numbers)
{
  berge_numbers *copy = nullptr;
  require(!numbers || BASELINE(settings, berge_numbers_from_int64)(
                          numbers->units, numbers->count,
                          numbers->infinities ? BERGE_NUMBERS_CAPACITIES : 0, nullptr, &copy,
                          nullptr) == BERGE_OK,
          "the baseline takes the numbers");
  return {copy, BASELINE(settings, berge_free)};
}

Call call_of(const Task &task, Build &build, berge_decimal &value)
{
  return [&](const berge_options *options) {
    build.options = options;
    value = task(build);
    return BERGE_OK;
  };
}

} // namespace

Timing time_builds(const Settings &settings, const berge_graph *graph,
                   const std::vector<const berge_numbers *> &numbers, berge_decimal &value,
                   const Task &task)
{
  Build ours = {nullptr, graph, numbers, nullptr};
  if (settings.baseline.empty()) return time_berge(settings, call_of(task, ours, value));

  const Graph copy = baseline_graph(settings, graph);
  Build theirs = {&settings, copy.get(), {}, nullptr};
  std::vector<Owned<berge_numbers>> copies;
  for (const berge_numbers *set : numbers) {
    copies.push_back(baseline_numbers(settings, set));
    theirs.numbers.push_back(copies.back().get());
  }
  berge_decimal their_value = {};
  const Timing timing =
      time_berge(settings, call_of(task, ours, value), call_of(task, theirs, their_value));
  require(berge_decimal_compare(value, their_value) == 0, "the baseline agrees");
  return timing;
}

} // namespace bench
