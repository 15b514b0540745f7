#include "layout/text/shaper.h"

#include <hb-ot.h>

#include <algorithm>
#include <utility>

#include "base/error.h"
#include "base/text.h"
#include "layout/text/language.h"
#include "layout/text/unicode.h"

namespace askew::layout {
namespace {

// HarfBuzz joins a letter to its accents, so a face need not have those by themselves.
char32_t next_composed(const Face& face, std::string_view grapheme, std::size_t& position) {
  char32_t letter = next_code_point(grapheme, position);
  for (std::size_t after = position; after < grapheme.size(); position = after) {
    hb_codepoint_t joined = 0;
    const char32_t accent = next_code_point(grapheme, after);
    if (!hb_unicode_compose(hb_unicode_funcs_get_default(), letter, accent, &joined) ||
        !face.has_glyph(joined)) {
      break;
    }
    letter = joined;
  }
  return letter;
}

bool can_draw(const Face& face, std::string_view grapheme) {
  for (std::size_t position = 0; position < grapheme.size();) {
    const char32_t c = next_composed(face, grapheme, position);
    if (face.has_glyph(c) || is_invisible(c)) continue;
    // HarfBuzz makes the other spaces and the no-break hyphen from the plain ones.
    const bool can_fake = (is_space_separator(c) && face.has_glyph(' ')) ||
                          (c == U'\u2011' && face.has_glyph(U'\u2010'));
    if (!can_fake) return false;
  }
  return true;
}

bool has_uppercase_form(std::string_view grapheme, std::string_view language) {
  std::string upper;
  append_uppercase(upper, grapheme, language);
  return upper != grapheme;
}

// Common for punctuation and the like, which joins the run of its neighbours.
hb_script_t script_of(char32_t c) {
  const hb_script_t script = hb_unicode_script(hb_unicode_funcs_get_default(), c);
  return script == HB_SCRIPT_INHERITED || script == HB_SCRIPT_UNKNOWN ? HB_SCRIPT_COMMON : script;
}

std::vector<hb_feature_t> features_for(const StyledFace& face) {
  std::vector<hb_feature_t> features;
  features.reserve(face.features.size());
  for (const css::FontSetting setting : face.features) {
    features.push_back({setting.tag, static_cast<std::uint32_t>(setting.value),
                        HB_FEATURE_GLOBAL_START, HB_FEATURE_GLOBAL_END});
  }
  return features;
}

Presentation preferred_presentation(css::FontVariantEmoji variant) {
  if (variant == css::FontVariantEmoji::Text) return Presentation::Text;
  return variant == css::FontVariantEmoji::Emoji ? Presentation::Emoji : Presentation::Any;
}

// Each cluster ends where the next in the text starts.
void find_cluster_ends(ShapedWord& glyphs, std::uint32_t end, css::Direction direction) {
  std::uint32_t begin = end;
  for (std::size_t i = 0; i < glyphs.size(); ++i) {
    ShapedGlyph& glyph = glyphs[direction == css::Direction::Rtl ? i : glyphs.size() - 1 - i];
    if (glyph.cluster != begin) end = std::exchange(begin, glyph.cluster);
    glyph.cluster_end = end;
  }
}

Rect ink_of(const Face& face, hb_codepoint_t glyph) {
  hb_glyph_extents_t extents{};
  hb_font_get_glyph_extents(face.shaping_font(), glyph, &extents);
  const double em = face.em_per_unit();
  // A glyph that is made of coloured layers may have no outline of its own.
  if (face.has_color() && extents.width == 0) return {-0.25, -1.25, 2, 2};
  return {extents.x_bearing * em, -extents.y_bearing * em, extents.width * em,
          -extents.height * em};
}

// The ink of a glyph that is turned as Synthesis::upright says.
Rect upright_ink(const Rect& ink, const Synthesis& synthesis) {
  if (ink.empty()) return ink;
  const double lean = synthesis.slant() * std::max(std::abs(ink.y), std::abs(ink.bottom()));
  return {ink.y, -(ink.right() + lean) * synthesis.squeeze, ink.height,
          (ink.width + 2 * lean) * synthesis.squeeze};
}

// Restates a glyph that was shaped from top to bottom in the coordinates of its line, from the
// line's central baseline.
void stand_upright(const Shaper::Slot& slot, const hb_glyph_position_t& position,
                   ShapedGlyph& glyph) {
  const Face& face = slot.face();
  const double em = face.em_per_unit();
  glyph.advance = -position.y_advance * em;
  glyph.offset = {-position.y_offset * em, -position.x_offset * em};
  if (face.has_vertical_metrics() || position.y_advance == 0) return;
  glyph.advances_by_line = true;
  glyph.advance = glyph.offset.x = 0;
}

}  // namespace

// Part of a word in one face and one script.
struct Shaper::Run {
  std::size_t start = 0;
  std::size_t end = 0;
  std::uint32_t slot = 0;
  hb_script_t script = HB_SCRIPT_COMMON;
};

Shaper::Shaper(FontMatcher& matcher, ShapingStyle style)
    : matcher_(matcher),
      style_(std::move(style)),
      matches_(matcher.match(style_.families, style_.request)),
      buffer_(hb_buffer_create(), hb_buffer_destroy) {
  // https://drafts.csswg.org/css-fonts-4/#first-available-font
  for (const FaceMatch& match : matches_) {
    if (Face* face = matcher_.face_for(match, ' ')) {
      // `from-font` gives the other faces the aspect of this one.
      if (auto& adjust = style_.size_adjust; adjust && !adjust->aspect) {
        adjust->aspect = static_cast<float>(face->aspect(adjust->metric) *
                                            (match.web ? match.web->rule.size_adjust : 1));
      }
      const StyledFace& first = styled(match, *face);
      slots_.push_back({&first, first.synthesis});
      return;
    }
  }
  throw Error(std::string(matches_.back().installed->path) + ": cannot read the default font");
}

Shaper::~Shaper() = default;

const ShapedWord& Shaper::shape(std::string_view word, css::Direction direction, Joining joining) {
  const std::size_t way = (direction == css::Direction::Rtl ? 4 : 0) + (joining.before ? 2 : 0) +
                          (joining.after ? 1 : 0);
  const bool is_plain_space = way == 0 && word == " ";
  if (is_plain_space && space_) return *space_;
  Words& words = words_[way];
  if (const auto known = words.find(word); known != words.end()) return known->second;
  const ShapedWord& shaped =
      words.emplace(word, shape_anew(word, direction, joining)).first->second;
  if (is_plain_space) space_ = &shaped;
  return shaped;
}

double Shaper::kerning(char32_t left, char32_t right) {
  // Later scripts seldom kern, and have too many pairs or letters that change shape.
  constexpr char32_t kEndOfCyrillic = 0x530;
  const auto may_kern = [](char32_t c) { return c < kEndOfCyrillic || (c >= U'‐' && c <= U'…'); };
  if (style_.orientation >= GlyphOrientation::Upright || !may_kern(left) || !may_kern(right)) {
    return 0;
  }
  const auto [place, is_new] = kerning_.try_emplace(std::uint64_t{left} << 32 | right, 0);
  if (!is_new) return place->second;

  std::string first;
  std::string second;
  append_utf8(first, left);
  append_utf8(second, right);
  const ShapedWord pair = shape_anew(first + second, css::Direction::Ltr);
  const ShapedWord& a = shape(first, css::Direction::Ltr);
  const ShapedWord& b = shape(second, css::Direction::Ltr);
  if (pair.size() == 2 && a.size() == 1 && b.size() == 1 && pair[0].id == a[0].id &&
      pair[1].id == b[0].id) {
    place->second = (pair[0].advance - a[0].advance) + (pair[1].advance - b[0].advance);
  }
  return place->second;
}

const StyledFace& Shaper::styled(const FaceMatch& match, Face& face) {
  const auto [place, is_new] = styled_faces_.try_emplace({&face, match.web});
  if (is_new) place->second = style_face(matcher_, match, face, style_);
  return place->second;
}

// https://drafts.csswg.org/css-fonts-4/#cluster-matching
const StyledFace& Shaper::choose_face(std::string_view grapheme) {
  const char32_t base = first_code_point(grapheme);
  const Presentation presentation = presentation_of(grapheme, preferred_presentation(style_.emoji));
  const bool prefers_color = presentation == Presentation::Emoji;
  std::optional<FaceMatch> fallback;
  if (presentation != Presentation::Any) {
    fallback = matcher_.fallback(base, prefers_color, style_.request);
  }
  // An installed font of the wrong kind is passed over if one of the right kind has the character.
  const bool can_be_choosy = fallback && fallback->installed->has_color == prefers_color;

  for (const FaceMatch& match : matches_) {
    if (can_be_choosy && match.installed && match.installed->has_color != prefers_color) continue;
    Face* face = matcher_.face_for(match, base);
    if (face && can_draw(*face, grapheme)) return styled(match, *face);
  }
  if (!fallback) fallback = matcher_.fallback(base, false, style_.request);
  if (Face* face = fallback ? matcher_.face_for(*fallback, base) : nullptr) {
    return styled(*fallback, *face);
  }
  // The page's own font may have the character, and lack only a mark on it.
  for (const FaceMatch& match : matches_) {
    Face* face = matcher_.face_for(match, base);
    if (face && face->has_glyph(base)) return styled(match, *face);
  }
  if (!is_ascii_space(base) && !is_invisible(base)) matcher_.report_missing(base);
  // The first font's own glyph may be one that cannot be drawn, so its box is not used.
  Face* last_resort =
      slots_.front().face().has_color() ? matcher_.face_for(matches_.back(), base) : nullptr;
  return last_resort ? styled(matches_.back(), *last_resort) : *slots_.front().styled;
}

Shaper::Slot Shaper::choose_slot(std::string_view grapheme) {
  const StyledFace& face = choose_face(grapheme);
  Slot slot{&face, face.synthesis};
  if (face.shrinks_lowercase || face.shrinks_others) {
    slot.is_small = has_uppercase_form(grapheme, style_.casing_language) ? face.shrinks_lowercase
                                                                         : face.shrinks_others;
  }
  slot.synthesis.upright =
      style_.orientation == GlyphOrientation::Upright ||
      (style_.orientation == GlyphOrientation::Mixed && stands_upright(first_code_point(grapheme)));
  return slot;
}

std::uint32_t Shaper::index_of(const Slot& slot) {
  const auto index = std::find(slots_.begin(), slots_.end(), slot) - slots_.begin();
  if (index == std::ssize(slots_)) slots_.push_back(slot);
  return static_cast<std::uint32_t>(index);
}

std::uint32_t Shaper::slot_for(std::string_view grapheme) {
  if (grapheme.size() != 1 || !is_ascii(grapheme)) return index_of(choose_slot(grapheme));
  std::optional<std::uint32_t>& known = ascii_slots_[grapheme.front()];
  if (!known) known = index_of(choose_slot(grapheme));
  return *known;
}

const Rect& Shaper::ink_in_slot(std::uint32_t slot, std::uint32_t glyph) {
  const auto [place, is_new] = ink_.try_emplace(std::uint64_t{slot} << 32 | glyph);
  if (!is_new) return place->second;
  const Rect ink = ink_of(slots_[slot].face(), glyph);
  place->second = slots_[slot].synthesis.upright ? upright_ink(ink, slots_[slot].synthesis) : ink;
  return place->second;
}

std::vector<Shaper::Run> Shaper::split_into_runs(std::string_view word) {
  std::vector<Run> runs;
  for (std::size_t start = 0, end = 0; start < word.size(); start = end) {
    end = grapheme_end(word, start);
    const std::string_view grapheme = word.substr(start, end - start);
    const char32_t base = first_code_point(grapheme);
    if (!runs.empty() && is_invisible(base)) {
      runs.back().end = end;
      continue;
    }
    const Run run{start, end, slot_for(grapheme), script_of(base)};

    Run* last = runs.empty() || runs.back().slot != run.slot ? nullptr : &runs.back();
    if (last && last->script == HB_SCRIPT_COMMON) last->script = run.script;
    if (last && (run.script == last->script || run.script == HB_SCRIPT_COMMON)) {
      last->end = end;
    } else {
      runs.push_back(run);
    }
  }
  return runs;
}

void Shaper::fill_buffer(std::string_view word, const Run& run, Joining joining) {
  hb_buffer_t* buffer = buffer_.get();
  hb_buffer_clear_contents(buffer);
  if (!slots_[run.slot].is_small) {
    // Adding none of a text makes it the context before or after what is shaped.
    const hb_codepoint_t joiner = kZeroWidthJoiner;
    if (joining.before) hb_buffer_add_codepoints(buffer, &joiner, 1, 1, 0);
    hb_buffer_add_utf8(buffer, word.data(), static_cast<int>(word.size()), run.start,
                       static_cast<int>(run.end - run.start));
    if (joining.after && run.end == word.size()) hb_buffer_add_codepoints(buffer, &joiner, 1, 0, 0);
    return;
  }
  hb_buffer_set_content_type(buffer, HB_BUFFER_CONTENT_TYPE_UNICODE);
  for (std::size_t position = run.start; position < run.end;) {
    const std::size_t cluster = position;
    std::string upper;
    next_code_point(word, position);
    append_uppercase(upper, word.substr(cluster, position - cluster), style_.casing_language);
    for (std::size_t i = 0; i < upper.size();) {
      hb_buffer_add(buffer, next_code_point(upper, i), cluster);
    }
  }
}

void Shaper::shape_run(std::string_view word, const Run& run, css::Direction direction,
                       Joining joining, ShapedWord& glyphs) {
  const Slot& slot = slots_[run.slot];
  const Face& face = slot.face();
  hb_buffer_t* buffer = buffer_.get();
  fill_buffer(word, run, joining);
  hb_buffer_set_language(buffer, hb_language_from_string(style_.language.c_str(), -1));
  hb_buffer_set_direction(buffer,
                          direction == css::Direction::Rtl ? HB_DIRECTION_RTL : HB_DIRECTION_LTR);
  if (slot.synthesis.upright) hb_buffer_set_direction(buffer, HB_DIRECTION_TTB);
  hb_buffer_set_script(buffer, run.script == HB_SCRIPT_COMMON ? HB_SCRIPT_LATIN : run.script);
  const std::vector<hb_feature_t> features = features_for(*slot.styled);
  hb_shape(face.shaping_font(), buffer, features.data(), features.size());

  unsigned count = 0;
  const hb_glyph_info_t* infos = hb_buffer_get_glyph_infos(buffer, &count);
  const hb_glyph_position_t* positions = hb_buffer_get_glyph_positions(buffer, nullptr);
  const double em = face.em_per_unit();
  for (unsigned i = 0; i < count; ++i) {
    const char32_t c = first_code_point(word.substr(infos[i].cluster));
    const bool ends_cluster = i + 1 == count || infos[i + 1].cluster != infos[i].cluster;
    glyphs.push_back({.id = static_cast<std::uint16_t>(infos[i].codepoint),
                      .ends_letter = ends_cluster && !is_invisible(c) && !is_cursive(c),
                      .is_space = ends_cluster && (c == ' ' || c == kNoBreakSpace),
                      .is_east_asian = ends_cluster && is_east_asian(c),
                      .cluster = infos[i].cluster,
                      .slot = run.slot,
                      .advance = positions[i].x_advance * em,
                      .offset = {positions[i].x_offset * em, -positions[i].y_offset * em},
                      .ink = &ink_in_slot(run.slot, infos[i].codepoint)});
    if (slot.synthesis.upright) stand_upright(slot, positions[i], glyphs.back());
  }
}

// Lays glyphs that were shaped horizontally across the line, in a square of one em.
// https://drafts.csswg.org/css-writing-modes-4/#text-combine-layout
void Shaper::combine_upright(ShapedWord& glyphs) {
  constexpr double kWidestCombination = 1.1;  // In ems, as in Chromium.
  double width = 0;
  for (const ShapedGlyph& glyph : glyphs) width += glyph.advance;
  const double squeeze = width > kWidestCombination ? kWidestCombination / width : 1;
  const Face& first = slots_.front().face();
  hb_font_extents_t extents{};
  hb_font_get_h_extents(first.shaping_font(), &extents);
  const double baseline = (1 + (extents.ascender + extents.descender) * first.em_per_unit()) / 2;
  double pen = -width / 2;
  for (ShapedGlyph& glyph : glyphs) {
    Slot slot = slots_[glyph.slot];
    slot.synthesis.upright = true;
    slot.synthesis.squeeze = squeeze;
    glyph.slot = index_of(slot);
    glyph.offset = {baseline + glyph.offset.y, -(pen + glyph.offset.x) * squeeze};
    glyph.ink = &ink_in_slot(glyph.slot, glyph.id);
    pen += glyph.advance;
    glyph.cluster = 0;
    glyph.is_space = false;
    glyph.ends_letter = glyph.is_east_asian = &glyph == &glyphs.back();
    glyph.advance = glyph.ends_letter ? 1 : 0;
  }
}

ShapedWord Shaper::shape_anew(std::string_view word, css::Direction direction, Joining joining) {
  std::vector<Run> runs = split_into_runs(word);
  if (direction == css::Direction::Rtl) std::reverse(runs.begin(), runs.end());
  ShapedWord glyphs;
  glyphs.reserve(word.size());
  for (const Run& run : runs) shape_run(word, run, direction, joining, glyphs);
  if (style_.orientation == GlyphOrientation::Combined) combine_upright(glyphs);
  find_cluster_ends(glyphs, word.size(), direction);
  return glyphs;
}

}  // namespace askew::layout
