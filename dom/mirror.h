#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace askew::dom {

// Local copies of remote files. https://host/path?query is FOLDER/host/path?query, as `wget -x`
// leaves it. A file of an npm package on jsDelivr or unpkg may also be in FOLDER/node_modules.
class Mirror {
 public:
  // They are searched in order. Throws an Error if one is not a folder.
  explicit Mirror(const std::vector<std::string>& folders);

  // The absolute path of the copy of `url`, if there is one. It is never outside the folders, even
  // by way of a symbolic link.
  std::optional<std::string> find(std::string_view url);
  // The URL for which find() gave `path`. References in that file resolve against it.
  const std::string* url_of(std::string_view path) const;

 private:
  struct Folder {
    std::string path;
    std::string real_path;  // Ends in a slash.

    bool holds(const std::string& file) const;
    std::optional<std::string> find_package_file(std::string_view package_path) const;
  };

  std::vector<Folder> folders_;
  std::unordered_map<std::string, std::string> urls_;  // By path.
};

}  // namespace askew::dom
