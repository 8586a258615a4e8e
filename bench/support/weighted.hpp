// Graphs with a weight on each edge, as plain lists that a suite can cut down and add to.
#ifndef BERGE_BENCH_WEIGHTED_HPP
#define BERGE_BENCH_WEIGHTED_HPP

#include "support/harness.hpp"

extern "C" {
#include "files/graph_file.h"
}

#include <algorithm>
#include <cmath>

namespace bench
{

struct Weighted {
  uint32_t n = 0;
  std::vector<berge_node> source, target;
  std::vector<int64_t> weight;

  size_t m() const
  {
    return weight.size();
  }

  void add(berge_node u, berge_node v, int64_t w = 1)
  {
    source.push_back(u);
    target.push_back(v);
    weight.push_back(w);
    n = std::max({n, u + 1, v + 1});
  }

  Graph graph(berge_direction direction) const
  {
    berge_graph *made = nullptr;
    require(berge_graph_from_edges(direction, n, m(), source.data(), target.data(), nullptr, &made,
                                   nullptr) == BERGE_OK,
            "the graph is built");
    return own(made);
  }

  Owned<berge_numbers> numbers() const
  {
    berge_numbers *made = nullptr;
    require(berge_numbers_from_int64(weight.data(), m(), 0, nullptr, &made, nullptr) == BERGE_OK,
            "the weights fit");
    return own(made);
  }

  // The part on the nodes that are kept, without loops.
  Weighted on(const std::vector<bool> &kept) const
  {
    Weighted part;
    std::vector<berge_node> id(n);
    for (berge_node v = 0; v < n; v++)
      if (kept[v]) id[v] = part.n++;
    for (size_t e = 0; e < m(); e++)
      if (kept[source[e]] && kept[target[e]] && source[e] != target[e])
        part.add(id[source[e]], id[target[e]], weight[e]);
    return part;
  }

  // The part on the largest class of a labelling.
  Weighted on_largest(const uint32_t *label, uint32_t classes) const
  {
    std::vector<uint32_t> size(classes);
    for (berge_node v = 0; v < n; v++) size[label[v]]++;
    const auto largest = uint32_t(std::max_element(size.begin(), size.end()) - size.begin());
    std::vector<bool> kept(n);
    for (berge_node v = 0; v < n; v++) kept[v] = label[v] == largest;
    return on(kept);
  }

  // The same edges, with weights from 1 to `greatest`.
  Weighted reweighed(const Settings &settings, uint32_t greatest) const
  {
    Weighted copy = *this;
    random_source random{~settings.seed};
    for (int64_t &w : copy.weight) w = 1 + random_below(&random, greatest);
    return copy;
  }
};

inline Weighted unit_weights(const Graph &graph)
{
  Weighted list;
  list.n = berge_node_count(graph.get());
  BERGE_FOR_EDGES (e, graph.get())
    list.add(berge_source(graph.get(), e), berge_target(graph.get(), e));
  return list;
}

// A graph under ../shared/graphs with its weights, in their units; or without nodes if it is not
// there.
inline Weighted read_weighted(const std::string &name, unsigned wanted)
{
  Weighted list;
  const std::string path = shared_file(name);
  if (path.empty()) return list;
  byte_source source{};
  read_options options{};
  read_error error{};
  graph_file *file = nullptr;
  graph_data *data = nullptr;
  options.wanted = wanted;
  bool read = source_open(path.c_str(), &source, &error) == BERGE_OK &&
              graph_file_open(&source, &options, &file, &error) == BERGE_OK &&
              graph_file_next(file, &data, &error) == BERGE_OK && data != nullptr;
  require(read, path + " is read " + error.message);
  const berge_numbers *weights = data->weight.values;
  for (berge_edge e = 0; e < data->edges; e++)
    list.add(data->source[e], data->target[e], weights ? weights->units[e] : 1);
  graph_file_close(file);
  source_close(&source);
  return list;
}

// Adds a row for a peer that may be very slow. One that outlasts the patience counts as taking just
// that.
inline void add_patiently(const Settings &settings, Comparison &table, const std::string &name,
                          const berge_graph *graph, Timing berge, berge_decimal value,
                          const std::function<int64_t()> &peer)
{
  const double patience = 2;
  int64_t units = 0;
  require(berge_decimal_to_units(value, 0, &units), "the value is an integer");
  const double seconds = time_patiently(settings, patience, 1, [&] { return peer() == units; });
  table.add(name + (std::isinf(seconds) ? " (peer stopped)" : ""), graph, berge,
            std::isinf(seconds) ? patience : seconds, {std::to_string(units)});
}

} // namespace bench

#endif
