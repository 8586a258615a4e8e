// Assignment with capacities against OR-Tools' minimum-cost flow, which
// capacitated_assignment_peer.py times on the usual network. OR-Tools takes only integers, so it gets
// floats rounded to seven decimal places; Berge gets them as a wide set, as from Python.
#include "support/harness.hpp"

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <filesystem>
#include <fstream>
#include <set>
#include <unistd.h>

namespace
{
using namespace bench;

// The rows are the first nodes. A weight is to be minimised.
struct Instance {
  uint32_t rows;
  std::vector<uint32_t> least, greatest;
  std::vector<berge_node> source, target;
  std::vector<double> weight;

  Instance(uint32_t rows, uint32_t columns, uint32_t per_row, uint32_t fewest, uint32_t most)
      : rows(rows), least(rows, per_row), greatest(least)
  {
    least.resize(rows + columns, fewest);
    greatest.resize(rows + columns, most);
  }
  void add(uint32_t row, uint32_t column, double w)
  {
    source.push_back(row);
    target.push_back(rows + column);
    weight.push_back(w);
  }
};

// A hub takes up what a node has beyond its least number of partners. Returns the number of arcs.
size_t write_network(const Instance &in, double scale)
{
  const size_t hub = in.least.size();
  std::vector<int64_t> tail(in.source.begin(), in.source.end()),
      head(in.target.begin(), in.target.end()), capacity(tail.size(), 1), cost, supply(hub + 1);
  for (double w : in.weight) cost.push_back(std::llround(w * scale));
  for (size_t v = 0; v < hub; v++) {
    supply[v] = v < in.rows ? int64_t(in.least[v]) : -int64_t(in.least[v]);
    supply[hub] -= supply[v];
    if (in.least[v] == in.greatest[v]) continue;
    tail.push_back(int64_t(v < in.rows ? hub : v));
    head.push_back(int64_t(v < in.rows ? v : hub));
    capacity.push_back(in.greatest[v] - in.least[v]);
    cost.push_back(0);
  }
  std::ofstream file(PEER_INPUT, std::ios::binary);
  for (const auto *array : {&tail, &head, &capacity, &cost, &supply})
    file.write(reinterpret_cast<const char *>(array->data()),
               std::streamsize(array->size() * sizeof(int64_t)));
  require(bool(file.flush()), "the peer's input is written");
  return tail.size();
}

double time_ortools(const Settings &settings, const Instance &in, bool whole, double value)
{
  if (!settings.peers) return NAN;
  require(access(PEER_PYTHON, X_OK) == 0,
          "OR-Tools is installed, as `make bench-capacitated_assignment` does");
  const double scale = whole ? 1 : 1e7;
  std::string command = "'" PEER_PYTHON "' '" PEER_SCRIPT "' '" PEER_INPUT "' " +
                        std::to_string(write_network(in, scale)) + " " +
                        std::to_string(settings.runs) + (settings.cpu_clock ? " cpu" : " wall");
  FILE *peer = popen(command.c_str(), "r");
  require(peer != nullptr, "OR-Tools starts");
  double seconds = NAN, optimum = NAN;
  int fields = fscanf(peer, "%lf %lf", &seconds, &optimum);
  require(pclose(peer) == 0 && fields == 2, "OR-Tools answers");
  std::filesystem::remove(PEER_INPUT);
  require(std::fabs(optimum - value * scale) <= (whole ? 0 : double(in.weight.size())),
          "OR-Tools agrees");
  return seconds;
}

void compare(const Settings &settings, Comparison &table, const std::string &name,
             const Instance &in)
{
  berge_numbers *numbers = nullptr;
  berge_graph *made = nullptr;
  require(berge_numbers_from_double(in.weight.data(), in.weight.size(), BERGE_NUMBERS_WIDE, nullptr,
                                    &numbers, nullptr) == BERGE_OK &&
              berge_graph_from_edges(BERGE_UNDIRECTED, in.least.size(), in.source.size(),
                                     in.source.data(), in.target.data(), nullptr, &made,
                                     nullptr) == BERGE_OK,
          "the instance is built");
  auto weights = own(numbers);
  Graph graph = own(made);
  double value = NAN;
  bool unrounded = false;
  Timing berge = time_berge(settings, [&](const berge_options *options) {
    berge_capacitated_assignment_result *result = nullptr;
    berge_status status =
        berge_capacitated_assignment(graph.get(), in.least.data(), in.greatest.data(),
                                     weights.get(), 0, options, &result, nullptr);
    require(status == BERGE_OK && result->feasible, "Berge finds an assignment");
    value = berge_decimal_to_double(result->value);
    unrounded = berge_unrounded_of(result) != nullptr;
    berge_free(result);
    return status;
  });
  table.add(name, graph.get(), berge, time_ortools(settings, in, weights->exponent == 0, value),
            {unrounded        ? "unrounded"
             : weights->exact ? "exact"
                              : "rounded"});
}

// Each student lists projects, and the early ones are more popular. One of each list is the project
// that dealing the students out in turn would give, so an assignment exists.
Instance students(uint32_t count, uint32_t projects, uint32_t fewest, uint32_t most, bool floats,
                  random_source &random)
{
  Instance in(count, projects, 1, fewest, most);
  const size_t choices = std::min(6U, projects);
  for (uint32_t i = 0; i < count; i++) {
    std::vector<uint32_t> list = {i % projects};
    while (list.size() < choices) {
      auto j = uint32_t(std::pow(random_unit(&random), 2) * projects);
      if (std::find(list.begin(), list.end(), j) == list.end()) list.push_back(j);
    }
    shuffle_items(list.data(), uint32_t(choices), &random);
    for (size_t rank = 0; rank < choices; rank++)
      in.add(i, list[rank], floats ? random_unit(&random) : double(rank + 1));
  }
  return in;
}

// Each paper needs three reviewers, whose loads may differ from the mean by one.
Instance reviews(uint32_t papers, uint32_t reviewers,
                 const std::function<double(uint32_t, uint32_t)> &weight)
{
  const uint32_t load = 3 * papers / reviewers;
  Instance in(papers, reviewers, 3, load - 1, load + 1);
  for (uint32_t i = 0; i < papers; i++)
    for (uint32_t j = 0; j < reviewers; j++) in.add(i, j, weight(i, j));
  return in;
}

// The distances between random points in a square.
std::function<double(uint32_t, uint32_t)> distances(uint32_t rows, uint32_t columns,
                                                    random_source &random)
{
  std::vector<double> x(rows + columns), y(x);
  for (size_t i = 0; i < x.size(); i++) x[i] = random_unit(&random), y[i] = random_unit(&random);
  return [=](uint32_t i, uint32_t j) { return std::hypot(x[i] - x[rows + j], y[i] - y[rows + j]); };
}

// Clusters of equal size: each point goes to one of a few centres.
Instance clusters(uint32_t points, uint32_t centres, random_source &random)
{
  Instance in(points, centres, 1, points / centres, points / centres + 1);
  auto distance = distances(points, centres, random);
  for (uint32_t i = 0; i < points; i++)
    for (uint32_t j = 0; j < centres; j++) in.add(i, j, std::round(1e6 * distance(i, j)));
  return in;
}

// The sources of a real graph against its targets, with random gains and room for `most` each.
Instance real(const std::string &path, uint32_t most, random_source &random)
{
  Graph graph = read_graph(BERGE_DIRECTED, path);
  const uint32_t n = berge_node_count(graph.get());
  Instance in(n, n, 0, 0, most);
  std::fill_n(in.greatest.begin(), n, most);
  BERGE_FOR_EDGES (e, graph.get())
    in.add(berge_source(graph.get(), e), berge_target(graph.get(), e),
           -1.0 - random_below(&random, 1000));
  return in;
}

} // namespace

