#pragma once

#include <optional>
#include <string>
#include <vector>

namespace askew::dom {

// Folders that stand in for the servers that a page would have come from.
struct UrlMapping {
  // With no root, a URL that starts with '/' is looked for here first. Unlike a root, it does not
  // keep the page from reading other files.
  std::optional<std::string> site_folder;
  std::vector<std::string> mirrors;  // Copies of remote files: see dom/mirror.h.
};

}  // namespace askew::dom
