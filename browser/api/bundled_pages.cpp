#include "browser/api/bundled_pages.h"

#include <filesystem>

#include "base/error.h"

namespace askew::browser {

std::string bundled_page(std::string_view name) {
  namespace fs = std::filesystem;
  std::error_code error;
  const fs::path program_folder = fs::read_symlink("/proc/self/exe", error).parent_path();
  const fs::path installed = (program_folder / ASKEW_PAGES_FROM_PROGRAM / name).lexically_normal();
  // The build puts a link to the source's pages beside the program.
  for (const fs::path& candidate : {program_folder / "pages" / name, installed}) {
    const fs::path page = fs::canonical(candidate, error);
    if (!error) return page.string();
  }
  throw Error(installed.string() + ": missing from this installation of askew");
}

}  // namespace askew::browser
