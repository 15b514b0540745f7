#include "browser/viewer/generated_pages.h"

#include <algorithm>
#include <filesystem>

#include "base/error.h"
#include "base/files.h"
#include "base/text.h"
#include "base/word_list.h"
#include "browser/regression/reports/markup.h"
#include "dom/url_resolution.h"

namespace askew::browser {
namespace {

namespace fs = std::filesystem;

constexpr WordList kImageExtensions{".png .jpg .jpeg .gif .webp .avif"};
constexpr WordList kTextExtensions{
    ".txt .md .rst .css .scss .js .mjs .ts .json .toml .yaml .yml .ini .csv .tsv .log .diff .patch "
    ".py .sh .c .h .cpp .rs"};

std::string page_start(const fs::path& path, std::string_view style) {
  return "<!doctype html><meta charset=utf-8><meta name=color-scheme content='light dark'><title>" +
         escape_markup(path.string()) + "</title><style>" + std::string(style) + "</style>";
}

std::string url_of(std::string_view name) { return "./" + dom::percent_encode(name); }

std::string folder_page(const fs::path& folder) {
  struct Entry {
    bool is_file = false;
    std::string name;
  };
  std::vector<Entry> entries;
  std::error_code error;
  for (fs::directory_iterator at(folder, error); !error && at != fs::end(at); at.increment(error)) {
    std::error_code ignored;
    const std::string name = at->path().filename().string();
    if (!name.starts_with('.')) entries.push_back({!at->is_directory(ignored), name});
  }
  if (error) throw Error(folder.string() + ": cannot list: " + error.message());
  std::ranges::sort(entries, {}, [](const Entry& e) { return std::tie(e.is_file, e.name); });

  std::string page = page_start(folder,
                                "body { margin: 2em; font: 15px/1.7 sans-serif } "
                                "h1 { font-size: 1.3em } ul { padding: 0; list-style: none }");
  page += "<h1>" + escape_markup(folder.string()) + "</h1><ul><li><a href=../>../</a>";
  for (const Entry& entry : entries) {
    const char* slash = entry.is_file ? "" : "/";
    page += "<li><a href=\"" + url_of(entry.name) + slash + "\">" + escape_markup(entry.name) +
            slash + "</a>";
  }
  return page;
}

// The parser takes all that follows <plaintext> as text.
std::string text_page(const fs::path& file) {
  return page_start(file, "plaintext { white-space: pre-wrap; overflow-wrap: anywhere }") +
         "<plaintext>" + read_file(file);
}

std::string image_page(const fs::path& file) {
  return page_start(file,
                    "body { margin: 0; height: 100vh; display: grid; place-items: center; "
                    "background: #0e0e0e } "
                    "img { max-width: 100vw; max-height: 100vh; background: #e6e6e6 }") +
         "<img src=\"" + url_of(file.filename().string()) + "\">";
}

}  // namespace

std::unique_ptr<Page> open_for_reading(const std::string& path, const PageOptions& options) {
  std::error_code ignored;
  if (fs::is_directory(path, ignored)) {
    const std::string index = (fs::path(path) / "index.html").string();
    if (fs::exists(index, ignored)) return Page::open(index, options);
    return Page::from_bytes(folder_page(path), index, options);
  }
  const std::string extension = ascii_lower(fs::path(path).extension().string());
  if (kTextExtensions.contains(extension)) return Page::from_bytes(text_page(path), path, options);
  if (kImageExtensions.contains(extension) && fs::exists(path, ignored)) {
    return Page::from_bytes(image_page(path), path, options);
  }
  return Page::open(path, options);
}

}  // namespace askew::browser
