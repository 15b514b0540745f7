#include "layout/text/font_matching.h"

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <tuple>

#include "base/error.h"
#include "base/text.h"
#include "dom/resources.h"
#include "layout/text/unicode.h"

namespace askew::layout {
namespace {

constexpr std::string_view kSerif = "Liberation Serif";
constexpr std::string_view kSans = "Liberation Sans";
constexpr std::string_view kMono = "Liberation Mono";
constexpr std::string_view kWideSans = "DejaVu Sans";
constexpr std::string_view kWideMono = "DejaVu Sans Mono";

using Alias = std::pair<std::string_view, std::string_view>;

// Chromium's choices on Debian. It passes over the other generic families.
constexpr Alias kGenericFamilies[] = {
    {"serif", kSerif}, {"sans-serif", kSans}, {"monospace", kWideMono}, {"system-ui", kWideSans}};

// What stands in for a named family that is not installed: mostly fonts of the same metrics.
constexpr Alias kSubstitutes[] = {
    {"Times", kSerif},       {"Times New Roman", kSerif}, {"Tinos", kSerif},
    {"Arial", kSans},        {"Helvetica", kSans},        {"Arimo", kSans},
    {"Courier", kMono},      {"Courier New", kMono},      {"Cousine", kMono},
    {"Calibri", "Carlito"},  {"Cambria", "Caladea"},      {"sans", kWideSans},
    {"monospace", kWideMono}};

// Tried first for a character that the page's fonts lack.
constexpr std::string_view kFallbackFamilies[] = {kWideSans, "DejaVu Serif", kWideMono};

constexpr double kBoldWeight = 600;

std::optional<std::string_view> look_up(const auto& aliases, std::string_view name) {
  for (const Alias& alias : aliases) {
    if (equals_ignoring_case(alias.first, name)) return alias.second;
  }
  return std::nullopt;
}

FaceTraits traits_of(const css::FontFace& rule) {
  return {.min_weight = rule.weight ? rule.weight->min : 400,
          .max_weight = rule.weight ? rule.weight->max : 400,
          .italic = rule.slope && rule.slope->max > 0};
}

// Least for the face that suits best: width counts most, then style, then weight. Each is sought
// in one direction before the other.
// https://drafts.csswg.org/css-fonts-4/#font-style-matching
auto mismatch(const FaceTraits& face, const FaceRequest& wanted) {
  const bool is_wrong_width =
      wanted.stretch <= 100 ? face.stretch > wanted.stretch : face.stretch < wanted.stretch;
  const double weight = std::clamp(wanted.weight, face.min_weight, face.max_weight);
  int weight_round = 0;
  if (wanted.weight < 400) {
    weight_round = weight > wanted.weight ? 1 : 0;
  } else if (weight < wanted.weight) {
    weight_round = 1;
  } else if (wanted.weight <= 500 && weight > 500) {
    weight_round = 2;
  }
  return std::tuple(is_wrong_width, std::abs(face.stretch - wanted.stretch),
                    face.italic != wanted.italic, weight_round, std::abs(weight - wanted.weight));
}

Synthesis synthesis_for(const FaceTraits& face, const FaceRequest& wanted) {
  return {.bold = wanted.weight >= kBoldWeight && face.max_weight < kBoldWeight,
          .italic = wanted.italic && !face.italic};
}

FaceMatch match_of(const FontCatalog::Entry& entry, const FaceRequest& request) {
  // Chromium thickens even a bold installed face if it falls this far short.
  constexpr double kLargestShortfall = 200;
  Synthesis synthesis = synthesis_for(entry.traits, request);
  synthesis.bold |= request.weight > entry.traits.max_weight + kLargestShortfall;
  return {.installed = &entry, .synthesis = synthesis};
}

bool is_in_range(const css::FontFace& rule, char32_t code_point) {
  return rule.ranges.empty() ||
         std::any_of(rule.ranges.begin(), rule.ranges.end(), [&](auto range) {
           return code_point >= range.first && code_point <= range.last;
         });
}

}  // namespace

FontMatcher::FontMatcher(FontLibrary& library, dom::Resources& resources, std::string file)
    : library_(library.state()), resources_(resources), file_(std::move(file)) {}

void FontMatcher::add_face(const css::FontFace& rule) { web_faces_.push_back({.rule = rule}); }

const FontCatalog& FontMatcher::catalog() {
  if (!library_.catalog) library_.catalog.emplace(std::vector<std::string>{}, library_.user_fonts);
  return *library_.catalog;
}

std::vector<FaceMatch> FontMatcher::match(const std::vector<css::FontFamily>& families,
                                          const FaceRequest& request) {
  std::vector<FaceMatch> matches;
  for (const css::FontFamily& family : families) {
    if (!family.generic) {
      const std::vector<FaceMatch> own = match_web(family.name, request);
      matches.insert(matches.end(), own.begin(), own.end());
      if (!own.empty()) continue;
    }
    auto installed = family.generic ? std::nullopt : match_installed(family.name, request);
    const auto alias = family.generic ? look_up(kGenericFamilies, family.name)
                                      : look_up(kSubstitutes, family.name);
    if (!installed && alias) installed = match_installed(*alias, request);
    if (installed) matches.push_back(*installed);
  }
  matches.push_back(default_face(request));
  return matches;
}

std::optional<FaceMatch> FontMatcher::match_installed(std::string_view family,
                                                      const FaceRequest& request) {
  const auto members = catalog().family(family);
  const auto best = std::min_element(members.begin(), members.end(), [&](auto* a, auto* b) {
    return mismatch(a->traits, request) < mismatch(b->traits, request);
  });
  if (best == members.end()) return std::nullopt;
  return match_of(**best, request);
}

// Rules that suit equally well make one face between them, in which later rules come first.
std::vector<FaceMatch> FontMatcher::match_web(std::string_view family, const FaceRequest& request) {
  std::vector<FaceMatch> best;
  for (auto web = web_faces_.rbegin(); web != web_faces_.rend(); ++web) {
    if (!equals_ignoring_case(web->rule.family, family)) continue;
    const FaceTraits traits = traits_of(web->rule);
    if (!best.empty()) {
      const auto least = mismatch(traits_of(best.front().web->rule), request);
      if (mismatch(traits, request) > least) continue;
      if (mismatch(traits, request) < least) best.clear();
    }
    best.push_back({.web = &*web,
                    .weight = std::clamp(request.weight, traits.min_weight, traits.max_weight),
                    .synthesis = synthesis_for(traits, request)});
  }
  return best;
}

FaceMatch FontMatcher::default_face(const FaceRequest& request) {
  for (const std::string_view family : {kSerif, kWideSans}) {
    if (const auto match = match_installed(family, request)) return *match;
  }
  const auto& entries = catalog().entries();
  if (entries.empty()) throw Error("no fonts were found: install some, or use --font-dir");
  const auto for_text = std::find_if(entries.begin(), entries.end(),
                                     [](const auto& entry) { return entry.covers('a'); });
  const FontCatalog::Entry& entry = for_text == entries.end() ? entries.front() : *for_text;
  return match_installed(entry.family(), request).value_or(match_of(entry, request));
}

// As Chromium does, this takes a regular face whatever was asked for, and fakes the difference.
std::optional<FaceMatch> FontMatcher::fallback(char32_t code_point, bool prefers_color,
                                               const FaceRequest& request) {
  const auto rank = [&](const FontCatalog::Entry& entry) {
    const auto* family =
        std::find(std::begin(kFallbackFamilies), std::end(kFallbackFamilies), entry.family());
    return std::tuple(entry.has_color != prefers_color, family, mismatch(entry.traits, {}));
  };
  const FontCatalog::Entry* best = nullptr;
  for (const FontCatalog::Entry& entry : catalog().entries()) {
    if (!entry.covers(code_point) || (best && rank(entry) >= rank(*best))) continue;
    // A colour font may list a glyph that cannot be drawn.
    const Face* face = entry.has_color ? open(entry) : nullptr;
    if (!entry.has_color || (face && face->has_glyph(code_point))) best = &entry;
  }
  if (!best) return std::nullopt;
  return match_of(*best, request);
}

void FontMatcher::report_missing(char32_t code_point) {
  const std::string block = block_name(code_point);
  if (!reported_blocks_.insert(block).second) return;
  char number[sizeof "U+10FFFF"];
  std::snprintf(number, sizeof number, "U+%04X", static_cast<unsigned>(code_point));
  resources_.warnings().add({file_},
                            "no font has a glyph for " + std::string(number) + " (" + block +
                                "), so a box is drawn in its place",
                            WarningKind::Glyph);
}

Face* FontMatcher::face_for(const FaceMatch& match, char32_t code_point) {
  if (match.installed) return open(*match.installed);
  WebFace& web = *match.web;
  if (!is_in_range(web.rule, code_point)) return nullptr;
  if (!web.is_read) read(web, match.weight);
  if (web.local) return open(*web.local);
  if (!web.bytes) return nullptr;
  std::unique_ptr<Face>& face = web.by_weight[match.weight];
  if (!face) face = Face::parse(web.bytes, match.weight);
  return face.get();
}

Face* FontMatcher::open(const FontCatalog::Entry& entry) {
  const auto [place, is_new] = library_.faces.try_emplace(&entry);
  if (is_new) place->second = Face::open(std::string(entry.path), entry.index);
  return place->second.get();
}

void FontMatcher::read(WebFace& web, double weight) {
  web.is_read = true;
  for (const css::FontFace::Source& source : web.rule.sources) {
    if (!source.local_name.empty()) {
      web.local = catalog().named(source.local_name);
      if (web.local) return;
      continue;
    }
    auto bytes = resources_.bytes(source.url, web.rule.where);
    if (!bytes) continue;
    auto shared = std::make_shared<const std::string>(std::move(*bytes));
    if (auto face = Face::parse(shared, weight)) {
      web.bytes = std::move(shared);
      web.by_weight[weight] = std::move(face);
      return;
    }
    resources_.warnings().add(web.rule.where, "a source of the font \"" + web.rule.family +
                                                  "\" is not TrueType, OpenType, WOFF or WOFF2");
  }
}

}  // namespace askew::layout
