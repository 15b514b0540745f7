#include "layout/text/font_matching.h"

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <tuple>

#include "base/content_cache.h"
#include "base/error.h"
#include "base/hash.h"
#include "base/parallel.h"
#include "base/text.h"
#include "css/text_rules.h"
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

std::optional<std::string_view> look_up(const auto& aliases, std::string_view name) {
  for (const Alias& alias : aliases) {
    if (equals_ignoring_case(alias.first, name)) return alias.second;
  }
  return std::nullopt;
}

FaceTraits traits_of(const css::FontFace& rule) {
  const FaceTraits normal;
  return {rule.weight.value_or(normal.weight), rule.width.value_or(normal.width),
          rule.slope.value_or(normal.slope)};
}

// Each trait is sought in one direction before the other: a distance is a round of the search, and
// then how far the face falls short.
// https://drafts.csswg.org/css-fonts-4/#font-style-matching
using TraitDistance = std::pair<int, double>;

TraitDistance width_distance(css::FaceRange face, double wanted) {
  const double width = std::clamp(wanted, face.min, face.max);
  const bool is_wrong_way = wanted <= 100 ? width > wanted : width < wanted;
  return {is_wrong_way ? 1 : 0, std::abs(width - wanted)};
}

TraitDistance slope_distance(css::FaceRange face, double wanted) {
  if (wanted < 0) return slope_distance({-face.max, -face.min}, -wanted);
  const double slope = std::clamp(wanted, face.min, face.max);
  const bool is_wrong_way = wanted >= css::kItalicSlope ? slope < wanted : slope > wanted;
  if (slope < 0) return {2, -slope};
  return {is_wrong_way ? 1 : 0, std::abs(slope - wanted)};
}

TraitDistance weight_distance(css::FaceRange face, double wanted) {
  const double weight = std::clamp(wanted, face.min, face.max);
  const double distance = std::abs(weight - wanted);
  if (wanted < 400) return {weight > wanted ? 1 : 0, distance};
  if (weight < wanted) return {1, distance};
  return {wanted <= 500 && weight > 500 ? 2 : 0, distance};
}

// Least for the face that suits best.
auto mismatch(const FaceTraits& face, const FaceRequest& wanted) {
  return std::tuple(width_distance(face.width, wanted.stretch),
                    slope_distance(face.slope, wanted.slope),
                    weight_distance(face.weight, wanted.weight));
}

Synthesis synthesis_for(const FaceTraits& face, const FaceRequest& wanted) {
  return {.bold = wanted.weight >= kBoldWeight && face.weight.max < kBoldWeight,
          .italic = wanted.slope >= css::kItalicSlope && face.slope.max < css::kItalicSlope};
}

FaceMatch match_of(const FontCatalog::Entry& entry, const FaceRequest& request) {
  // Chromium thickens even a bold installed face if it falls this far short.
  constexpr double kLargestShortfall = 200;
  Synthesis synthesis = synthesis_for(entry.traits, request);
  synthesis.bold |= request.weight > entry.traits.weight.max + kLargestShortfall;
  return {.installed = &entry, .synthesis = synthesis};
}

bool names_family(const std::vector<std::string>& families, std::string_view family) {
  return std::ranges::any_of(
      families, [&](const std::string& name) { return equals_ignoring_case(name, family); });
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

void FontMatcher::add_rules(const std::vector<css::TextRule>& rules) {
  for (const css::TextRule& rule : rules) {
    if (const auto* values = std::get_if<css::FontFeatureValues>(&rule.definition)) {
      feature_values_.push_front(*values);
    }
    if (const auto* palette = std::get_if<css::FontPaletteValues>(&rule.definition)) {
      palettes_.push_front(*palette);
    }
  }
}

const std::vector<int>* FontMatcher::feature_values(std::string_view family,
                                                    const css::FontAlternate& alternate) const {
  for (const css::FontFeatureValues& rule : feature_values_) {
    const auto found = rule.values.find({alternate.kind, alternate.name});
    if (found != rule.values.end() && names_family(rule.families, family)) return &found->second;
  }
  return nullptr;
}

const css::FontPaletteValues* FontMatcher::palette(std::string_view family,
                                                   std::string_view name) const {
  static const css::FontPaletteValues light{.base = css::FontPaletteValues::Base::Light};
  static const css::FontPaletteValues dark{.base = css::FontPaletteValues::Base::Dark};
  if (name == "light") return &light;
  if (name == "dark") return &dark;
  for (const css::FontPaletteValues& rule : palettes_) {
    if (rule.name == name && names_family(rule.families, family)) return &rule;
  }
  return nullptr;
}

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
    if (installed) matches.emplace_back(*installed).family = family.name;
  }
  matches.push_back(default_face(request));
  return matches;
}

