#include "browser/regression/worker_pool.h"

#include <gmock/gmock.h>
#include <unistd.h>

#include <csignal>
#include <set>

#include "base/error.h"

namespace askew::browser {
namespace {

using Ending = JobResult::Ending;

std::vector<JobResult> run_all(std::size_t count, const PoolOptions& options,
                               const std::function<Message(std::size_t)>& job) {
  std::vector<JobResult> results(count);
  run_in_workers(count, options, job,
                 [&](std::size_t i, JobResult result) { results[i] = std::move(result); });
  return results;
}

TEST(WorkerPool, AJobThatCrashesOrThrowsFailsAlone) {
  const std::string large(3'000'000, '\0');
  const auto results = run_all(4, {.workers = 2}, [&](std::size_t i) {
    if (i == 0) raise(SIGKILL);
    if (i == 1) throw Error("no luck");
    return Message{std::to_string(i), "", large};
  });
  EXPECT_EQ(results[0].ending, Ending::Crashed);
  EXPECT_EQ(results[1].ending, Ending::Threw);
  EXPECT_EQ(results[1].failure, "no luck");
  EXPECT_TRUE(results[2].reply == (Message{"2", "", large}));
  EXPECT_EQ(results[3].reply.at(0), "3");
}

TEST(WorkerPool, AJobThatHangsFailsAlone) {
  const auto results = run_all(2, {.workers = 1, .timeout_seconds = 1}, [](std::size_t i) {
    if (i == 0) pause();
    return Message{"done"};
  });
  EXPECT_EQ(results[0].ending, Ending::TimedOut);
  EXPECT_EQ(results[1].reply, Message{"done"});
}

TEST(WorkerPool, WorkersAreReusedButNotForEver) {
  std::set<std::string> processes;
  for (const JobResult& result :
       run_all(1000, {}, [](std::size_t) { return Message{std::to_string(getpid())}; })) {
    processes.insert(result.reply.at(0));
  }
  EXPECT_GT(processes.size(), 1);
  EXPECT_LT(processes.size(), 10);
}

}  // namespace
}  // namespace askew::browser
