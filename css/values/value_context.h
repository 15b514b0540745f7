#pragma once

#include <string>
#include <vector>

#include "base/warnings.h"
#include "css/values/media_state.h"
#include "geometry/rect.h"

namespace askew::dom {
class Resources;
}

namespace askew::css {

struct FontFace;
struct Style;

// In pixels.
struct FontUnits {
  double ex = 0;
  double ch = 0;
  double cap = 0;
  double ic = 0;
  double normal_line_height = 0;
};

// Fonts belong to layout, so it is handed in to measure the units that depend on them.
class FontMeasurer {
 public:
  virtual ~FontMeasurer() = default;
  virtual void add_faces(const std::vector<FontFace>& faces) = 0;  // Before the first style.
  virtual FontUnits font_units(const Style& style) = 0;
};

// What the page is shown on.
struct Environment {
  Size viewport{800, 600};
  double device_scale = 1;
  FontMeasurer* fonts = nullptr;  // Without one, ex and ch are half an em.
  MediaState media;
  SupportedSchemes
      page_schemes;  // What `color-scheme: normal` stands for. The cascade fills it in.
};

enum class ValueSyntax {
  Css,
  Quirks,        // Unitless lengths and hashless colours, in the properties that allow them.
  SvgElement,    // CSS for an SVG element, which may use rotate(a, x, y).
  SvgAttribute,  // Unitless lengths and angles too.
};

// A parser turns tokens straight into a computed value, so it is told all that the value depends
// on. A declaration is checked once with the default context, then parsed for each distinct style.
struct ValueContext {
  Environment environment;
  // Null stands for the initial style.
  const Style* own = nullptr;  // Its font properties and direction are already computed.
  const Style* parent = nullptr;
  const Style* root = nullptr;
  ValueSyntax syntax = ValueSyntax::Css;

  // For url(). Without resources, a URL is only checked.
  dom::Resources* resources = nullptr;
  const std::string* base = nullptr;
  const SourceLocation* where = nullptr;

  double zoom = 1;                    // What every length is multiplied by.
  bool* measures_viewport = nullptr;  // Is set when a unit may have done so.
};

}  // namespace askew::css
