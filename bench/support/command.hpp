// Runs of the berge command, from a file to its checked answer.
#ifndef BERGE_BENCH_COMMAND_HPP
#define BERGE_BENCH_COMMAND_HPP

#include "support/harness.hpp"

namespace bench
{

struct ProcessRun {
  double seconds, peak_bytes;
  std::string json;

  std::string memory() const;                  // in MB
  double stage(const std::string &name) const; // seconds, as the command reports them
};

// A path for a file, which is removed with this object.
struct TemporaryFile {
  const std::string path;

  explicit TemporaryFile(const std::string &extension);
  explicit TemporaryFile(const berge_graph *graph); // holds the graph, in plain PACE format
  TemporaryFile(const TemporaryFile &) = delete;
  TemporaryFile &operator=(const TemporaryFile &) = delete;
  ~TemporaryFile();
};

// One run of `PROGRAM PROBLEM --json FILE` under GNU time.
ProcessRun run_command(const std::string &program, const std::string &problem,
                       const TemporaryFile &file);

} // namespace bench

#endif
