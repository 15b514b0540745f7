#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "css/font_face.h"
#include "css/values/value_context.h"
#include "dom/image.h"
#include "geometry/path.h"

namespace askew::css {
struct TextRule;
}

namespace askew::layout {

// In pixels. Ascent, descent and line gap are whole numbers.
struct FontMetrics {
  double ascent = 0;
  double descent = 0;
  double line_gap = 0;
  double x_height = 0;
  double cap_height = 0;
  double average_width = 0;
  double max_width = 0;
  double underline_offset = 0;  // Below the baseline.
  double underline_thickness = 0;
  double em_ascent = 0;  // How much of the em square is above the baseline.
};

struct ColorGlyph {
  dom::Bitmap bitmap;
  Rect rect;  // Where it goes, from the glyph's origin.
};

// A face at one size. Several threads may call it at once.
class Font {
 public:
  virtual ~Font() = default;
  virtual std::uint64_t id() const = 0;  // Never reused within a process: a key for caches.
  virtual double size() const = 0;
  virtual const FontMetrics& metrics() const = 0;
  // Unhinted, in pixels from the glyph's origin with y down, with any synthetic bold or slant.
  virtual const Path& outline(std::uint32_t glyph) const = 0;
  virtual const ColorGlyph* color_glyph(std::uint32_t glyph) const = 0;  // Null for most.
};

struct Glyph {
  std::uint32_t id = 0;
  Point offset;  // From the start of the run's baseline.
};

// Characters that are drawn as one, such as a letter with its marks, a ligature or a space.
struct Cluster {
  std::uint32_t begin = 0;  // Bytes of the text that was shaped; in a fragment, of its text node.
  std::uint32_t end = 0;
  float left = 0;  // From the start of the run. It reaches to the next cluster.
};

// Shaped glyphs of one font, from left to right.
struct GlyphRun {
  const Font* font = nullptr;
  std::vector<Glyph> glyphs;  // Those with ink.
  std::vector<Cluster> clusters;
  double advance = 0;
  Rect ink;  // Covers every outline, from the start of the baseline.
};

// Whether the fonts in the user's home folder count among the machine's.
enum class UserFonts { Ignored, Used };

// The machine's fonts, or those of given folders. Pages in one process share it, one at a time.
class FontLibrary {
 public:
  // With folders, only the fonts in them are used. No user's Fontconfig settings are ever read.
  explicit FontLibrary(std::vector<std::string> folders = {},
                       UserFonts user_fonts = UserFonts::Ignored);
  ~FontLibrary();

  struct State;
  State& state() const { return *state_; }

 private:
  std::unique_ptr<State> state_;
};

class Hyphenator;
class LineBreakFinder;
class Typesetter;

// The fonts of one page: the library's, and the page's own @font-face rules.
class Fonts final : public css::FontMeasurer {
 public:
  // `file` is the page, for warnings.
  Fonts(FontLibrary& library, dom::Resources& resources, const std::string& file);
  ~Fonts() override;

  void add_faces(const std::vector<css::FontFace>& faces) override;
  void add_rules(const std::vector<css::TextRule>& rules);  // For alternates and palettes.
  bool has_web_faces() const;
  // Unpacking WOFF2 is slow, so this does it for several styles' first faces at once.
  void unpack_faces_for(std::span<const css::Style* const> styles, int threads);
  Typesetter& typesetter(const css::Style& style);
  LineBreakFinder& line_break_finder();
  Hyphenator& hyphenator();
  const Font& primary_font(const css::Style& style);
  css::FontUnits font_units(const css::Style& style) override;

  // One line of text in `style`, with bidi ordering, font fallback and spacing. The runs follow
  // each other from left to right.
  std::vector<GlyphRun> shape_line(std::string_view text, const css::Style& style);

  // A sorted line for each face that was used: its name and a checksum of its file.
  std::vector<std::string> used_faces() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace askew::layout
