#include "base/files.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <memory>

#include "base/error.h"

namespace askew {
namespace {

class Descriptor {
 public:
  explicit Descriptor(int number) : number_(number) {}
  ~Descriptor() {
    if (number_ >= 0) close(number_);
  }
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;

  explicit operator bool() const { return number_ >= 0; }
  int number() const { return number_; }

 private:
  int number_;
};

[[noreturn]] void fail(const std::string& path, std::string_view action, int error = errno) {
  throw Error(path + ": cannot " + std::string(action) + ": " + std::strerror(error));
}

bool write_all(const Descriptor& file, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = write(file.number(), bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) return false;
    if (written > 0) bytes.remove_prefix(written);
  }
  return true;
}

// Replacing a symbolic link would cut it off from the file that it names.
std::string link_target(const std::string& path) {
  const std::unique_ptr<char, decltype(&std::free)> real(realpath(path.c_str(), nullptr),
                                                         std::free);
  return real ? real.get() : path;
}

std::string folder_of(const std::string& path) {
  const std::size_t slash = path.rfind('/');
  return slash == std::string::npos ? "./" : path.substr(0, slash + 1);
}

// Writes a file that gets its name only once it is whole, so that a kill leaves nothing behind.
// False if the file system cannot do that.
bool write_unnamed_then_link(const std::string& name, std::string_view bytes) {
  const Descriptor file(open(folder_of(name).c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666));
  if (!file || !write_all(file, bytes)) return false;
  const std::string handle = "/proc/self/fd/" + std::to_string(file.number());
  return linkat(AT_FDCWD, handle.c_str(), AT_FDCWD, name.c_str(), AT_SYMLINK_FOLLOW) == 0;
}

bool write_named(const std::string& name, std::string_view bytes) {
  const Descriptor file(
      open(name.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_NOFOLLOW | O_CLOEXEC, 0666));
  return file && write_all(file, bytes);
}

}  // namespace

std::string read_file(const std::string& path, const Limit& size_limit) {
  // The type is checked before opening, because merely opening a device or a pipe has effects.
  struct stat status {};
  if (stat(path.c_str(), &status) != 0) fail(path, "read");
  if (S_ISDIR(status.st_mode)) fail(path, "read", EISDIR);
  if (!S_ISREG(status.st_mode)) throw Error(path + ": cannot read: not a regular file");
  size_limit.enforce(status.st_size, path);

  const Descriptor file(open(path.c_str(), O_RDONLY | O_NONBLOCK | O_CLOEXEC));
  if (!file) fail(path, "read");
  std::string bytes(status.st_size, '\0');
  std::size_t filled = 0;
  while (filled < bytes.size()) {
    const ssize_t count = read(file.number(), bytes.data() + filled, bytes.size() - filled);
    if (count == 0) break;
    if (count < 0 && errno != EINTR) fail(path, "read");
    if (count > 0) filled += count;
  }
  bytes.resize(filled);
  return bytes;
}

void write_file(const std::string& path, std::string_view bytes) {
  struct stat status {};
  const bool exists = stat(path.c_str(), &status) == 0;
  if (exists && !S_ISREG(status.st_mode)) {
    // A device or a pipe is written to, never replaced.
    const Descriptor stream(open(path.c_str(), O_WRONLY | O_CLOEXEC));
    if (!stream || !write_all(stream, bytes)) fail(path, "write");
    return;
  }
  if (exists && access(path.c_str(), W_OK) != 0) fail(path, "write");

  const std::string target = link_target(path);
  const std::string draft = folder_of(target) + ".askew-" + std::to_string(gettid()) + ".tmp";
  const bool written = write_unnamed_then_link(draft, bytes) || write_named(draft, bytes);
  if (written && exists) chmod(draft.c_str(), status.st_mode & 0777);
  if (!written || std::rename(draft.c_str(), target.c_str()) != 0) {
    const int error = errno;
    unlink(draft.c_str());
    fail(path, "write", error);
  }
}

}  // namespace askew
