#include "browser/shot/page_setup.h"

#include <sys/stat.h>

#include <array>
#include <cstdio>

#include "base/content_cache.h"
#include "base/error.h"
#include "base/files.h"
#include "base/limits.h"
#include "base/text.h"
#include "browser/page/page.h"
#include "dom/encoding/encoding.h"
#include "layout/text/font.h"

namespace askew::browser {
namespace {

std::string read_standard_input() {
  std::string bytes;
  std::array<char, 1 << 16> buffer{};
  while (const std::size_t count = std::fread(buffer.data(), 1, buffer.size(), stdin)) {
    bytes.append(buffer.data(), count);
    limits::kFileBytes.enforce(bytes.size(), "standard input");
  }
  if (std::ferror(stdin)) throw Error("standard input: cannot read");
  return bytes;
}

// A file's name tells its syntax. For a stream, its first characters must.
std::string name_for_stream(std::string_view bytes) {
  const std::string text = dom::decode_text(bytes.substr(0, 1024), "").text;
  const std::string_view start = trim(text);
  const bool is_svg = start.starts_with("<svg") && trim(bytes).ends_with("</svg>") &&
                      start.find("xmlns=") < start.find('>');
  return is_svg || text.starts_with("<?xml") ? "stdin.xml" : "stdin.html";
}

void require_folder(const std::string& path) {
  struct stat status {};
  if (stat(path.c_str(), &status) != 0 || !S_ISDIR(status.st_mode)) {
    throw Error(path + ": no such folder");
  }
}

std::string read_style_files(const std::vector<std::string>& files) {
  std::string css;
  for (const std::string& file : files) {
    const std::string bytes = read_file(file);
    css += dom::decode_text(bytes, dom::css_encoding(bytes)).text + "\n";
  }
  return css;
}

}  // namespace

PageOpener::PageOpener(const PageEnvironment& environment)
    : environment_(environment), cache_(std::make_shared<ContentCache>()) {
  if (environment.root) require_folder(*environment.root);
  for (const std::string& folder : environment.font_folders) require_folder(folder);
  for (const std::string& folder : environment.urls.mirrors) require_folder(folder);
  fonts_ = std::make_shared<layout::FontLibrary>(
      environment.font_folders,
      environment.uses_user_fonts ? layout::UserFonts::Used : layout::UserFonts::Ignored);
  extra_css_ = read_style_files(environment.style_files);
}

PageOptions PageOpener::options_for(const PageState& state) const {
  PageOptions options{.viewport = state.viewport,
                      .device_scale = state.scale,
                      .root = environment_.root,
                      .extra_css = extra_css_ + read_style_files(state.style_files),
                      .transparent = state.transparent,
                      .threads = environment_.threads,
                      .fonts = fonts_};
  options.media = state.media;
  options.urls = environment_.urls;
  options.cache = cache_;
  return options;
}

std::unique_ptr<Page> PageOpener::open(const std::string& path, const PageState& state) const {
  std::unique_ptr<Page> page;
  if (path == "-") {
    const std::string bytes = read_standard_input();
    page = Page::from_bytes(bytes, name_for_stream(bytes), options_for(state));
  } else {
    page = Page::open(path, options_for(state));
  }
  bring_into_state(*page, state);
  return page;
}

}  // namespace askew::browser
