// A face at one size: its metrics as Chromium rounds them, and its glyphs' outlines and pictures.

#include <freetype/ftcolor.h>
#include <freetype/ftoutln.h>
#include <freetype/tttables.h>
#include <hb-ot.h>

#include <algorithm>
#include <atomic>
#include <cmath>
#include <cstring>
#include <optional>
#include <unordered_map>

#include "layout/text/face_data.h"

namespace askew::layout {
namespace {

// Layered colour glyphs are drawn once at this size, as large as a bitmap emoji font's own.
constexpr int kColorGlyphPixels = 128;

std::uint64_t next_font_id() {
  static std::atomic<std::uint64_t> last_id = 0;
  return ++last_id;
}

// The height of a letter, for a font that does not state it. Chromium measures the letter after
// hinting, which puts its top on a whole pixel.
double measured_height(hb_font_t* font, char32_t letter, double scale) {
  hb_codepoint_t glyph = 0;
  hb_glyph_extents_t extents{};
  if (!hb_font_get_nominal_glyph(font, letter, &glyph)) return 0;
  hb_font_get_glyph_extents(font, glyph, &extents);
  constexpr double kHintingBias = 40.0 / 64;
  return std::floor(extents.y_bearing * scale + kHintingBias);
}

FontMetrics metrics_of(const Face::Data& face, double size) {
  hb_font_t* font = face.shaper.get();
  const double scale = size / face.file->units_per_em;
  FT_Face glyphs = face.file->glyphs.get();
  const auto stated = [&](hb_ot_metrics_tag_t tag) {
    hb_position_t position = 0;
    hb_ot_metrics_get_position(font, tag, &position);
    return position * scale;
  };
  hb_font_extents_t extents{};
  hb_font_get_h_extents(font, &extents);

  FontMetrics metrics;
  metrics.ascent = std::round(face.ascent ? *face.ascent * size : extents.ascender * scale);
  metrics.descent = std::round(face.descent ? *face.descent * size : -extents.descender * scale);
  metrics.line_gap =
      std::max(0.0, std::round(face.line_gap ? *face.line_gap * size : extents.line_gap * scale));

  constexpr double kUsualXHeight = 0.56;  // Of the ascent.
  metrics.x_height = stated(HB_OT_METRICS_TAG_X_HEIGHT);
  if (metrics.x_height <= 0) metrics.x_height = measured_height(font, 'x', scale);
  if (metrics.x_height <= 0) metrics.x_height = metrics.ascent * kUsualXHeight;
  metrics.cap_height = stated(HB_OT_METRICS_TAG_CAP_HEIGHT);
  if (metrics.cap_height <= 0) metrics.cap_height = measured_height(font, 'H', scale);
  if (metrics.cap_height <= 0) metrics.cap_height = metrics.ascent;

  const auto* os2 = static_cast<const TT_OS2*>(FT_Get_Sfnt_Table(glyphs, FT_SFNT_OS2));
  metrics.average_width = os2 && os2->xAvgCharWidth > 0 ? os2->xAvgCharWidth * scale : size / 2;
  metrics.max_width = static_cast<double>(glyphs->bbox.xMax - glyphs->bbox.xMin) * scale;
  metrics.underline_offset = -stated(HB_OT_METRICS_TAG_UNDERLINE_OFFSET);
  metrics.underline_thickness = stated(HB_OT_METRICS_TAG_UNDERLINE_SIZE);

  const bool has_typographic = os2 && os2->sTypoAscender > 0;
  const double above = has_typographic ? os2->sTypoAscender : metrics.ascent;
  const double below = has_typographic ? -os2->sTypoDescender : metrics.descent;
  metrics.em_ascent = below >= 0 && above > 0 ? size * above / (above + below) : size;
  return metrics;
}

// Turns a FreeType outline, in font units with y up, into a path in pixels.
struct OutlineReader {
  double scale = 1;
  Synthesis synthesis;
  Path path;

  Point point(const FT_Vector* vector) const {
    const double up = static_cast<double>(vector->y) * scale;
    const double right =
        (static_cast<double>(vector->x) * scale + up * synthesis.slant()) * synthesis.squeeze;
    return synthesis.upright ? Point{-up, -right} : Point{right, -up};
  }

