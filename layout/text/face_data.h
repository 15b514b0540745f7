#pragma once

#include <freetype/freetype.h>
#include <hb.h>

#include <mutex>

#include "base/handle.h"
#include "layout/text/face.h"

namespace askew::layout {

// A font file, open in FreeType for its pictures and in HarfBuzz for shaping. Each face has a
// FreeType library of its own, so that one lock is enough.
struct Face::Data {
  Handle<hb_blob_t, hb_blob_destroy> file;
  Handle<FT_LibraryRec_, FT_Done_FreeType> library;
  Handle<FT_FaceRec_, FT_Done_Face> glyphs;
  Handle<hb_font_t, hb_font_destroy> shaper;
  double units_per_em = 1;
  bool has_vector_colors = false;
  std::mutex mutex;  // Guards `glyphs`.
};

std::shared_ptr<const Font> make_sized_font(std::shared_ptr<Face::Data> face, double size,
                                            Synthesis synthesis);

}  // namespace askew::layout
