#include "css/cascade/style_builder.h"

#include <algorithm>
#include <optional>

#include "css/cascade/variables.h"
#include "css/values/named_colors.h"
#include "css/zoom.h"

namespace askew::css {
namespace {

// Browsers make `medium` 13px, not 16px, for text whose only family is `monospace`.
double monospace_scale(const Style& style) {
  const bool is_monospace = style.font_family.size() == 1 && style.font_family.front().generic &&
                            style.font_family.front().name == "monospace";
  return is_monospace && style.font_size.from_keyword ? 13.0 / 16 : 1;
}

}  // namespace

StyleBuilder::StyleBuilder(const ValueContext& context, const RegisteredProperties& registered,
                           Style& style)
    : context_(context), registered_(registered), style_(style) {
  context_.own = &style_;
  context_.measures_viewport = &style_.measures_viewport;
  context_.zoom = style_.effective_zoom;
}

void StyleBuilder::build(const MatchedDeclarations& matched, const NodeTraits& traits,
                         const Style* animated, std::span<const PropertyId> overridden) {
  facts_ = &matched.facts;
  context_.zoom = 1;  // Until apply_zoom().
  const auto inherited = inherit_custom_properties(context_.parent, registered_);
  const auto compute_custom = [&] {
    style_.custom_properties =
        animated
            ? animated->custom_properties
            : compute_custom_properties(matched.custom, inherited, {context_, registered_, facts_});
  };
  const auto take_animated = [&](Phase phase) {
    for (const PropertyId id : overridden) {
      if (animated && phase_of(id) == phase) property(id).copy(*animated, style_);
    }
  };

  compute_custom();
  compute_fonts(matched);
  choose_color_scheme();
  apply_zoom(traits.kind);
  take_animated(Phase::Font);
  // A registered length in em has had to wait for the font size.
  if (!registered_.empty()) compute_custom();
  context_.zoom = style_.effective_zoom;
  if (!context_.parent) context_.root = &style_;
  for (const Phase phase : {Phase::LineHeightAndColor, Phase::Rest}) {
    run_phase(phase, matched);
    take_animated(phase);
  }
}

void StyleBuilder::add(const Declaration& declaration) {
  if (declaration.declarable) {
    apply(declaration, {}, style_);
    return;
  }
  const Declaration* const only = &declaration;
  context_.zoom = 1;  // A custom property is zoomed where it is used.
  style_.custom_properties =
      compute_custom_properties({&only, 1}, style_.custom_properties, {context_, registered_});
}

StyleBuilder::Phase StyleBuilder::phase_of(PropertyId id) {
  switch (id) {
    case PropertyId::writing_mode:
    case PropertyId::direction:
    case PropertyId::color_scheme:
    case PropertyId::image_orientation:
    case PropertyId::zoom:
    case PropertyId::font_family:
    case PropertyId::font_size:
    case PropertyId::font_size_adjust:
    case PropertyId::font_variation_settings:
    case PropertyId::text_orientation:
    case PropertyId::font_stretch:
    case PropertyId::font_style:
    case PropertyId::font_weight: return Phase::Font;
    case PropertyId::color:
    case PropertyId::line_height: return Phase::LineHeightAndColor;
    default: return Phase::Rest;
  }
}

// Sizes are worked out as if no font were monospace and nothing were zoomed, and then scaled once.
void StyleBuilder::compute_fonts(const MatchedDeclarations& matched) {
  const Style* const parent = context_.parent;
  std::optional<Style> unscaled_parent;
  if (parent && (monospace_scale(*parent) != 1 || parent->effective_zoom != 1)) {
    unscaled_parent = *parent;
    unscaled_parent->font_size.px /= monospace_scale(*parent) * parent->effective_zoom;
    scale_lengths(PropertyId::line_height, 1 / parent->effective_zoom, *unscaled_parent);
    unscaled_parent->effective_zoom = style_.effective_zoom = 1;
    style_.font_size = unscaled_parent->font_size;
    context_.parent = &*unscaled_parent;
  }
  run_phase(Phase::Font, matched);
  style_.font_size.px *= monospace_scale(style_);
  context_.parent = parent;
}

// Inside SVG, lengths are in user units, and the outermost <svg> scales its content as a whole.
// https://drafts.csswg.org/css-viewport/#effective-zoom
void StyleBuilder::apply_zoom(NodeKind kind) {
  // Chromium's bounds on the effective zoom and on the size of a font.
  constexpr double kMostZoom = 1e6;
  constexpr double kLargestZoomedFont = 10'000;
  const double inherited = context_.parent ? context_.parent->effective_zoom : 1;
  const double zoom = kind == NodeKind::InnerSvg
                          ? 1
                          : std::clamp(inherited * style_.zoom, 1 / kMostZoom, kMostZoom);
  style_.effective_zoom = zoom;
  if (zoom == 1 && inherited == 1) return;
  for (const Property& longhand : all_properties()) {
    const bool is_zoomed_already =
        longhand.inheritance == Inheritance::Inherited && longhand.id != PropertyId::font_size;
    scale_lengths(longhand.id, is_zoomed_already ? zoom / inherited : zoom, style_);
  }
  style_.font_size.px = std::min(style_.font_size.px, kLargestZoomedFont);
}

// https://drafts.csswg.org/css-color-adjust-1/#color-scheme-resolution
void StyleBuilder::choose_color_scheme() {
  const Environment& environment = context_.environment;
  SupportedSchemes& schemes = style_.color_scheme;
  const SupportedSchemes& offered = schemes.is_normal ? environment.page_schemes : schemes;
  schemes.used = offered.choose(environment.media.color_scheme);
  if (!context_.parent) style_.color = canvas_text_color(schemes.used);
}

void StyleBuilder::run_phase(Phase phase, const MatchedDeclarations& matched) {
  if (!matched.has_revert) {
    for (const RankedDeclaration& ranked : matched.ordinary) {
      apply_in_phase(phase, ranked, {});
    }
    return;
  }
  // The style is noted each time the cascade enters a new origin or layer.
  std::optional<Style> before_author;
  std::map<std::pair<Origin, int>, Style> before_layer;
  for (const RankedDeclaration& ranked : matched.ordinary) {
    const MatchedBlock& block = ranked.block;
    Rollback rollback;
    if (block.origin != Origin::DefaultSheet) {
      if (!before_author) before_author = style_;
      const auto layer = before_layer.try_emplace({block.origin, block.layer_rank}, style_).first;
      rollback = {&*before_author, &layer->second};
    }
    apply_in_phase(phase, ranked, rollback);
  }
}

void StyleBuilder::apply_in_phase(Phase phase, const RankedDeclaration& ranked,
                                  const Rollback& rollback) {
  const Declaration& declaration = *ranked.declaration;
  const std::vector<PropertyId>& longhands = declarable_of(declaration).longhands;
  const auto is_due = [&](PropertyId id) {
    return phase_of(id) == phase && lets_through(ranked.block.link_filter, id);
  };
  if (std::ranges::none_of(longhands, is_due)) return;
  if (std::ranges::all_of(longhands, is_due)) {
    apply(declaration, rollback, style_);
    return;
  }
  // `font` and `all` span several phases.
  Style scratch;
  apply(declaration, rollback, scratch);
  for (const PropertyId id : longhands) {
    if (is_due(id)) property(id).copy(scratch, style_);
  }
}

void StyleBuilder::apply(const Declaration& declaration, const Rollback& rollback,
                         Style& target) const {
  const Declarable& declarable = declarable_of(declaration);
  std::optional<std::vector<Token>> substituted;
  std::optional<Tokens> value = declaration.value;
  ValueContext context = context_;
  context.syntax = declaration.syntax;
  context.base = declaration.base.get();
  context.where = &declaration.where;
  if (declaration.has_variables) {
    substituted = substitute_variables(declaration.value, style_.custom_properties.get(),
                                       {context, registered_, facts_});
    value = substituted ? std::optional(trimmed(*substituted)) : std::nullopt;
  }

  const WideKeyword keyword = value ? wide_keyword(*value) : WideKeyword::Unset;
  if (keyword == WideKeyword::None && declarable.apply(*value, context, target)) return;
  for (const PropertyId id : declarable.longhands) {
    copy_from(source_for(keyword, property(id), rollback), id, target);
  }
}

void StyleBuilder::copy_from(const Style& source, PropertyId id, Style& target) const {
  if (id == PropertyId::color && &source == &Style::initial()) {
    target.color = canvas_text_color(style_.used_color_scheme());
    return;
  }
  property(id).copy(source, target);
  scale_lengths(id, context_.zoom / source.effective_zoom, target);
}

const Declarable& StyleBuilder::declarable_of(const Declaration& declaration) const {
  return declaration.declarable->physical_for(style_);
}

// A value that turns out to be invalid once its variables are known acts as `unset`.
const Style& StyleBuilder::source_for(WideKeyword keyword, const Property& property,
                                      const Rollback& rollback) const {
  if (keyword == WideKeyword::Revert && rollback.origin) return *rollback.origin;
  if (keyword == WideKeyword::RevertLayer && rollback.layer) return *rollback.layer;
  const bool inherits =
      keyword == WideKeyword::Inherit ||
      (keyword != WideKeyword::Initial && property.inheritance == Inheritance::Inherited);
  return inherits && context_.parent ? *context_.parent : Style::initial();
}

}  // namespace askew::css
