// Assignment against SciPy, which assignment_peer.py times on the same numbers.
#include "support/baseline.hpp"

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <filesystem>
#include <fstream>
#include <set>
#include <sys/wait.h>
#include <unistd.h>
#include <utility>

namespace
{
using namespace bench;
using Weights = std::vector<int64_t>;

struct Instance {
  uint32_t rows, columns;
  Weights weights;
  Weights row_of, column_of; // of each edge; empty for a full matrix
};

// SciPy's sparse solver can run for many minutes, so it is stopped after this many seconds.
const int patience = 30;

// The peer's time, or infinity if it was stopped. Its optimum must be `value`.
double time_scipy(const Settings &settings, const Instance &instance, berge_decimal value)
{
  if (!settings.peers) return NAN;
  require(access(PEER_PYTHON, X_OK) == 0, "SciPy is installed, as `make bench-assignment` does");
  std::string path = PEER_INPUT;
  {
    std::ofstream file(path, std::ios::binary);
    for (const Weights *array : {&instance.weights, &instance.row_of, &instance.column_of})
      file.write(reinterpret_cast<const char *>(array->data()),
                 std::streamsize(array->size() * sizeof(int64_t)));
    require(bool(file.flush()), "the peer's input is written");
  }
  std::string command =
      "timeout " + std::to_string(patience) + " '" PEER_PYTHON "' '" PEER_SCRIPT "' '" + path +
      "' " + (instance.row_of.empty() ? "dense " : "sparse ") + std::to_string(instance.rows) +
      " " + std::to_string(instance.columns) + " " + std::to_string(settings.runs) +
      (settings.cpu_clock ? " cpu" : " wall");
  FILE *peer = popen(command.c_str(), "r");
  require(peer != nullptr, "SciPy starts");
  double seconds = NAN;
  long long optimum = 0;
  int fields = fscanf(peer, "%lf %lld", &seconds, &optimum);
  int ending = pclose(peer);
  std::filesystem::remove(path);
  const int timed_out = 124;
  if (WIFEXITED(ending) && WEXITSTATUS(ending) == timed_out) return INFINITY;
  require(ending == 0 && fields == 2, "SciPy answers");
  require(berge_decimal_compare(value, berge_decimal_make(optimum, 0)) == 0, "SciPy agrees");
  return seconds;
}

struct Table {
  bool begun = false;
  Gains gains;
};

void compare(const Settings &settings, Table &table, const std::string &name,
             const Instance &instance)
{
  berge_numbers *made = nullptr;
  require(berge_numbers_from_int64(instance.weights.data(), instance.weights.size(), 0, nullptr,
                                   &made, nullptr) == BERGE_OK,
          "the weights fit");
  auto weights = own(made);
  edge_list list = {};
  list.n = instance.rows + instance.columns;
  for (size_t e = 0; e < instance.row_of.size(); e++)
    edge_list_add(&list, berge_node(instance.row_of[e]),
                  berge_node(instance.rows + instance.column_of[e]));
  std::vector<uint8_t> side(list.n, 1);
  std::fill_n(side.begin(), instance.rows, 0);
  Graph graph = graph_of(BERGE_UNDIRECTED, list);

  berge_decimal value = {};
  Timing berge =
      time_builds(settings, graph.get(), {weights.get()}, value, [&](const Build &build) {
        auto result =
            instance.row_of.empty()
                ? build.solve<berge_assignment_result>(berge_dense_assignment,
                                                       "berge_dense_assignment", instance.rows,
                                                       instance.columns, build.numbers[0], 0U)
                : SOLVE(build, berge_assignment, build.graph, side.data(), build.numbers[0], 0U);
        require(result->feasible, "Berge finds an assignment");
        return result->value;
      });
  double peer = time_scipy(settings, instance, value);
  std::vector<std::string> columns = {"instance", "rows",     "columns", "edges",  "Berge ms",
                                      "check ms", "SciPy ms", "ratio",   "work MB"};
  Gains::add_columns(columns, berge);
  if (!std::exchange(table.begun, true)) print_header("Assignment", columns);
  std::vector<std::string> cells = {
      name,
      std::to_string(instance.rows),
      std::to_string(instance.columns),
      std::to_string(instance.weights.size()),
      fixed(1e3 * berge.total, 1),
      fixed(1e3 * berge.check, 1),
      std::isinf(peer) ? "stopped after " + std::to_string(patience) + " s" : fixed(1e3 * peer, 1),
      fixed(std::isinf(peer) ? NAN : peer / berge.total, 2),
      fixed(1e-6 * double(berge.peak_bytes), 1)};
  table.gains.add_cells(cells, berge);
  print_row(cells);
}

Instance uniform_matrix(uint32_t rows, uint32_t columns, uint32_t heaviest, random_source &random)
{
  Instance instance = {rows, columns, Weights(size_t(rows) * columns), {}, {}};
  for (int64_t &weight : instance.weights) weight = 1 + random_below(&random, heaviest);
  return instance;
}

// The distances between two sets of random points in a square.
Instance distance_matrix(uint32_t n, random_source &random)
{
  std::vector<double> x(2 * size_t(n)), y(x);
  for (size_t i = 0; i < x.size(); i++) {
    x[i] = 1e6 * random_unit(&random);
    y[i] = 1e6 * random_unit(&random);
  }
  Instance instance = {n, n, {}, {}, {}};
  for (size_t i = 0; i < n; i++)
    for (size_t j = n; j < x.size(); j++)
      instance.weights.push_back(std::llround(std::hypot(x[i] - x[j], y[i] - y[j])));
  return instance;
}

// Each row has an edge to a column of its own, and to others at random within `reach` of that.
Instance sparse(uint32_t rows, uint32_t columns, uint32_t reach, uint32_t heaviest,
                random_source &random)
{
  const size_t degree = std::min({10U, reach, columns});
  Instance instance = {rows, columns, {}, {}, {}};
  std::vector<uint32_t> name(columns);
  for (uint32_t j = 0; j < columns; j++) name[j] = j;
  shuffle_items(name.data(), columns, &random);
  for (uint32_t i = 0; i < rows; i++) {
    std::set<uint32_t> chosen = {name[i]};
    while (chosen.size() < degree)
      chosen.insert(name[(i + random_below(&random, reach)) % columns]);
    for (uint32_t j : chosen) {
      instance.row_of.push_back(i);
      instance.column_of.push_back(j);
      instance.weights.push_back(1 + random_below(&random, heaviest));
    }
  }
  return instance;
}

} // namespace

