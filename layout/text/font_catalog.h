#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "layout/text/font.h"

struct _FcPattern;

namespace askew::layout {

// What tells the faces of one family apart, on CSS's scales.
struct FaceTraits {
  css::FaceRange weight{400, 400};
  css::FaceRange width{100, 100};
  css::FaceRange slope;
};

// The fonts that are installed, as Fontconfig describes them. No font file is opened here unless
// Fontconfig has no cache for its folder, and no configuration file is ever read.
class FontCatalog {
 public:
  struct Entry {
    std::string_view path;
    int index = 0;  // Within a collection.
    FaceTraits traits;
    bool has_color = false;
    const _FcPattern* pattern = nullptr;

    std::string_view family() const;
    bool covers(char32_t code_point) const;
  };

  // With no folders, the system's. Throws an Error for a folder that cannot be read.
  FontCatalog(const std::vector<std::string>& folders, UserFonts user_fonts);
  ~FontCatalog();

  // By full name, so that the order of files on disk decides nothing.
  const std::vector<Entry>& entries() const { return entries_; }
  std::vector<const Entry*> family(std::string_view name) const;
  const Entry* named(std::string_view full_or_postscript_name) const;

 private:
  struct Storage;
  std::unique_ptr<Storage> storage_;
  std::vector<Entry> entries_;
};

}  // namespace askew::layout
