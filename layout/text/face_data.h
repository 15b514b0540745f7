#pragma once

#include <freetype/freetype.h>
#include <hb.h>

#include <mutex>

#include "base/handle.h"
#include "layout/text/face.h"

namespace askew::layout {

// A font file, open in FreeType for its pictures and in HarfBuzz for shaping. Each has a FreeType
// library of its own, so that one lock is enough.
struct FontFile {
  Handle<hb_blob_t, hb_blob_destroy> bytes;
  std::optional<std::uint64_t> packed_checksum;  // Of the WOFF file that `bytes` come from, if any.
  Handle<FT_LibraryRec_, FT_Done_FreeType> library;
  Handle<FT_FaceRec_, FT_Done_Face> glyphs;
  Handle<hb_face_t, hb_face_destroy> tables;
  double units_per_em = 1;
  bool has_vector_colors = false;
  bool has_vertical_metrics = false;
  std::mutex mutex;                   // Guards `glyphs` and `coordinates`.
  std::vector<FT_Fixed> coordinates;  // What `glyphs` is set to at present.
};

struct Face::Data {
  std::shared_ptr<FontFile> file;
  Handle<hb_font_t, hb_font_destroy> shaper;
  std::vector<FT_Fixed> coordinates;  // One for each variation axis.
  css::FontPaletteValues palette;
  std::optional<double> ascent;
  std::optional<double> descent;
  std::optional<double> line_gap;

  // The file's glyphs with this face's variations. The caller must hold the file's lock.
  FT_Face varied_glyphs() const;
};

std::shared_ptr<const Font> make_sized_font(std::shared_ptr<Face::Data> face, double size,
                                            Synthesis synthesis);

}  // namespace askew::layout
