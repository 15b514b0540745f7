#pragma once

#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "base/warnings.h"
#include "css/values/color.h"
#include "css/values/font_values.h"
#include "dom/url.h"

// The at-rules that describe fonts.
namespace askew::css {

// The weights, widths or slopes that one face serves.
struct FaceRange {
  double min = 0;
  double max = 0;
  bool operator==(const FaceRange&) const = default;
};

// An @font-face rule.
struct FontFace {
  struct Source {
    dom::Url url;
    std::string local_name;  // From local(), in place of `url`.
  };
  struct CodePointRange {
    char32_t first;
    char32_t last;
  };

  std::string family;
  std::vector<Source> sources;
  // Nothing stands for `auto`: it is matched as `normal`, and a variable font keeps all its range.
  std::optional<FaceRange> weight;
  std::optional<FaceRange> width;
  std::optional<FaceRange> slope;
  std::vector<CodePointRange> ranges;  // Empty for all.
  FontSettings features;
  FontSettings variations;
  double size_adjust = 1;
  // In ems.
  std::optional<double> ascent;
  std::optional<double> descent;
  std::optional<double> line_gap;
  SourceLocation where;
};

// An @font-feature-values rule.
struct FontFeatureValues {
  std::vector<std::string> families;
  std::map<std::pair<AlternateKind, std::string>, std::vector<int>> values;
};

// An @font-palette-values rule.
struct FontPaletteValues {
  enum class Base : std::uint8_t { Index, Light, Dark };

  std::string name;
  std::vector<std::string> families;
  Base base = Base::Index;
  int base_index = 0;
  std::vector<std::pair<int, Color>> overrides;
};

}  // namespace askew::css
