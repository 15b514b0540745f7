#include "browser/regression/worker_pool.h"

#include <poll.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <chrono>
#include <cmath>
#include <csignal>
#include <cstring>
#include <memory>
#include <optional>
#include <utility>

#include "base/error.h"
#include "base/text.h"

namespace askew::browser {
namespace {

using Clock = std::chrono::steady_clock;
using Ending = JobResult::Ending;
using Job = std::function<Message(std::size_t)>;

// A worker is then replaced, so that its caches cannot grow with the size of the suite.
constexpr int kJobsPerWorker = 250;

[[noreturn]] void fail_to_start() {
  throw Error(std::string("cannot start a worker process: ") + std::strerror(errno));
}

// One end of a connection between two processes. Each call is false once the other end has gone.
class Channel {
 public:
  explicit Channel(int socket) : socket_(socket) {}
  ~Channel() { close(socket_); }
  Channel(const Channel&) = delete;
  Channel& operator=(const Channel&) = delete;

  int socket() const { return socket_; }

  bool send_number(std::size_t number) const { return send_bytes(&number, sizeof(number)); }
  bool receive_number(std::size_t& number) const { return receive_bytes(&number, sizeof(number)); }

  bool send_message(const Message& message) const {
    return send_number(message.size()) && std::ranges::all_of(message, [&](const auto& part) {
             return send_number(part.size()) && send_bytes(part.data(), part.size());
           });
  }

  bool receive_message(Message& message) const {
    std::size_t size = 0;
    if (!receive_number(size)) return false;
    message.resize(size);
    for (std::string& part : message) {
      if (!receive_number(size)) return false;
      part.resize(size);
      if (!receive_bytes(part.data(), size)) return false;
    }
    return true;
  }

 private:
  template <typename Transfer>
  static bool repeat_until_whole(std::size_t size, Transfer transfer_from) {
    for (std::size_t done = 0; done < size;) {
      const ssize_t count = transfer_from(done);
      if (count == 0 || (count < 0 && errno != EINTR)) return false;
      if (count > 0) done += count;
    }
    return true;
  }

  bool send_bytes(const void* bytes, std::size_t size) const {
    return repeat_until_whole(size, [&](std::size_t done) {
      return send(socket_, static_cast<const char*>(bytes) + done, size - done, MSG_NOSIGNAL);
    });
  }

  bool receive_bytes(void* bytes, std::size_t size) const {
    return repeat_until_whole(size, [&](std::size_t done) {
      return recv(socket_, static_cast<char*>(bytes) + done, size - done, 0);
    });
  }

  int socket_;
};

// The life of a worker. It answers each job's number with an Ending and a message.
[[noreturn]] void serve(const Channel& channel, const Job& job, pid_t parent) noexcept {
  // A run that is killed must not leave workers behind that still write baselines.
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  for (std::size_t index = 0; getppid() == parent && channel.receive_number(index);) {
    Ending ending = Ending::Replied;
    Message message;
    try {
      message = job(index);
    } catch (const std::exception& error) {
      ending = Ending::Threw;
      message = {error.what()};
    }
    channel.send_number(static_cast<std::size_t>(ending));
    channel.send_message(message);
  }
  _exit(0);
}

class Worker {
 public:
  explicit Worker(const Job& job) {
    std::array<int, 2> ends{};
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0) fail_to_start();
    channel_.emplace(ends[0]);
    const Channel far_end(ends[1]);
    const pid_t parent = getpid();
    process_ = fork();
    if (process_ < 0) fail_to_start();
    if (process_ == 0) serve(far_end, job, parent);
  }
  ~Worker() { stop(); }
  Worker(const Worker&) = delete;
  Worker& operator=(const Worker&) = delete;

  int socket() const { return channel_->socket(); }
  std::size_t job() const { return job_; }
  bool takes_more() const { return process_ > 0 && jobs_started_ < kJobsPerWorker; }
  double seconds() const { return std::chrono::duration<double>(Clock::now() - start_).count(); }

  void start(std::size_t index) {
    job_ = index;
    ++jobs_started_;
    start_ = Clock::now();
    channel_->send_number(index);  // If it has died, collect() finds that out.
  }

  JobResult collect() {
    std::size_t ending = 0;
    Message message;
    if (!channel_->receive_number(ending) || !channel_->receive_message(message)) {
      const int status = stop();
      const std::string cause = WIFSIGNALED(status)
                                    ? strsignal(WTERMSIG(status))
                                    : "exit code " + std::to_string(WEXITSTATUS(status));
      return {Ending::Crashed, {}, "the process that drew it crashed: " + cause, seconds()};
    }
    if (static_cast<Ending>(ending) == Ending::Threw) {
      return {Ending::Threw, {}, message[0], seconds()};
    }
    return {Ending::Replied, std::move(message), "", seconds()};
  }

  JobResult time_out(double limit) {
    stop();
    return {Ending::TimedOut, {}, "it timed out after " + format_number(limit) + "s", seconds()};
  }

 private:
  int stop() {
    int status = 0;
    if (process_ <= 0) return status;
    kill(process_, SIGKILL);
    waitpid(std::exchange(process_, 0), &status, 0);
    return status;
  }

  std::optional<Channel> channel_;
  pid_t process_ = 0;
  std::size_t job_ = 0;
  int jobs_started_ = 0;
  Clock::time_point start_;
};

// Waits until some worker has news or has run out of time. Gives an entry for each worker.
std::vector<pollfd> wait_for_news(const std::vector<std::unique_ptr<Worker>>& workers,
                                  double timeout_seconds) {
  constexpr double kLongestWait = 60;  // Keeps the milliseconds within an int.
  std::vector<pollfd> news;
  double wait = kLongestWait;
  for (const auto& worker : workers) {
    news.push_back({worker->socket(), POLLIN, 0});
    wait = std::clamp(timeout_seconds - worker->seconds(), 0.0, wait);
  }
  poll(news.data(), news.size(), static_cast<int>(std::ceil(wait * 1000)));
  return news;
}

}  // namespace

void run_in_workers(std::size_t count, const PoolOptions& options, const Job& job,
                    const std::function<void(std::size_t, JobResult)>& finished) {
  std::vector<std::unique_ptr<Worker>> workers;  // All are busy.
  std::size_t next = 0;
  while (next < count || !workers.empty()) {
    while (next < count && std::ssize(workers) < options.workers) {
      workers.push_back(std::make_unique<Worker>(job));
      workers.back()->start(next++);
    }
    const std::vector<pollfd> news = wait_for_news(workers, options.timeout_seconds);
    // Judged before any result is reported, since a slow terminal must not cause a time-out.
    std::vector<std::pair<std::size_t, JobResult>> results;
    for (std::size_t i = 0; i < workers.size(); ++i) {
      Worker& worker = *workers[i];
      const bool has_news = news[i].revents != 0;
      if (!has_news && worker.seconds() < options.timeout_seconds) continue;
      results.emplace_back(worker.job(),
                           has_news ? worker.collect() : worker.time_out(options.timeout_seconds));
      if (next < count && worker.takes_more()) {
        worker.start(next++);
      } else {
        workers[i].reset();
      }
    }
    std::erase(workers, nullptr);
    for (auto& [index, result] : results) finished(index, std::move(result));
  }
}

}  // namespace askew::browser
