#include "layout/text/face.h"

#include <freetype/ftmm.h>
#include <freetype/tttables.h>
#include <freetype/tttags.h>
#include <hb-ot.h>

#include <algorithm>
#include <cstdio>
#include <cstring>

#include "base/hash.h"
#include "layout/text/face_data.h"
#include "layout/text/unicode.h"

namespace askew::layout {
namespace {

using Blob = Handle<hb_blob_t, hb_blob_destroy>;

// Pages hold the fonts that they use, so forgetting the rest only costs a later page some time.
constexpr std::size_t kMaxRememberedSizes = 64;
// FreeType packs a named instance of a variable font above the index within a collection.
constexpr int kInstanceShift = 16;

std::string_view bytes_of(const Blob& blob) {
  unsigned length = 0;
  const char* bytes = hb_blob_get_data(blob.get(), &length);
  return {bytes, length};
}

Blob blob_of(std::shared_ptr<const std::string> bytes) {
  using Owner = std::shared_ptr<const std::string>;
  auto* owner = new Owner(std::move(bytes));
  return Blob(hb_blob_create((*owner)->data(), (*owner)->size(), HB_MEMORY_MODE_READONLY, owner,
                             [](void* held) { delete static_cast<Owner*>(held); }));
}

std::uint64_t checksum(std::string_view bytes) {
  Hash hash;
  std::uint64_t word = 0;
  for (; bytes.size() >= sizeof word; bytes.remove_prefix(sizeof word)) {
    std::memcpy(&word, bytes.data(), sizeof word);
    hash.add(word);
  }
  if (!bytes.empty()) {
    word = 0;
    std::memcpy(&word, bytes.data(), bytes.size());
    hash.add(word);
  }
  return hash.value();
}

// HarfBuzz does not read WOFF, so it is given what FreeType unpacked.
Blob unpacked_tables(const FontFile& data) {
  constexpr FT_ULong kWholeFile = 0;
  FT_ULong length = 0;
  FT_Load_Sfnt_Table(data.glyphs.get(), kWholeFile, 0, nullptr, &length);
  auto tables = std::make_shared<std::string>(length, '\0');
  FT_Load_Sfnt_Table(data.glyphs.get(), kWholeFile, 0, reinterpret_cast<FT_Byte*>(tables->data()),
                     &length);
  return blob_of(std::move(tables));
}

bool open_glyphs(FontFile& file, int index) {
  const std::string_view content = bytes_of(file.bytes);
  FT_Face glyphs = nullptr;
  if (FT_New_Memory_Face(file.library.get(), reinterpret_cast<const FT_Byte*>(content.data()),
                         static_cast<FT_Long>(content.size()), index, &glyphs) != 0) {
    return false;
  }
  file.glyphs.reset(glyphs);
  return FT_IS_SFNT(glyphs);
}

std::shared_ptr<FontFile> load_file(Blob bytes, int index) {
  auto file = std::make_shared<FontFile>();
  file->bytes = std::move(bytes);
  FT_Library library = nullptr;
  if (FT_Init_FreeType(&library) != 0) return nullptr;
  file->library.reset(library);
  if (!open_glyphs(*file, index)) return nullptr;
  if (bytes_of(file->bytes).starts_with("wOF")) {
    // Opened again on the copy, FreeType lets go of its own.
    Blob unpacked = unpacked_tables(*file);
    file->glyphs.reset();
    file->packed_checksum = checksum(bytes_of(file->bytes));
    file->bytes = std::move(unpacked);
    if (!open_glyphs(*file, index)) return nullptr;
  }

  file->tables.reset(hb_face_create(file->bytes.get(), index % (1 << kInstanceShift)));
  file->units_per_em = hb_face_get_upem(file->tables.get());
  const auto has_table = [&](FT_ULong tag) {
    FT_ULong length = 0;
    return FT_Load_Sfnt_Table(file->glyphs.get(), tag, 0, nullptr, &length) == 0;
  };
  file->has_vector_colors = has_table(TTAG_COLR) || has_table(TTAG_SVG);
  file->has_vertical_metrics = has_table(TTAG_vmtx);
  return file;
}

// For each axis of a variable font, the value that `font` has.
std::vector<hb_variation_t> variations_of(hb_font_t* font) {
  unsigned count = hb_ot_var_get_axis_count(hb_font_get_face(font));
  std::vector<hb_ot_var_axis_info_t> axes(count);
  hb_ot_var_get_axis_infos(hb_font_get_face(font), 0, &count, axes.data());
  unsigned set = 0;
  const float* values = hb_font_get_var_coords_design(font, &set);
  std::vector<hb_variation_t> variations;
  for (unsigned i = 0; i < count; ++i) {
    const float value = i < set ? values[i] : axes[i].default_value;
    variations.push_back(
        {axes[i].tag, std::max(axes[i].min_value, std::min(value, axes[i].max_value))});
  }
  return variations;
}

std::vector<FT_Fixed> coordinates_of(hb_font_t* font) {
  constexpr double kFixedOne = 0x10000;
  std::vector<FT_Fixed> coordinates;
  for (const hb_variation_t variation : variations_of(font)) {
    coordinates.push_back(static_cast<FT_Fixed>(variation.value * kFixedOne));
  }
  return coordinates;
}

std::shared_ptr<Face::Data> load(Blob bytes, int index) {
  auto data = std::make_shared<Face::Data>();
  data->file = load_file(std::move(bytes), index);
  if (!data->file) return nullptr;
  data->shaper.reset(hb_font_create(data->file->tables.get()));
  if (const int instance = index >> kInstanceShift) {
    hb_font_set_var_named_instance(data->shaper.get(), instance - 1);
  }
  data->coordinates = data->file->coordinates = coordinates_of(data->shaper.get());
  return data;
}

// FreeType draws outlines, bitmaps and the layers of COLR version 0. A glyph that is only a graph
// of paints (version 1) or only SVG would leave a blank.
bool can_draw_glyph(FontFile& data, hb_codepoint_t glyph) {
  hb_face_t* const tables = data.tables.get();
  FT_Face face = data.glyphs.get();
  if (!data.has_vector_colors || FT_HAS_FIXED_SIZES(face)) return true;
  if (hb_ot_color_glyph_get_layers(tables, glyph, 0, nullptr, nullptr) > 0) return true;
  const std::lock_guard lock(data.mutex);
  return FT_Load_Glyph(face, glyph, FT_LOAD_NO_SCALE) == 0 && face->glyph->outline.n_points > 0;
}

}  // namespace

Face::Face(std::shared_ptr<Data> data) : data_(std::move(data)) {}
Face::~Face() = default;

std::unique_ptr<Face> Face::open(const std::string& path, int index) {
  auto data = load(Blob(hb_blob_create_from_file(path.c_str())), index);
  return std::unique_ptr<Face>(data ? new Face(std::move(data)) : nullptr);
}

std::unique_ptr<Face> Face::parse(std::shared_ptr<const std::string> bytes) {
  auto data = load(blob_of(std::move(bytes)), 0);
  return std::unique_ptr<Face>(data ? new Face(std::move(data)) : nullptr);
}

std::unique_ptr<Face> Face::with(const FaceSettings& settings) const {
  auto data = std::make_shared<Data>();
  data->file = data_->file;
  data->shaper.reset(hb_font_create(data->file->tables.get()));
  std::vector<hb_variation_t> variations = variations_of(data_->shaper.get());
  for (const css::FontSetting setting : settings.variations) {
    variations.push_back({setting.tag, setting.value});
  }
  hb_font_set_variations(data->shaper.get(), variations.data(), variations.size());
  data->coordinates = coordinates_of(data->shaper.get());
  if (settings.palette) data->palette = *settings.palette;
  data->ascent = settings.ascent;
  data->descent = settings.descent;
  data->line_gap = settings.line_gap;
  return std::unique_ptr<Face>(new Face(std::move(data)));
}

FT_Face Face::Data::varied_glyphs() const {
  if (file->coordinates != coordinates) {
    file->coordinates = coordinates;
    FT_Set_Var_Design_Coordinates(file->glyphs.get(), coordinates.size(), file->coordinates.data());
  }
  return file->glyphs.get();
}

std::optional<css::FaceRange> Face::axis(css::OpenTypeTag tag) const {
  hb_ot_var_axis_info_t info{};
  if (!hb_ot_var_find_axis_info(data_->file->tables.get(), tag, &info)) return std::nullopt;
  return css::FaceRange{info.min_value, info.max_value};
}

bool Face::has_feature(css::OpenTypeTag tag) const {
  hb_face_t* const tables = data_->file->tables.get();
  unsigned count = hb_ot_layout_table_get_feature_tags(tables, HB_OT_TAG_GSUB, 0, nullptr, nullptr);
  std::vector<hb_tag_t> tags(count);
  hb_ot_layout_table_get_feature_tags(tables, HB_OT_TAG_GSUB, 0, &count, tags.data());
  return std::ranges::count(tags, tag) > 0;
}

bool Face::has_vertical_metrics() const { return data_->file->has_vertical_metrics; }

// https://drafts.csswg.org/css-fonts-5/#font-size-adjust-prop
double Face::aspect(css::FontSizeMetric metric) {
  constexpr double kSize = 2048;  // Large enough for rounding to whole pixels not to count.
  if (metric == css::FontSizeMetric::ExHeight) return font(kSize, {})->metrics().x_height / kSize;
  if (metric == css::FontSizeMetric::CapHeight) {
    return font(kSize, {})->metrics().cap_height / kSize;
  }
  const char32_t sample = metric == css::FontSizeMetric::ChWidth ? U'0' : kWaterIdeograph;
  hb_codepoint_t glyph = 0;
  if (!hb_font_get_nominal_glyph(shaping_font(), sample, &glyph)) return 1;
  if (metric == css::FontSizeMetric::IcHeight && !has_vertical_metrics()) return 1;
  return em_per_unit() * (metric == css::FontSizeMetric::IcHeight
                              ? -hb_font_get_glyph_v_advance(shaping_font(), glyph)
                              : hb_font_get_glyph_h_advance(shaping_font(), glyph));
}

bool Face::has_color() const { return FT_HAS_COLOR(data_->file->glyphs); }

bool Face::has_glyph(char32_t code_point) const {
  hb_codepoint_t glyph = 0;
  return hb_font_get_nominal_glyph(data_->shaper.get(), code_point, &glyph) && glyph != 0 &&
         (is_space_separator(code_point) || is_invisible(code_point) ||
          can_draw_glyph(*data_->file, glyph));
}

hb_font_t* Face::shaping_font() const { return data_->shaper.get(); }
double Face::em_per_unit() const { return 1 / data_->file->units_per_em; }

const std::string& Face::description() {
  if (description_.empty()) {
    const FT_FaceRec& face = *data_->file->glyphs;
    char digits[sizeof "12345678"];
    const FontFile& file = *data_->file;
    const std::uint64_t sum =
        file.packed_checksum ? *file.packed_checksum : checksum(bytes_of(file.bytes));
    std::snprintf(digits, sizeof digits, "%08x", static_cast<std::uint32_t>(sum));
    description_ = std::string(face.family_name ? face.family_name : "Unnamed") + " " +
                   (face.style_name ? face.style_name : "Regular") + " " + digits;
  }
  return description_;
}

std::shared_ptr<const Font> Face::font(double size, Synthesis synthesis) {
  if (fonts_.size() > kMaxRememberedSizes) fonts_.clear();
  auto& font =
      fonts_[{size, synthesis.bold, synthesis.italic, synthesis.upright, synthesis.squeeze}];
  if (!font) font = make_sized_font(data_, size, synthesis);
  return font;
}

}  // namespace askew::layout