  void read(FT_Outline& outline) {
    using Vector = const FT_Vector*;
    FT_Outline_Funcs steps{};
    steps.move_to = [](Vector to, void* self) {
      auto& reader = *static_cast<OutlineReader*>(self);
      if (!reader.path.empty()) reader.path.close();
      reader.path.move_to(reader.point(to));
      return 0;
    };
    steps.line_to = [](Vector to, void* self) {
      auto& reader = *static_cast<OutlineReader*>(self);
      reader.path.line_to(reader.point(to));
      return 0;
    };
    steps.conic_to = [](Vector control, Vector to, void* self) {
      auto& reader = *static_cast<OutlineReader*>(self);
      reader.path.quadratic_to(reader.point(control), reader.point(to));
      return 0;
    };
    steps.cubic_to = [](Vector control1, Vector control2, Vector to, void* self) {
      auto& reader = *static_cast<OutlineReader*>(self);
      reader.path.curve_to(reader.point(control1), reader.point(control2), reader.point(to));
      return 0;
    };
    FT_Outline_Decompose(&outline, &steps, this);
    if (!path.empty()) path.close();
  }
};

// Selects the face's largest bitmaps, or a size to draw its layers at. Gives pixels per em.
int select_color_size(FT_Face face) {
  if (!FT_HAS_FIXED_SIZES(face)) {
    return FT_Set_Pixel_Sizes(face, 0, kColorGlyphPixels) == 0 ? kColorGlyphPixels : 0;
  }
  const FT_Bitmap_Size* first = face->available_sizes;
  const auto* largest = std::max_element(first, first + face->num_fixed_sizes,
                                         [](auto& a, auto& b) { return a.y_ppem < b.y_ppem; });
  return FT_Select_Size(face, static_cast<int>(largest - first)) == 0 ? face->size->metrics.y_ppem
                                                                      : 0;
}

// https://drafts.csswg.org/css-fonts-4/#font-palette-prop
void select_palette(const FontFile& file, const css::FontPaletteValues& wanted) {
  FT_Face face = file.glyphs.get();
  using Base = css::FontPaletteValues::Base;
  FT_Palette_Data palettes{};
  if (FT_Palette_Data_Get(face, &palettes) != 0 || palettes.num_palettes == 0) return;
  int index = wanted.base_index;
  if (wanted.base != Base::Index) {
    // From HarfBuzz, since FreeType 2.12 gives the wrong ones.
    const unsigned flag = wanted.base == Base::Light
                              ? HB_OT_COLOR_PALETTE_FLAG_USABLE_WITH_LIGHT_BACKGROUND
                              : HB_OT_COLOR_PALETTE_FLAG_USABLE_WITH_DARK_BACKGROUND;
    index = 0;
    while (index < palettes.num_palettes &&
           (hb_ot_color_palette_get_flags(file.tables.get(), index) & flag) == 0) {
      ++index;
    }
  }
  FT_Color* colors = nullptr;
  if (FT_Palette_Select(face, index < palettes.num_palettes ? index : 0, &colors) != 0) return;
  const auto byte = [](float channel) { return static_cast<FT_Byte>(std::lround(channel * 255)); };
  for (const auto& [entry, color] : wanted.overrides) {
    if (entry >= palettes.num_palette_entries) continue;
    colors[entry] = {byte(color.blue), byte(color.green), byte(color.red), byte(color.alpha)};
  }
}

ColorGlyph turned_anticlockwise(const ColorGlyph& glyph) {
  const dom::Bitmap& from = glyph.bitmap;
  dom::Bitmap to(from.height, from.width);
  for (int y = 0; y < to.height; ++y) {
    for (int x = 0; x < to.width; ++x) to.row(y)[x] = from.row(x)[from.width - 1 - y];
  }
  return {std::move(to), {glyph.rect.y, -glyph.rect.right(), glyph.rect.height, glyph.rect.width}};
}

class SizedFont final : public Font {
 public:
  SizedFont(std::shared_ptr<Face::Data> face, double size, Synthesis synthesis)
      : face_(std::move(face)),
        size_(size),
        synthesis_(synthesis),
        metrics_(metrics_of(*face_, size)) {}

