#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/warnings.h"
#include "dom/image.h"
#include "dom/url.h"
#include "dom/url_mapping.h"

namespace askew {
class ContentCache;
}

namespace askew::dom {

// The only way by which a page reaches other files. What cannot be read gives a warning at `from`
// and no result; what is past a limit throws an Error. Not for use by several threads.
class Resources {
 public:
  // With a `root`, URLs that start with '/' lead there, and nothing outside it is read.
  Resources(std::optional<std::string> root, Warnings& warnings, const UrlMapping& mapping = {},
            std::shared_ptr<ContentCache> cache = nullptr);
  ~Resources();

  // `base` is the absolute path of the file that holds the reference. A remote URL that has a
  // copy in a mirror comes back as that file.
  Url resolve(std::string_view reference, std::string_view base) const;

  std::optional<std::string> bytes(const Url& url, const SourceLocation& from);
  // As UTF-8, going by a BOM, then @charset, then `fallback_encoding`.
  std::optional<std::string> style_sheet(const Url& url, std::string_view fallback_encoding,
                                         const SourceLocation& from);
  // Each is read once.
  std::shared_ptr<const Image> image(const Url& url, const SourceLocation& from);
  std::shared_ptr<const Image> frame(const Url& url, const SourceLocation& from);
  std::shared_ptr<const Image> inline_frame(std::string_view html, const Document& parent);
  // `image` without the turn that its metadata asks for. It may be null.
  std::shared_ptr<const Image> as_stored(const std::shared_ptr<const Image>& image);

  // Damage in the middle of an image shows only when it is drawn, so call this after drawing.
  void warn_of_damaged_images();

  ContentCache& cache() const;
  // Every file asked for, found or not: the ones to watch for changes.
  const std::vector<std::string>& files() const;
  Warnings& warnings() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace askew::dom
