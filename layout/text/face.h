#pragma once

#include <map>
#include <memory>
#include <string>
#include <tuple>

#include "layout/text/font.h"

struct hb_font_t;

namespace askew::layout {

// What is done to a face's own outlines: mostly, to fake a face that the family lacks.
struct Synthesis {
  bool bold = false;
  bool italic = false;
  // A quarter turn anticlockwise, so that the glyphs stand up once a vertical line is turned.
  bool upright = false;
  double squeeze = 1;  // Of the glyphs' width, for `text-combine-upright`.

  // How far the glyphs lean, and how many pixels thicker their strokes are at `size`.
  double slant() const { return italic ? 0.25 : 0; }
  double thickening(double size) const;

  bool operator==(const Synthesis&) const = default;
};

// What a page may change about a face, beyond its size.
struct FaceSettings {
  css::FontSettings variations;
  const css::FontPaletteValues* palette = nullptr;
  // In ems, in place of the font's own.
  std::optional<double> ascent;
  std::optional<double> descent;
  std::optional<double> line_gap;
};

// One face of a font file, at no particular size: its lengths are in ems, with y down.
class Face {
 public:
  // Both take TrueType, OpenType, WOFF and WOFF2, and give null for anything else.
  static std::unique_ptr<Face> open(const std::string& path, int index);
  static std::unique_ptr<Face> parse(std::shared_ptr<const std::string> bytes);
  ~Face();

  // The same face with other settings. It shares the file, so it costs little.
  std::unique_ptr<Face> with(const FaceSettings& settings) const;

  std::optional<css::FaceRange> axis(css::OpenTypeTag tag) const;  // Of a variable font.
  bool has_feature(css::OpenTypeTag tag) const;
  bool has_vertical_metrics() const;
  double aspect(css::FontSizeMetric metric);  // What `font-size-adjust` evens out, in ems.
  bool has_color() const;
  bool has_glyph(char32_t code_point) const;  // One that can be drawn.
  hb_font_t* shaping_font() const;
  double em_per_unit() const;        // The scale of what shaping_font() measures.
  const std::string& description();  // Its name and a checksum of its file.

  // The face at `size` pixels. The font keeps what it needs of the face alive.
  std::shared_ptr<const Font> font(double size, Synthesis synthesis);

  struct Data;

 private:
  explicit Face(std::shared_ptr<Data> data);

  std::shared_ptr<Data> data_;
  std::string description_;
  std::map<std::tuple<double, bool, bool, bool, double>, std::shared_ptr<const Font>> fonts_;
};

}  // namespace askew::layout