  std::uint64_t id() const override { return id_; }
  double size() const override { return size_; }
  const FontMetrics& metrics() const override { return metrics_; }

  const Path& outline(std::uint32_t glyph) const override {
    const std::lock_guard lock(face_->file->mutex);
    const auto [place, is_new] = outlines_.try_emplace(glyph);
    if (is_new) place->second = load_outline(glyph);
    return place->second;
  }

  const ColorGlyph* color_glyph(std::uint32_t glyph) const override {
    if (!has_color_) return nullptr;
    const std::lock_guard lock(face_->file->mutex);
    const auto [place, is_new] = color_glyphs_.try_emplace(glyph);
    if (is_new) place->second = load_color_glyph(glyph);
    return place->second ? &*place->second : nullptr;
  }

 private:
  Path load_outline(std::uint32_t glyph) const {
    FT_Face face = face_->varied_glyphs();
    if (FT_Load_Glyph(face, glyph, FT_LOAD_NO_SCALE) != 0) return {};
    if (face->glyph->format != FT_GLYPH_FORMAT_OUTLINE) return {};
    if (synthesis_.bold && size_ > 0) {
      // FreeType grows an outline to the right and upwards; Chromium, on every side.
      const FT_Pos growth =
          std::lround(synthesis_.thickening(size_) / size_ * face_->file->units_per_em);
      FT_Outline_Embolden(&face->glyph->outline, growth);
      FT_Outline_Translate(&face->glyph->outline, -growth / 2, -growth / 2);
    }
    OutlineReader reader{size_ / face_->file->units_per_em, synthesis_};
    reader.read(face->glyph->outline);
    return std::move(reader.path);
  }

  std::optional<ColorGlyph> load_color_glyph(std::uint32_t glyph) const {
    FT_Face face = face_->varied_glyphs();
    select_palette(*face_->file, face_->palette);
    const int pixels_per_em = select_color_size(face);
    constexpr int kFlags = FT_LOAD_COLOR | FT_LOAD_RENDER | FT_LOAD_NO_HINTING;
    if (pixels_per_em == 0 || FT_Load_Glyph(face, glyph, kFlags) != 0) return std::nullopt;
    const FT_GlyphSlotRec& slot = *face->glyph;
    if (slot.bitmap.pixel_mode != FT_PIXEL_MODE_BGRA) return std::nullopt;

    dom::Bitmap bitmap(static_cast<int>(slot.bitmap.width), static_cast<int>(slot.bitmap.rows));
    if (bitmap.pixels.empty()) return std::nullopt;
    for (int y = 0; y < bitmap.height; ++y) {
      std::memcpy(bitmap.row(y), slot.bitmap.buffer + std::ptrdiff_t{y} * slot.bitmap.pitch,
                  bitmap.width * sizeof(std::uint32_t));
    }
    const double scale = size_ / pixels_per_em;
    const Rect rect{slot.bitmap_left * scale * synthesis_.squeeze, -slot.bitmap_top * scale,
                    bitmap.width * scale * synthesis_.squeeze, bitmap.height * scale};
    ColorGlyph picture{std::move(bitmap), rect};
    return synthesis_.upright ? turned_anticlockwise(picture) : std::move(picture);
  }

  const std::uint64_t id_ = next_font_id();
  const std::shared_ptr<Face::Data> face_;
  const double size_;
  const Synthesis synthesis_;
  const FontMetrics metrics_;
  const bool has_color_ = FT_HAS_COLOR(face_->file->glyphs);
  mutable std::unordered_map<std::uint32_t, Path> outlines_;
  mutable std::unordered_map<std::uint32_t, std::optional<ColorGlyph>> color_glyphs_;
};

}  // namespace

// As in Chromium: from 1/24 em at 9px down to 1/32 em at 36px.
double Synthesis::thickening(double size) const {
  if (!bold) return 0;
  return size * std::lerp(1.0 / 24, 1.0 / 32, std::clamp((size - 9) / (36 - 9), 0.0, 1.0));
}

std::shared_ptr<const Font> make_sized_font(std::shared_ptr<Face::Data> face, double size,
                                            Synthesis synthesis) {
  return std::make_shared<SizedFont>(std::move(face), size, synthesis);
}

}  // namespace askew::layout
