#include "browser/window/file_watcher.h"

#include <poll.h>
#include <sys/eventfd.h>
#include <sys/inotify.h>
#include <unistd.h>

#include <filesystem>

namespace askew::browser {
namespace {

// A save may take several steps. Waiting for them to end avoids showing a file that is half there.
constexpr int kQuietMilliseconds = 30;
constexpr int kForever = -1;
constexpr std::uint32_t kChanges = IN_CLOSE_WRITE | IN_MOVED_TO | IN_MOVED_FROM | IN_DELETE;

}  // namespace

FileWatcher::Descriptor::~Descriptor() {
  if (number_ >= 0) close(number_);
}

FileWatcher::FileWatcher(std::function<void()> on_change)
    : on_change_(std::move(on_change)),
      changes_(inotify_init1(IN_CLOEXEC | IN_NONBLOCK)),
      stop_(eventfd(0, EFD_CLOEXEC)) {
  if (changes_.get() >= 0 && stop_.get() >= 0) {
    thread_ = std::thread([this] { wait_for_changes(); });
  }
}

FileWatcher::~FileWatcher() {
  if (!thread_.joinable()) return;
  eventfd_write(stop_.get(), 1);
  thread_.join();
}

void FileWatcher::watch(const std::vector<std::string>& files) {
  if (files == files_) return;
  files_ = files;
  const std::lock_guard lock(mutex_);
  std::map<int, std::set<std::string>> names;
  for (const std::string& file : files) {
    std::error_code ignored;
    const std::filesystem::path path = std::filesystem::absolute(file, ignored);
    for (const auto& place : {path, std::filesystem::weakly_canonical(path, ignored)}) {
      const int folder = inotify_add_watch(changes_.get(), place.parent_path().c_str(), kChanges);
      if (folder >= 0) names[folder].insert(place.filename());
    }
  }
  for (const auto& [folder, old_names] : names_) {
    if (!names.contains(folder)) inotify_rm_watch(changes_.get(), folder);
  }
  names_ = std::move(names);
}

void FileWatcher::wait_for_changes() {
  bool has_changed = false;
  for (;;) {
    pollfd sources[] = {{changes_.get(), POLLIN, 0}, {stop_.get(), POLLIN, 0}};
    const int ready =
        poll(sources, std::size(sources), has_changed ? kQuietMilliseconds : kForever);
    if (sources[1].revents != 0) return;
    if (ready > 0) has_changed |= read_changes();
    if (ready == 0) {
      has_changed = false;
      on_change_();
    }
  }
}

// Whether any of the changes that are waiting is to a watched file.
bool FileWatcher::read_changes() {
  alignas(inotify_event) char buffer[4096];
  const ssize_t length = read(changes_.get(), buffer, sizeof buffer);
  const std::lock_guard lock(mutex_);
  bool is_watched = false;
  for (const char* next = buffer; next < buffer + length;) {
    const auto* change = reinterpret_cast<const inotify_event*>(next);
    const auto folder = names_.find(change->wd);
    is_watched |=
        change->len > 0 && folder != names_.end() && folder->second.contains(change->name);
    next += sizeof(inotify_event) + change->len;
  }
  return is_watched;
}

}  // namespace askew::browser
