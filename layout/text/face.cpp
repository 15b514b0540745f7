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

// HarfBuzz does not read WOFF, so it is given what FreeType unpacked.
Blob unpacked_tables(const Face::Data& data) {
  if (!bytes_of(data.file).starts_with("wOF")) return Blob(hb_blob_reference(data.file.get()));
  constexpr FT_ULong kWholeFile = 0;
  FT_ULong length = 0;
  FT_Load_Sfnt_Table(data.glyphs.get(), kWholeFile, 0, nullptr, &length);
  auto tables = std::make_shared<std::string>(length, '\0');
  FT_Load_Sfnt_Table(data.glyphs.get(), kWholeFile, 0, reinterpret_cast<FT_Byte*>(tables->data()),
                     &length);
  return blob_of(std::move(tables));
}

std::shared_ptr<Face::Data> load(Blob file, int index) {
  auto data = std::make_shared<Face::Data>();
  data->file = std::move(file);
  FT_Library library = nullptr;
  if (FT_Init_FreeType(&library) != 0) return nullptr;
  data->library.reset(library);

  const std::string_view bytes = bytes_of(data->file);
  FT_Face glyphs = nullptr;
  if (FT_New_Memory_Face(library, reinterpret_cast<const FT_Byte*>(bytes.data()),
                         static_cast<FT_Long>(bytes.size()), index, &glyphs) != 0) {
    return nullptr;
  }
  data->glyphs.reset(glyphs);
  if (!FT_IS_SFNT(glyphs)) return nullptr;

  const Handle<hb_face_t, hb_face_destroy> face(
      hb_face_create(unpacked_tables(*data).get(), index % (1 << kInstanceShift)));
  data->units_per_em = hb_face_get_upem(face.get());
  for (const FT_ULong tag : {TTAG_COLR, TTAG_SVG}) {
    FT_ULong length = 0;
    data->has_vector_colors |= FT_Load_Sfnt_Table(glyphs, tag, 0, nullptr, &length) == 0;
  }
  data->shaper.reset(hb_font_create(face.get()));
  if (const int instance = index >> kInstanceShift) {
    hb_font_set_var_named_instance(data->shaper.get(), instance - 1);
  }
  return data;
}

void set_weight_axis(Face::Data& data, double weight) {
  if (!FT_HAS_MULTIPLE_MASTERS(data.glyphs)) return;
  const hb_variation_t variation{HB_TAG('w', 'g', 'h', 't'), static_cast<float>(weight)};
  hb_font_set_variations(data.shaper.get(), &variation, 1);

  unsigned count = 0;
  const float* coordinates = hb_font_get_var_coords_design(data.shaper.get(), &count);
  std::vector<FT_Fixed> fixed(count);
  std::transform(coordinates, coordinates + count, fixed.begin(),
                 [](float coordinate) { return static_cast<FT_Fixed>(coordinate * 0x10000); });
  FT_Set_Var_Design_Coordinates(data.glyphs.get(), count, fixed.data());
}

// FreeType draws outlines, bitmaps and the layers of COLR version 0. A glyph that is only a graph
// of paints (version 1) or only SVG would leave a blank.
bool can_draw_glyph(Face::Data& data, hb_codepoint_t glyph) {
  hb_face_t* const tables = hb_font_get_face(data.shaper.get());
  FT_Face face = data.glyphs.get();
  if (!data.has_vector_colors || FT_HAS_FIXED_SIZES(face)) return true;
  if (hb_ot_color_glyph_get_layers(tables, glyph, 0, nullptr, nullptr) > 0) return true;
  const std::lock_guard lock(data.mutex);
  return FT_Load_Glyph(face, glyph, FT_LOAD_NO_SCALE) == 0 && face->glyph->outline.n_points > 0;
}

std::uint64_t checksum(std::string_view bytes) {
  Hash hash;
  for (std::size_t start = 0; start < bytes.size(); start += sizeof(std::uint64_t)) {
    std::uint64_t word = 0;
    std::memcpy(&word, bytes.data() + start, std::min(sizeof word, bytes.size() - start));
    hash.add(word);
  }
  return hash.value();
}

}  // namespace

Face::Face(std::shared_ptr<Data> data) : data_(std::move(data)) {}
Face::~Face() = default;

std::unique_ptr<Face> Face::open(const std::string& path, int index) {
  auto data = load(Blob(hb_blob_create_from_file(path.c_str())), index);
  return std::unique_ptr<Face>(data ? new Face(std::move(data)) : nullptr);
}

std::unique_ptr<Face> Face::parse(std::shared_ptr<const std::string> bytes, double weight) {
  auto data = load(blob_of(std::move(bytes)), 0);
  if (!data) return nullptr;
  set_weight_axis(*data, weight);
  return std::unique_ptr<Face>(new Face(std::move(data)));
}

bool Face::has_color() const { return FT_HAS_COLOR(data_->glyphs); }

bool Face::has_glyph(char32_t code_point) const {
  hb_codepoint_t glyph = 0;
  return hb_font_get_nominal_glyph(data_->shaper.get(), code_point, &glyph) && glyph != 0 &&
         (is_space_separator(code_point) || is_invisible(code_point) ||
          can_draw_glyph(*data_, glyph));
}

hb_font_t* Face::shaping_font() const { return data_->shaper.get(); }
double Face::em_per_unit() const { return 1 / data_->units_per_em; }

const std::string& Face::description() {
  if (description_.empty()) {
    const FT_FaceRec& face = *data_->glyphs;
    char digits[sizeof "12345678"];
    std::snprintf(digits, sizeof digits, "%08x",
                  static_cast<std::uint32_t>(checksum(bytes_of(data_->file))));
    description_ = std::string(face.family_name ? face.family_name : "Unnamed") + " " +
                   (face.style_name ? face.style_name : "Regular") + " " + digits;
  }
  return description_;
}

std::shared_ptr<const Font> Face::font(double size, Synthesis synthesis) {
  if (fonts_.size() > kMaxRememberedSizes) fonts_.clear();
  auto& font = fonts_[{size, synthesis.bold, synthesis.italic}];
  if (!font) font = make_sized_font(data_, size, synthesis);
  return font;
}

}  // namespace askew::layout
