#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "geometry/rect.h"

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
};

// The state into which one page is brought.
struct PageState {
  Size viewport{800, 600};
  double scale = 1;
  bool transparent = false;
  std::vector<std::string> clicks;  // Selectors, clicked in order before the hover.
  std::optional<std::string> hover;
  std::optional<double> seconds;  // Nothing for the settled page.
};

// Opens pages one after another, sharing their fonts. Anything here may throw an Error.
class PageOpener {
 public:
  explicit PageOpener(const PageEnvironment& environment);

  // A `path` of "-" is standard input, with URLs relative to the current folder.
  std::unique_ptr<Page> open(const std::string& path, const PageState& state) const;
  PageOptions options_for(const PageState& state) const;

 private:
  PageEnvironment environment_;
  std::string extra_css_;
  std::shared_ptr<layout::FontLibrary> fonts_;
};

}  // namespace askew::browser