std::optional<FaceMatch> FontMatcher::match_installed(std::string_view family,
                                                      const FaceRequest& request) {
  const auto members = catalog().family(family);
  // Installed faces are upright or italic, and any forward slope takes the italic.
  FaceRequest sought = request;
  sought.slope = request.slope > 0 ? css::kItalicSlope : 0;
  const auto best = std::min_element(members.begin(), members.end(), [&](auto* a, auto* b) {
    return mismatch(a->traits, sought) < mismatch(b->traits, sought);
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
    best.push_back({.web = &*web, .synthesis = synthesis_for(traits, request), .family = family});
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
  if (!web.is_read) read(web);
  return web.local ? open(*web.local) : web.file.get();
}

Face& FontMatcher::face_with(Face& face, const FaceSettings& settings) {
  if (settings.variations.empty() && !settings.palette && !settings.ascent && !settings.descent &&
      !settings.line_gap) {
    return face;
  }
  Hash key;
  key.add(&face, settings.palette, settings.ascent.value_or(-1), settings.descent.value_or(-1),
          settings.line_gap.value_or(-1));
  for (const css::FontSetting setting : settings.variations) key.add(setting.tag, setting.value);
  std::unique_ptr<Face>& known = faces_with_settings_[key.value()];
  if (!known) known = face.with(settings);
  return *known;
}

Face* FontMatcher::open(const FontCatalog::Entry& entry) {
  const auto [place, is_new] = library_.faces.try_emplace(&entry);
  if (is_new) place->second = Face::open(std::string(entry.path), entry.index);
  return place->second.get();
}

WebFace* FontMatcher::first_web_face(const std::vector<css::FontFamily>& families,
                                     const FaceRequest& request) {
  if (families.empty() || families.front().generic) return nullptr;
  for (const FaceMatch& match : match_web(families.front().name, request)) {
    if (is_in_range(match.web->rule, ' ')) return match.web;
  }
  return nullptr;
}

void FontMatcher::keep(WebFace& web, const ContentCache::Key& key, std::shared_ptr<Face> face) {
  if (!face) return;
  constexpr std::size_t kUsualUnpacking = 4;
  resources_.cache().keep(key, face, key.size * kUsualUnpacking);
  web.file = std::move(face);
  web.is_read = true;
}

void FontMatcher::read_together(std::span<WebFace* const> faces, int threads) {
  struct Job {
    WebFace* web;
    ContentCache::Key key;
    std::shared_ptr<const std::string> bytes;
    std::shared_ptr<Face> face;
  };
  std::vector<Job> jobs;
  for (WebFace* web : faces) {
    const auto& sources = web->rule.sources;
    const auto is_usable = [&](const css::FontFace::Source& source) {
      return source.local_name.empty() || catalog().named(source.local_name);
    };
    const auto first = std::ranges::find_if(sources, is_usable);
    if (web->is_read || first == sources.end() || !first->local_name.empty()) continue;
    auto bytes = resources_.bytes(first->url, web->rule.where);
    if (!bytes) continue;
    const ContentCache::Key key = ContentCache::key_for<Face>(*bytes);
    web->file = resources_.cache().find<Face>(key);
    if (web->file) {
      web->is_read = true;
    } else {
      jobs.push_back({web, key, std::make_shared<const std::string>(std::move(*bytes))});
    }
  }
  parallel_for(jobs.size(), threads,
               [&](std::size_t i) { jobs[i].face = Face::parse(std::move(jobs[i].bytes)); });
  for (Job& job : jobs) keep(*job.web, job.key, std::move(job.face));
}

void FontMatcher::read(WebFace& web) {
  web.is_read = true;
  for (const css::FontFace::Source& source : web.rule.sources) {
    if (!source.local_name.empty()) {
      web.local = catalog().named(source.local_name);
      if (web.local) return;
      continue;
    }
    auto bytes = resources_.bytes(source.url, web.rule.where);
    if (!bytes) continue;
    const ContentCache::Key key = ContentCache::key_for<Face>(*bytes);
    web.file = resources_.cache().find<Face>(key);
    if (!web.file) {
      keep(web, key, Face::parse(std::make_shared<const std::string>(std::move(*bytes))));
    }
    if (web.file) return;
    resources_.warnings().add(web.rule.where, "a source of the font \"" + web.rule.family +
                                                  "\" is not TrueType, OpenType, WOFF or WOFF2");
  }
}

}  // namespace askew::layout
