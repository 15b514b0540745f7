#pragma once

#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "browser/ui/theme.h"
#include "css/style.h"
#include "dom/resources.h"
#include "layout/text/font.h"
#include "paint/canvas.h"
#include "paint/compose/cache.h"

// Drawing for the viewer's own shapes and words.
namespace askew::browser {

struct TextLook {
  enum class Face : std::uint8_t { Plain, Bold, Code };

  css::Color color = theme::kText;
  Face face = Face::Plain;
  double size = 13;
};

struct Pen {
  css::Color color;
  double width = 1;
  bool is_dashed = false;
};

// Shapes the viewer's words with the fonts that pages use.
class Lettering {
 public:
  explicit Lettering(std::shared_ptr<layout::FontLibrary> library);  // Null for the machine's.

  std::vector<layout::GlyphRun> shape(std::string_view text, const TextLook& look);
  double width(std::string_view text, const TextLook& look);
  // Breaks at line feeds and spaces, and inside a word that is too long by itself.
  std::vector<std::string_view> wrap(std::string_view text, const TextLook& look, double width);
  // `text`, ending in an ellipsis if it has to.
  std::string fit(std::string_view text, const TextLook& look, double width);
  // Fonts remember every word, and the viewer's numbers never stop changing. Call between frames.
  void forget_old_words();
  paint::BitmapCache& glyph_cache() { return glyph_cache_; }

 private:
  const css::Style& style_for(const TextLook& look);
  std::size_t fitting_bytes(std::string_view text, const TextLook& look, double width);

  std::shared_ptr<layout::FontLibrary> library_;
  Warnings warnings_;
  dom::Resources resources_;
  std::unique_ptr<layout::Fonts> fonts_;
  std::size_t bytes_shaped_ = 0;
  paint::BitmapCache glyph_cache_{std::size_t{1} << 20};
  std::map<std::pair<TextLook::Face, double>, css::Style> styles_;
};

class Sketch {
 public:
  // Draws within `area`. It and all other coordinates are multiplied by `scale`, and `corner`
  // is the point that is at the bitmap's top left.
  Sketch(dom::Bitmap& bitmap, double scale, const Rect& area, Lettering& lettering,
         Point corner = {});

  const Rect& area() const { return area_; }
  Lettering& lettering() const { return lettering_; }

  void fill(const Path& path, const css::Color& color);
  void fill(const Rect& rect, const css::Color& color, double radius = 0);
  void stroke(const Path& path, const Pen& pen);
  // `start` is the left end of the line, halfway up. Gives the text's width.
  double write(std::string_view text, Point start, const TextLook& look);

 private:
  paint::Cairo cairo_;
  Rect area_;
  Lettering& lettering_;
};

Path open_path(const std::vector<Point>& points);
Path closed_path(const std::vector<Point>& points);
Path circle_path(Point center, double radius);
Path rounded_path(const Rect& rect, double radius);

}  // namespace askew::browser
