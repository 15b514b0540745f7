#pragma once

#include <functional>
#include <map>
#include <mutex>
#include <set>
#include <string>
#include <thread>
#include <vector>

namespace askew::browser {

// Tells when files are saved, made or removed, and uses no processor time in between. It watches
// the folders that lead to them, since editors save by replacing a file, and generators replace
// whole folders.
class FileWatcher {
 public:
  // `on_change` runs on another thread, once for each burst of changes.
  explicit FileWatcher(std::function<void()> on_change);
  ~FileWatcher();

  // Replaces the files that are watched. They need not exist.
  void watch(const std::vector<std::string>& files);

 private:
  class Descriptor {
   public:
    explicit Descriptor(int number) : number_(number) {}
    ~Descriptor();
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;
    int get() const { return number_; }

   private:
    int number_;
  };

  void wait_for_changes();
  bool read_changes();
  void add_watches();

  std::function<void()> on_change_;
  Descriptor changes_;
  Descriptor stop_;
  std::mutex mutex_;  // Guards the next two.
  std::vector<std::string> files_;
  std::map<int, std::set<std::string>> names_;  // Within each watched folder.
  std::thread thread_;
};

}  // namespace askew::browser
