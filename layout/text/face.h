#pragma once

#include <map>
#include <memory>
#include <string>
#include <tuple>

#include "layout/text/font.h"

struct hb_font_t;

namespace askew::layout {

// What is faked for a family that lacks the face that was asked for.
struct Synthesis {
  bool bold = false;
  bool italic = false;

  // How far the glyphs lean, and how many pixels thicker their strokes are at `size`.
  double slant() const { return italic ? 0.25 : 0; }
  double thickening(double size) const;

  bool operator==(const Synthesis&) const = default;
};

// One face of a font file, at no particular size: its lengths are in ems, with y down.
class Face {
 public:
  // Both take TrueType, OpenType, WOFF and WOFF2, and give null for anything else.
  static std::unique_ptr<Face> open(const std::string& path, int index);
  // A variable font is set to `weight`.
  static std::unique_ptr<Face> parse(std::shared_ptr<const std::string> bytes, double weight);
  ~Face();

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
  std::map<std::tuple<double, bool, bool>, std::shared_ptr<const Font>> fonts_;
};

}  // namespace askew::layout