int main(int argc, char **argv)
{
  Settings settings(argc, argv);
  random_source random = {};
  uint32_t n = settings.scaled(4000), k = settings.scaled(30000);
  const std::pair<std::string, std::function<Instance()>> instances[] = {
      {"dense, to 1e6", [&] { return uniform_matrix(n, n, 1000000, random); }},
      {"dense, to 1000", [&] { return uniform_matrix(n, n, 1000, random); }},
      {"dense, to 10", [&] { return uniform_matrix(n, n, 10, random); }},
      {"dense distances", [&] { return distance_matrix(n, random); }},
      {"dense wide, to 1e6", [&] { return uniform_matrix(n / 2, n, 1000000, random); }},
      {"dense tall, to 1e6", [&] { return uniform_matrix(n, n / 2, 1000000, random); }},
      {"sparse, to 1e6", [&] { return sparse(k, k, k, 1000000, random); }},
      {"sparse, to 10", [&] { return sparse(k, k, k, 10, random); }},
      {"sparse banded, to 1e6", [&] { return sparse(k, k, 100, 1000000, random); }},
      {"sparse wide, to 1e6", [&] { return sparse(k, k + k / 4, k + k / 4, 1000000, random); }},
  };
  Table table;
  for (const auto &[name, make] : instances) {
    random = {settings.seed};
    if (settings.wants(name)) compare(settings, table, name, make());
  }
  table.gains.finish();
}
