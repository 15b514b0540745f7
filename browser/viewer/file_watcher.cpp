#include "browser/viewer/file_watcher.h"

#include <poll.h>
#include <sys/eventfd.h>
#include <sys/inotify.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <filesystem>
#include <optional>
#include <system_error>

namespace askew::browser {
namespace {

// A save may take several steps. Waiting for them to end avoids showing a file that is half there.
constexpr std::chrono::milliseconds kQuietTime{30};
// A file that never stops changing is still shown this often.
constexpr std::chrono::milliseconds kLongestDelay{1000};
constexpr int kForever = -1;
constexpr std::uint32_t kChanges =
    IN_CLOSE_WRITE | IN_CREATE | IN_MOVED_TO | IN_MOVED_FROM | IN_DELETE;

}  // namespace

FileWatcher::Descriptor::~Descriptor() {
  if (number_ >= 0) close(number_);
}

FileWatcher::FileWatcher(std::function<void()> on_change)
    : on_change_(std::move(on_change)),
      changes_(inotify_init1(IN_CLOEXEC | IN_NONBLOCK)),
      stop_(eventfd(0, EFD_CLOEXEC)) {
  if (changes_.get() < 0 || stop_.get() < 0) return;
  try {
    thread_ = std::thread([this] { wait_for_changes(); });
  } catch (const std::system_error&) {
    // The system allows no more threads. The window still works, and F5 reloads.
  }
}

FileWatcher::~FileWatcher() {
  if (!thread_.joinable()) return;
  eventfd_write(stop_.get(), 1);
  thread_.join();
}

void FileWatcher::watch(const std::vector<std::string>& files) {
  const std::lock_guard lock(mutex_);
  if (files == files_) return;
  files_ = files;
  add_watches();
}

// From the root down, so that a folder that is made meanwhile is either watched or reported.
void FileWatcher::add_watches() {
  std::map<int, std::set<std::string>> names;
  for (const std::string& file : files_) {
    std::error_code ignored;
    const std::filesystem::path path = std::filesystem::absolute(file, ignored);
    for (const auto& place : {path, std::filesystem::weakly_canonical(path, ignored)}) {
      std::filesystem::path folder = place.root_path();
      for (const std::filesystem::path& name : place.relative_path()) {
        const int watch = inotify_add_watch(changes_.get(), folder.c_str(), kChanges);
        if (watch >= 0) names[watch].insert(name);
        folder /= name;
      }
    }
  }
  for (const auto& [watch, old_names] : names_) {
    if (!names.contains(watch)) inotify_rm_watch(changes_.get(), watch);
  }
  names_ = std::move(names);
}

// Only changes to watched files put the report off, so a busy neighbour cannot.
void FileWatcher::wait_for_changes() {
  using Clock = std::chrono::steady_clock;
  std::optional<Clock::time_point> first_change;
  Clock::time_point due;
  for (;;) {
    const auto wait = std::chrono::ceil<std::chrono::milliseconds>(due - Clock::now()).count();
    pollfd sources[] = {{changes_.get(), POLLIN, 0}, {stop_.get(), POLLIN, 0}};
    poll(sources, std::size(sources), first_change ? std::max<int>(wait, 0) : kForever);
    if (sources[1].revents != 0) return;
    if (sources[0].revents != 0 && read_changes()) {
      first_change = first_change.value_or(Clock::now());
      due = std::min(Clock::now() + kQuietTime, *first_change + kLongestDelay);
    }
    if (!first_change || Clock::now() < due) continue;
    first_change.reset();
    on_change_();
  }
}

// Whether any of the changes that are waiting may be to a watched file.
bool FileWatcher::read_changes() {
  alignas(inotify_event) char buffer[4096];
  const ssize_t length = read(changes_.get(), buffer, sizeof buffer);
  const std::lock_guard lock(mutex_);
  bool is_watched = false;
  for (const char* next = buffer; next < buffer + length;) {
    const auto* change = reinterpret_cast<const inotify_event*>(next);
    const auto folder = names_.find(change->wd);
    const bool has_lost_some = (change->mask & IN_Q_OVERFLOW) != 0;
    is_watched |= has_lost_some || (change->len > 0 && folder != names_.end() &&
                                    folder->second.contains(change->name));
    next += sizeof(inotify_event) + change->len;
  }
  // What changed may have been a folder on the way.
  if (is_watched) add_watches();
  return is_watched;
}

}  // namespace askew::browser