int main(int argc, char **argv)
{
  Settings settings(argc, argv);
  random_source random = {};
  const uint32_t k = std::max(settings.scaled(100), 1U);
  const auto bid = [&](uint32_t, uint32_t) {
    const uint32_t keen = random_below(&random, 20) / 16;
    return -double(keen * (1 + random_below(&random, 3)));
  };
  const auto unit = [&](uint32_t, uint32_t) { return random_unit(&random); };
  const std::pair<std::string, std::function<Instance()>> instances[] = {
      {"students, a class", [&] { return students(200, 40, 2, 6, false, random); }},
      {"students, ranks", [&] { return students(500 * k, 50 * k, 0, 12, false, random); }},
      {"students, ranks, least", [&] { return students(500 * k, 50 * k, 8, 12, false, random); }},
      {"students, floats", [&] { return students(500 * k, 50 * k, 0, 12, true, random); }},
      {"students, floats, no room", [&] { return students(500 * k, 100 * k, 5, 5, true, random); }},
      {"students, large schools", [&] { return students(500 * k, 100, 0, 6 * k, true, random); }},
      {"reviews, small, floats", [&] { return reviews(150, 60, unit); }},
      {"reviews, bids", [&] { return reviews(15 * k, 6 * k, bid); }},
      {"reviews, floats", [&] { return reviews(15 * k, 6 * k, unit); }},
      {"reviews, distances",
       [&] { return reviews(15 * k, 6 * k, distances(15 * k, 6 * k, random)); }},
      {"clusters", [&] { return clusters(200 * k, 20, random); }},
  };
  Comparison table("Assignment with capacities", "OR-Tools", {"numbers"});
  for (const auto &[name, make] : instances) {
    random = {settings.seed};
    if (settings.wants(name)) compare(settings, table, name, make());
  }
  for (const char *file :
       {"csv/marvel-bimodal-edges.csv", "edgelist/email-Eu-core.txt.gz",
        "edgelist/p2p-Gnutella05.txt", "mtx/bcsstk13.mtx", "edgelist/soc-Slashdot0902.txt.gz"}) {
    const std::string name = std::filesystem::path(file).stem().stem();
    const std::string path = settings.wants(name) ? shared_file(file) : "";
    random = {settings.seed};
    if (!path.empty()) compare(settings, table, name, real(path, 3, random));
  }
  table.finish();
}
