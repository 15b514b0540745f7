#pragma once

#include <functional>
#include <string>
#include <vector>

namespace askew::browser {

using Message = std::vector<std::string>;

struct JobResult {
  enum class Ending { Replied, Threw, Crashed, TimedOut };

  Ending ending = Ending::Replied;
  Message reply;
  std::string failure;  // What happened instead of a reply.
  double seconds = 0;
};

inline constexpr int kMostJobs = 256;

struct PoolOptions {
  int workers = 1;
  double timeout_seconds = 30;  // For each job.
};

// Runs job(0) to job(count - 1) in forked processes, so that one that crashes or hangs fails alone.
// `finished` is called in this process as each ends. The caller must have no other threads.
void run_in_workers(std::size_t count, const PoolOptions& options,
                    const std::function<Message(std::size_t)>& job,
                    const std::function<void(std::size_t, JobResult)>& finished);

}  // namespace askew::browser
