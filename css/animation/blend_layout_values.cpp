// ValueBlender for numbers, lengths, sizes and transforms.
#include <algorithm>
#include <cmath>
#include <limits>

#include "css/animation/transform_blend.h"
#include "css/animation/value_blender.h"
#include "css/values/text_parse.h"

namespace askew::css {
namespace {

// translate, rotate and scale: `none` stands for the identity, unless both are `none`.
template <typename T, typename Combine>
std::optional<std::optional<T>> blend_or_none(const std::optional<T>& a, const std::optional<T>& b,
                                              Blend blend, Combine combine) {
  if (!a && !b) return std::optional<std::optional<T>>(std::in_place);
  return combine(a.value_or(T{}), b.value_or(T{}), blend);
}

}  // namespace

std::optional<double> ValueBlender::operator()(double a, double b) const {
  const double result = blend_(a, b);
  if (range_ == Animation::UnitRange) return std::clamp(result, 0.0, 1.0);
  return range_ == Animation::NonNegative ? std::max(result, 0.0) : result;
}

std::optional<int> ValueBlender::operator()(int a, int b) const {
  using Limits = std::numeric_limits<int>;
  const double rounded = std::floor(blend_(a, b) + 0.5);
  return static_cast<int>(std::clamp<double>(rounded, Limits::min(), Limits::max()));
}

// https://drafts.csswg.org/web-animations-1/#animating-visibility
std::optional<Visibility> ValueBlender::operator()(Visibility a, Visibility b) const {
  if (!blend_.interpolates() || (a != Visibility::Visible && b != Visibility::Visible)) {
    return std::nullopt;
  }
  if (blend_.b_weight <= 0) return a;
  return blend_.b_weight >= 1 ? b : Visibility::Visible;
}

std::optional<Length> ValueBlender::operator()(const Length& a, const Length& b) const {
  Length result = blend_(a, b);
  if (range_ != Animation::NonNegative) return result;
  if (result.form == Length::Form::Calc) {
    result.non_negative = true;
  } else {
    result.px = std::max(result.px, 0.0);
    result.percent = std::max(result.percent, 0.0);
  }
  return result;
}

std::optional<LengthPair> ValueBlender::operator()(const LengthPair& a, const LengthPair& b) const {
  return LengthPair{*(*this)(a.x, b.x), *(*this)(a.y, b.y)};
}

std::optional<Sizing> ValueBlender::operator()(const Sizing& a, const Sizing& b) const {
  if (!a.is_length() || !b.is_length()) return std::nullopt;
  return Sizing{Sizing::Kind::Length, *(*this)(a.length, b.length)};
}

// https://drafts.csswg.org/css-values-4/#combine-ratio
std::optional<AspectRatio> ValueBlender::operator()(const AspectRatio& a,
                                                    const AspectRatio& b) const {
  if (!blend_.interpolates() || a.prefers_natural != b.prefers_natural) return std::nullopt;
  if (!std::isnormal(a.ratio.value_or(0)) || !std::isnormal(b.ratio.value_or(0))) {
    return std::nullopt;
  }
  const double ratio = std::exp(blend_(std::log(*a.ratio), std::log(*b.ratio)));
  if (!std::isnormal(ratio)) return std::nullopt;
  return AspectRatio{ratio, a.prefers_natural};
}

std::optional<FontSize> ValueBlender::operator()(const FontSize& a, const FontSize& b) const {
  return FontSize{std::clamp(blend_(a.px, b.px), 0.0, kLargestFontSize), false};
}

std::optional<LineHeight> ValueBlender::operator()(const LineHeight& a, const LineHeight& b) const {
  if (a.kind != b.kind || a.kind == LineHeight::Kind::Normal) return std::nullopt;
  return LineHeight{a.kind, *(*this)(a.amount, b.amount)};
}

std::optional<VerticalAlign> ValueBlender::operator()(const VerticalAlign& a,
                                                      const VerticalAlign& b) const {
  if (a.keyword != InlineAlign::Baseline || b.keyword != InlineAlign::Baseline) return std::nullopt;
  return VerticalAlign{InlineAlign::Baseline, blend_(a.shift, b.shift)};
}

std::optional<TrackBreadth> ValueBlender::operator()(const TrackBreadth& a,
                                                     const TrackBreadth& b) const {
  if (a.kind != b.kind) return blend_.b_weight < 0.5 ? a : b;
  return TrackBreadth{a.kind, *non_negative()(a.length, b.length),
                      *non_negative()(a.fraction, b.fraction)};
}

std::optional<TrackRun> ValueBlender::operator()(const TrackRun& a, const TrackRun& b) const {
  if (a.tracks.size() != b.tracks.size()) return std::nullopt;
  TrackRun result = blend_.b_weight < 0.5 ? a : b;
  for (std::size_t i = 0; i < a.tracks.size(); ++i) {
    set(result.tracks[i].min, a.tracks[i].min, b.tracks[i].min);
    set(result.tracks[i].max, a.tracks[i].max, b.tracks[i].max);
  }
  return result;
}

// https://drafts.csswg.org/css-grid-2/#track-sizing
std::optional<TrackList> ValueBlender::operator()(const TrackList& a, const TrackList& b) const {
  if (a.is_subgrid || b.is_subgrid) return std::nullopt;
  TrackList result{.auto_fit = a.auto_fit};
  const bool alike = a.auto_fit == b.auto_fit && set(result.before, a.before, b.before) &&
                     set(result.repeated, a.repeated, b.repeated) &&
                     set(result.after, a.after, b.after);
  return alike ? std::optional(std::move(result)) : std::nullopt;
}

std::optional<TransformList> ValueBlender::operator()(const TransformList& a,
                                                      const TransformList& b) const {
  return blend_transforms(a, b, blend_);
}

std::optional<TransformOrigin> ValueBlender::operator()(const TransformOrigin& a,
                                                        const TransformOrigin& b) const {
  return TransformOrigin{*(*this)(a.position, b.position), blend_(a.z, b.z)};
}

std::optional<std::optional<Translation>> ValueBlender::operator()(
    const std::optional<Translation>& a, const std::optional<Translation>& b) const {
  return blend_or_none(a, b, blend_, blend_translations);
}

std::optional<std::optional<Rotation>> ValueBlender::operator()(
    const std::optional<Rotation>& a, const std::optional<Rotation>& b) const {
  if (!blend_.interpolates() && (!a || !b)) return std::make_optional(a ? a : b);
  std::optional<std::optional<Rotation>> result = blend_or_none(a, b, blend_, blend_rotations);
  // `none` takes the other's axis, even if that turns by nothing.
  if (a.has_value() != b.has_value()) {
    const Point3 axis = (a ? a : b)->axis;
    if (std::isnormal(axis.length())) (*result)->axis = axis * (1 / axis.length());
  }
  return result;
}

// Adding multiplies; so does accumulating, as in Chromium.
std::optional<std::optional<Scaling>> ValueBlender::operator()(
    const std::optional<Scaling>& a, const std::optional<Scaling>& b) const {
  return blend_or_none(a, b, blend_, [](const Scaling& first, const Scaling& second, Blend blend) {
    if (blend.interpolates()) return blend_scalings(first, second, blend);
    const Point3 p = first.factors;
    const Point3 q = second.factors;
    return Scaling{{p.x * q.x, p.y * q.y, p.z * q.z}};
  });
}

}  // namespace askew::css
