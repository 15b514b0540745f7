#pragma once

#include <deque>
#include <map>
#include <optional>
#include <set>

#include "base/content_cache.h"
#include "css/values/layout_values.h"
#include "layout/text/face.h"
#include "layout/text/font_catalog.h"

// From the font properties of a style to faces.
// https://drafts.csswg.org/css-fonts-4/#font-matching-algorithm
namespace askew::layout {

struct FontLibrary::State {
  std::vector<std::string> folders;
  UserFonts user_fonts = UserFonts::Ignored;
  std::optional<FontCatalog> catalog;  // The system's is read when a page first needs a font.
  std::map<const FontCatalog::Entry*, std::unique_ptr<Face>> faces;
};

inline constexpr double kBoldWeight = 600;  // The least that counts as bold.

struct FaceRequest {
  double weight = 400;
  double stretch = 100;
  double slope = 0;

  bool operator==(const FaceRequest&) const = default;
};

struct WebFace;

// A face that may be used, though it is not opened until it is: an installed one or a page's own.
struct FaceMatch {
  const FontCatalog::Entry* installed = nullptr;
  WebFace* web = nullptr;
  Synthesis synthesis;
  std::string_view family;  // As the style names it. Empty for a fallback.

  bool operator==(const FaceMatch&) const = default;
};

// An @font-face rule, and what has been loaded for it.
struct WebFace {
  css::FontFace rule;
  bool is_read = false;
  std::shared_ptr<Face> file;  // From the first source that is a font file.
  const FontCatalog::Entry* local = nullptr;
};

class FontMatcher {
 public:
  FontMatcher(FontLibrary& library, dom::Resources& resources, std::string file);

  void add_face(const css::FontFace& rule);
  void add_rules(const std::vector<css::TextRule>& rules);

  // Each gives null if no rule has this name for this family.
  const std::vector<int>* feature_values(std::string_view family,
                                         const css::FontAlternate& alternate) const;
  const css::FontPaletteValues* palette(std::string_view family, std::string_view name) const;

  // The best faces of each family that exists, in order, and then the default font.
  std::vector<FaceMatch> match(const std::vector<css::FontFamily>& families,
                               const FaceRequest& request);
  // Any installed face that has `code_point`, for when none of those has.
  std::optional<FaceMatch> fallback(char32_t code_point, bool prefers_color,
                                    const FaceRequest& request);
  // Warns that no font has `code_point`, unless one of the same Unicode block has been reported.
  void report_missing(char32_t code_point);

  bool has_web_faces() const { return !web_faces_.empty(); }
  // The one that a space is tried in first, if that is one of the page's own.
  WebFace* first_web_face(const std::vector<css::FontFamily>& families, const FaceRequest& request);
  // Reads those whose first source is a font file, side by side.
  void read_together(std::span<WebFace* const> faces, int threads);

  // Null if the face cannot be loaded, or its unicode-range leaves `code_point` out.
  Face* face_for(const FaceMatch& match, char32_t code_point);
  // `face` with `settings`, which lasts as long as the matcher.
  Face& face_with(Face& face, const FaceSettings& settings);

 private:
  const FontCatalog& catalog();
  std::optional<FaceMatch> match_installed(std::string_view family, const FaceRequest& request);
  std::vector<FaceMatch> match_web(std::string_view family, const FaceRequest& request);
  FaceMatch default_face(const FaceRequest& request);
  Face* open(const FontCatalog::Entry& entry);
  void read(WebFace& web);
  void keep(WebFace& web, const ContentCache::Key& key, std::shared_ptr<Face> face);

  FontLibrary::State& library_;
  dom::Resources& resources_;
  std::string file_;
  std::deque<WebFace> web_faces_;
  std::deque<css::FontFeatureValues> feature_values_;  // The strongest first, as are the palettes.
  std::deque<css::FontPaletteValues> palettes_;
  std::map<std::uint64_t, std::unique_ptr<Face>> faces_with_settings_;
  std::set<std::string> reported_blocks_;
};

}  // namespace askew::layout
