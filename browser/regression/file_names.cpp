#include "browser/regression/file_names.h"

#include <fnmatch.h>

#include <algorithm>
#include <filesystem>

#include "base/error.h"
#include "base/text.h"
#include "dom/url_resolution.h"

namespace askew::browser {
namespace {

namespace fs = std::filesystem;

bool has_extension(const fs::path& path, std::initializer_list<std::string_view> extensions) {
  return std::ranges::count(extensions, ascii_lower(path.extension().string())) > 0;
}

}  // namespace

std::string name_from(const std::string& folder, const std::string& path) {
  return fs::path(dom::absolute_path(path)).lexically_relative(dom::absolute_path(folder + "/"));
}

bool matches_pattern(const std::string& path, std::string_view pattern) {
  if (pattern.starts_with("./")) pattern.remove_prefix(2);
  if (pattern.ends_with('/')) pattern.remove_suffix(1);
  if (path == pattern) return true;  // Even if it holds a bracket.
  if (fnmatch(std::string(pattern).c_str(), path.c_str(), FNM_LEADING_DIR) == 0) return true;
  // "**/" may also stand for no folder at all.
  const std::size_t stars = pattern.find("**/");
  return stars != std::string_view::npos &&
         matches_pattern(path, std::string(pattern).erase(stars, 3));
}

bool matches_any(const std::string& path, const std::vector<std::string>& patterns) {
  return std::ranges::any_of(patterns,
                             [&](auto& pattern) { return matches_pattern(path, pattern); });
}

std::vector<std::string> files_under(const std::string& folder,
                                     std::initializer_list<std::string_view> extensions,
                                     const std::vector<std::string>& excludes) {
  std::vector<std::string> files;
  std::error_code error;
  fs::path current = folder;
  for (fs::recursive_directory_iterator entry(folder, error), end; entry != end;
       entry.increment(error)) {
    current = entry->path();
    const std::string name = current.filename();
    std::string path = current.lexically_relative(folder);
    std::error_code ignored;  // A broken link is listed, and fails as a case.
    if (name.starts_with('.') || name == kBaselineFolder || name == "node_modules" ||
        matches_any(path, excludes)) {
      entry.disable_recursion_pending();
    } else if (has_extension(current, extensions) && !entry->is_directory(ignored)) {
      files.push_back(std::move(path));
    }
  }
  if (error) throw Error(current.string() + ": cannot list the folder: " + error.message());
  std::ranges::sort(files);
  return files;
}

}  // namespace askew::browser
