#include "support/baseline.hpp"

#include <cmath>
#include <dlfcn.h>

namespace bench
{

void *baseline_symbol(const Settings &settings, const char *name)
{
  static void *library = dlopen(settings.baseline.c_str(), RTLD_NOW | RTLD_LOCAL | RTLD_DEEPBIND);
  require(library != nullptr, settings.baseline + " is a library");
  void *symbol = dlsym(library, name);
  require(symbol != nullptr, std::string("the baseline has ") + name);
  return symbol;
}

double
time_baseline(const Settings &settings, const berge_graph *graph,
              const std::function<berge_status(const berge_graph *, const berge_options *)> &call)
{
  if (settings.baseline.empty()) return NAN;
  const berge_node *source = nullptr, *target = nullptr;
  berge_edge_ends(graph, &source, &target);
  berge_graph *copy = nullptr;
  require(BASELINE(settings, berge_graph_from_edges)(
              berge_is_directed(graph) ? BERGE_DIRECTED : BERGE_UNDIRECTED, berge_node_count(graph),
              berge_edge_count(graph), source, target, nullptr, &copy, nullptr) == BERGE_OK,
          "the baseline builds the graph");
  berge_options options = BERGE_OPTIONS_INIT;
  options.threads = settings.threads;
  const double seconds = median_seconds(
      settings, [&] { require(call(copy, &options) == BERGE_OK, "the baseline answers"); });
  BASELINE(settings, berge_free)(copy);
  return seconds;
}

} // namespace bench
