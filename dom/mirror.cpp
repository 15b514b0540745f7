#include "dom/mirror.h"

#include <sys/stat.h>

#include <algorithm>

#include "base/error.h"
#include "base/files.h"
#include "base/text.h"
#include "dom/url_resolution.h"

namespace askew::dom {
namespace {

// wget cuts a name to what the file system allows, less 19 bytes for suffixes of its own.
constexpr std::size_t kLongestWgetName = 255 - 19;

// wget decodes each part of a URL, and then escapes only slashes and control characters.
std::string wget_name(std::string_view encoded) {
  std::string name;
  for (const char c : percent_decode(encoded)) {
    const bool is_escaped = c == '/' || c == '\x7F' || static_cast<unsigned char>(c) < ' ';
    name += is_escaped ? percent_encode({&c, 1}) : std::string(1, c);
  }
  return name == ".." ? "%2E%2E" : name.substr(0, kLongestWgetName);
}

// `path` starts with a slash.
std::string wget_path(std::string_view path, std::string_view query) {
  std::string names;
  std::string_view rest = path.substr(1);
  for (std::size_t slash = rest.find('/'); slash != rest.npos; slash = rest.find('/')) {
    names += "/" + wget_name(rest.substr(0, slash));
    rest.remove_prefix(slash + 1);
  }
  return names + "/" + wget_name(std::string(rest.empty() ? "index.html" : rest).append(query));
}

// Such as "bootstrap@5.3/dist/a.css", if the URL is that of a file in an npm package.
std::optional<std::string_view> package_path_of(const WebUrl& url) {
  const std::string_view path = url.path;
  if (url.host == "unpkg.com") return path.substr(1);
  constexpr std::string_view kNpm = "/npm/";
  if (url.host.ends_with(".jsdelivr.net") && path.starts_with(kNpm)) {
    return path.substr(kNpm.size());
  }
  return std::nullopt;
}

// Empty if the manifest gives none.
std::string_view version_in(std::string_view manifest) {
  const std::vector<std::string_view> parts = split(manifest, '"');
  for (std::size_t i = 0; i + 2 < parts.size(); ++i) {
    if (parts[i] == "version" && parts[i + 1] == ":") return parts[i + 2];
  }
  return {};
}

// "5" and "5.3" both ask for 5.3.2. A range or a tag, such as "^5" or "latest", takes any version.
bool satisfies(std::string_view installed, std::string_view wanted) {
  wanted = wanted.substr(0, wanted.find(".x"));
  if (wanted.empty() || !is_ascii_digit(wanted.front())) return true;
  return installed == wanted || installed.starts_with(std::string(wanted) + ".");
}

}  // namespace

bool Mirror::Folder::holds(const std::string& file) const {
  const std::optional<std::string> real = dom::real_path(file);
  struct stat status {};
  return real && real->starts_with(real_path) && stat(real->c_str(), &status) == 0 &&
         S_ISREG(status.st_mode);
}

std::optional<std::string> Mirror::Folder::find_package_file(std::string_view package_path) const {
  const std::size_t scope_end = package_path.starts_with('@') ? package_path.find('/') : 0;
  if (scope_end == package_path.npos) return std::nullopt;
  const std::size_t end = package_path.find('/', scope_end + 1);
  if (end == package_path.npos) return std::nullopt;
  const std::size_t at_sign = std::min(package_path.find('@', 1), end);
  const std::string_view version = package_path.substr(0, end).substr(std::min(at_sign + 1, end));

  const std::string modules = path.ends_with("/node_modules") ? path : path + "/node_modules";
  const std::string package = modules + wget_path("/" + std::string(package_path, 0, at_sign), "");
  const std::string manifest = package + "/package.json";
  if (holds(manifest) && !satisfies(version_in(read_file(manifest)), version)) return std::nullopt;

  std::string file = package + wget_path(package_path.substr(end), "");
  // jsDelivr minifies a file itself when the package has no minified one.
  constexpr std::string_view kMinified = ".min.css";
  if (!holds(file) && file.ends_with(kMinified)) {
    file.replace(file.size() - kMinified.size(), kMinified.size(), ".css");
  }
  return holds(file) ? std::optional(file) : std::nullopt;
}

Mirror::Mirror(const std::vector<std::string>& folders) {
  for (const std::string& folder : folders) {
    const std::optional<std::string> real = real_path(folder + "/.");
    if (!real) throw Error(folder + ": the mirror is not a folder");
    std::string path = absolute_path(folder + "/");
    path.pop_back();
    folders_.push_back({path, real->ends_with('/') ? *real : *real + "/"});
  }
}

std::optional<std::string> Mirror::find(std::string_view url) {
  const std::optional<WebUrl> parts = folders_.empty() ? std::nullopt : parse_web_url(url);
  if (!parts) return std::nullopt;
  const std::string saved_as = "/" + wget_name(parts->host) + wget_path(parts->path, parts->query);
  const std::optional<std::string_view> package_path = package_path_of(*parts);
  for (const Folder& folder : folders_) {
    std::optional<std::string> file = folder.path + saved_as;
    if (!folder.holds(*file)) {
      file = package_path ? folder.find_package_file(*package_path) : std::nullopt;
    }
    if (!file) continue;
    urls_.try_emplace(*file, parts->to_string());
    return file;
  }
  return std::nullopt;
}

const std::string* Mirror::url_of(std::string_view path) const {
  if (urls_.empty()) return nullptr;
  const auto found = urls_.find(std::string(path));
  return found == urls_.end() ? nullptr : &found->second;
}

}  // namespace askew::dom
