#include "browser/shot/output_names.h"

#include <algorithm>
#include <filesystem>
#include <set>

#include "base/error.h"
#include "base/text.h"
#include "dom/url_resolution.h"

namespace askew::browser {
namespace {

namespace fs = std::filesystem;

enum class Naming { Stem, FoldersAndStem, FoldersAndExtension };

std::size_t common_folder_length(const std::vector<std::string>& paths) {
  std::string_view common = paths.front();
  for (const std::string& path : paths) {
    while (!common.ends_with('/') || !path.starts_with(common)) common.remove_suffix(1);
  }
  return common.size();
}

std::vector<std::string> names_of(const std::vector<std::string>& paths, Naming naming) {
  const std::size_t common = common_folder_length(paths);
  std::vector<std::string> names;
  for (const std::string& path : paths) {
    fs::path name = path.substr(common);
    if (naming == Naming::Stem) name = name.filename();
    if (naming != Naming::FoldersAndExtension) name.replace_extension();
    names.push_back(name.string() + ".png");
  }
  return names;
}

std::size_t distinct(const std::vector<std::string>& names) {
  return std::set<std::string_view>(names.begin(), names.end()).size();
}

}  // namespace

std::vector<std::string> output_paths(const std::vector<std::string>& pages,
                                      const std::string& output) {
  std::error_code ignored;
  if (!output.ends_with('/') && !fs::is_directory(output, ignored)) {
    require_png_name(output);
    if (pages.size() == 1) return {output};
    if (output == "-" || ascii_lower(output).ends_with(".png")) {
      throw Error(output + ": several pages need a folder as their output");
    }
  }

  std::vector<std::string> paths;
  for (const std::string& page : pages) {
    paths.push_back(dom::absolute_path(page == "-" ? "stdin" : page));
  }
  std::vector<std::string> names;
  for (const Naming naming : {Naming::Stem, Naming::FoldersAndStem, Naming::FoldersAndExtension}) {
    names = names_of(paths, naming);
    if (distinct(names) == distinct(paths)) break;
  }
  for (std::string& name : names) name = fs::path(output) / name;
  return names;
}

void require_png_name(const std::string& output) {
  constexpr std::string_view kOtherFormats[] = {
      ".gif", ".jpg", ".jpeg", ".jxl", ".webp", ".avif", ".heic", ".bmp", ".ico", ".tif", ".tiff",
      ".ppm", ".svg", ".pdf",  ".mp4", ".m4v",  ".webm", ".mov",  ".mkv", ".avi", ".htm", ".html"};
  const std::string extension = ascii_lower(fs::path(output).extension().string());
  if (std::ranges::count(kOtherFormats, extension) == 0) return;
  throw Error(output + ": askew writes only PNG files, not " + extension +
              ": end the name in .png");
}

void make_folders_for(const std::string& path) {
  const fs::path folder = fs::path(path).parent_path();
  std::error_code error;
  if (!folder.empty()) fs::create_directories(folder, error);
  if (error) throw Error(folder.string() + ": cannot make the folder: " + error.message());
}

}  // namespace askew::browser
