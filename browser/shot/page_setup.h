#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "browser/shot/page_state.h"
#include "dom/url_mapping.h"

namespace askew {
class ContentCache;
}

namespace askew::layout {
class FontLibrary;
}

namespace askew::browser {

class Page;
struct PageOptions;

// What all the pages of a run are opened with.
struct PageEnvironment {
  std::optional<std::string> root;
  std::vector<std::string> style_files;   // Added after each page's own.
  std::vector<std::string> font_folders;  // With any, no other installed font is used.
  bool uses_user_fonts = false;           // Those in the home folder, which other machines lack.
  int threads = 0;                        // 0 for one per core.
  dom::UrlMapping urls;
};

// Opens pages one after another, sharing their fonts. Anything here may throw an Error.
class PageOpener {
 public:
  explicit PageOpener(const PageEnvironment& environment);

  // A `path` of "-" is standard input, with URLs relative to the current folder.
  std::unique_ptr<Page> open(const std::string& path, const PageState& state) const;
  const PageEnvironment& environment() const { return environment_; }
  PageOptions options_for(const PageState& state) const;

 private:
  PageEnvironment environment_;
  std::shared_ptr<ContentCache> cache_;
  std::string extra_css_;
  std::shared_ptr<layout::FontLibrary> fonts_;
};

}  // namespace askew::browser
