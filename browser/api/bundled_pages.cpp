#include "browser/api/bundled_pages.h"

#include "base/error.h"
#include "base/installation.h"

namespace askew::browser {

std::string bundled_page(std::string_view name) {
  const std::string path = "pages/" + std::string(name);
  const std::optional<std::string> page = find_installed(path);
  if (!page) throw Error("share/askew/" + path + ": missing from this installation of askew");
  return *page;
}

}  // namespace askew::browser
