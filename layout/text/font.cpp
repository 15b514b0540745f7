#include "layout/text/font.h"

#include <algorithm>
#include <cmath>
#include <set>

#include "base/error.h"
#include "base/hash.h"
#include "base/text.h"
#include "css/style.h"
#include "css/text_rules.h"
#include "dom/resources.h"
#include "layout/text/bidi.h"
#include "layout/text/hyphenation.h"
#include "layout/text/language.h"
#include "layout/text/typesetter.h"

namespace askew::layout {
namespace {

struct DirectedText {
  std::string text;
  BidiLevel level = 0;
  std::size_t begin = 0;  // In bytes, within the whole text.
};

std::vector<DirectedText> in_visual_order(std::string_view text, const css::Style& style) {
  if (style.direction == css::Direction::Ltr && !may_need_reordering(text)) {
    return {{std::string(text), 0}};
  }
  std::u32string characters;
  for (std::size_t position = 0; position < text.size();) {
    characters += next_code_point(text, position);
  }
  std::vector<BidiLevel> levels = resolve_bidi(characters, style.direction).levels;
  if (style.unicode_bidi == css::UnicodeBidi::BidiOverride) {
    std::fill(levels.begin(), levels.end(), style.direction == css::Direction::Rtl ? 1 : 0);
  }
  std::vector<std::string> parts;
  std::vector<BidiLevel> part_levels;
  for (std::size_t i = 0; i < characters.size(); ++i) {
    if (i == 0 || levels[i] != levels[i - 1]) {
      parts.emplace_back();
      part_levels.push_back(levels[i]);
    }
    append_utf8(parts.back(), characters[i]);
  }
  std::vector<std::size_t> begins{0};
  for (const std::string& part : parts) begins.push_back(begins.back() + part.size());
  std::vector<DirectedText> ordered;
  for (const std::size_t part : visual_order(part_levels)) {
    ordered.push_back({std::move(parts[part]), part_levels[part], begins[part]});
  }
  return ordered;
}

}  // namespace

FontLibrary::FontLibrary(std::vector<std::string> folders, UserFonts user_fonts)
    : state_(std::make_unique<State>()) {
  state_->user_fonts = user_fonts;
  state_->folders = folders;
  if (folders.empty()) return;
  if (state_->catalog.emplace(folders, UserFonts::Ignored).entries().empty()) {
    throw Error(folders.front() + ": the font folder holds no TrueType or OpenType font");
  }
}

FontLibrary::~FontLibrary() = default;

struct Fonts::State {
  FontMatcher matcher;
  // Part of every key, so that rules added later take effect and fonts given out stay alive.
  std::size_t rule_count = 0;
  std::unordered_map<std::uint64_t, Shaper> shapers;
  std::unordered_map<std::uint64_t, Typesetter> typesetters;
  LineBreakFinder line_break_finder;
  Hyphenator hyphenator;
};

Fonts::Fonts(FontLibrary& library, dom::Resources& resources, const std::string& file)
    : state_(new State{.matcher = {library, resources, file},
                       .hyphenator = {library.state().folders, resources.warnings(), file}}) {}

Fonts::~Fonts() = default;

void Fonts::add_faces(const std::vector<css::FontFace>& faces) {
  for (const css::FontFace& face : faces) state_->matcher.add_face(face);
  state_->rule_count += faces.size();
}

void Fonts::add_rules(const std::vector<css::TextRule>& rules) {
  state_->matcher.add_rules(rules);
  state_->rule_count += rules.size();
}

bool Fonts::has_web_faces() const { return state_->matcher.has_web_faces(); }

void Fonts::unpack_faces_for(std::span<const css::Style* const> styles, int threads) {
  std::vector<WebFace*> wanted;
  for (const css::Style* style : styles) {
    WebFace* face = state_->matcher.first_web_face(style->font_family, face_request(*style));
    if (face && std::ranges::count(wanted, face) == 0) wanted.push_back(face);
  }
  state_->matcher.read_together(wanted, threads);
}

Typesetter& Fonts::typesetter(const css::Style& style) {
  const double size = quantized_font_size(used_font_size(style));
  const std::uint64_t shaping = Hash().add(state_->rule_count, shaping_key(style)).value();
  const std::uint64_t key = Hash().add(shaping, size, style.font_optical_sizing).value();
  if (const auto known = state_->typesetters.find(key); known != state_->typesetters.end()) {
    return known->second;
  }

  auto shaper = state_->shapers.find(shaping);
  if (shaper == state_->shapers.end()) {
    shaper = state_->shapers.try_emplace(shaping, state_->matcher, shaping_style(style)).first;
  }
  // Only a font with optical sizes needs a shaper for each size.
  if (style.font_optical_sizing == css::AutoOrNone::Auto &&
      shaper->second.slot(0).face().axis(css::open_type_tag("opsz"))) {
    ShapingStyle sized = shaping_style(style);
    sized.optical_size = size;
    shaper = state_->shapers.try_emplace(key, state_->matcher, std::move(sized)).first;
  }
  return state_->typesetters.try_emplace(key, shaper->second, size).first->second;
}

LineBreakFinder& Fonts::line_break_finder() { return state_->line_break_finder; }

Hyphenator& Fonts::hyphenator() { return state_->hyphenator; }

const Font& Fonts::primary_font(const css::Style& style) {
  return typesetter(style).primary_font();
}

css::FontUnits Fonts::font_units(const css::Style& style) {
  if (style.text_combine_upright == css::TextCombine::All) {
    css::Style apart = style;
    apart.text_combine_upright = css::TextCombine::None;
    return font_units(apart);
  }
  Typesetter& setter = typesetter(style);
  const FontMetrics& metrics = setter.primary_font().metrics();
  const bool is_upright = glyph_orientation(style) != GlyphOrientation::AlongLine;
  return {.ex = metrics.x_height,
          .ch = setter.width(setter.shaper().shape("0", css::Direction::Ltr), {}),
          .cap = metrics.cap_height,
          .ic = setter.primary_font().size() *
                setter.shaper().slot(0).face().aspect(is_upright ? css::FontSizeMetric::IcHeight
                                                                 : css::FontSizeMetric::IcWidth),
          .normal_line_height = metrics.ascent + metrics.descent + metrics.line_gap};
}

std::vector<GlyphRun> Fonts::shape_line(std::string_view text, const css::Style& style) {
  Typesetter& setter = typesetter(style);
  std::vector<GlyphRun> runs;
  for (const DirectedText& part : in_visual_order(text, style)) {
    const auto direction = is_rtl(part.level) ? css::Direction::Rtl : css::Direction::Ltr;
    std::vector<GlyphRun> own;
    setter.append(setter.shaper().shape(part.text, direction),
                  {style.letter_spacing, style.word_spacing}, own);
    for (GlyphRun& run : own) {
      for (Cluster& cluster : run.clusters) {
        cluster.begin += static_cast<std::uint32_t>(part.begin);
        cluster.end += static_cast<std::uint32_t>(part.begin);
      }
      runs.push_back(std::move(run));
    }
  }
  return runs;
}

std::vector<std::string> Fonts::used_faces() const {
  std::set<std::string> lines;
  for (const auto& [key, setter] : state_->typesetters) {
    for (Face* face : setter.used_faces()) lines.insert(face->description());
  }
  return {lines.begin(), lines.end()};
}

}  // namespace askew::layout
