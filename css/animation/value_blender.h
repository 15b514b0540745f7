#pragma once

#include <array>
#include <numeric>
#include <optional>
#include <vector>

#include "css/animation/blend.h"

namespace askew::css {

// Combines two computed values of any type, giving nothing if they have nothing between them.
// https://drafts.csswg.org/web-animations-1/#animating-properties
class ValueBlender {
 public:
  // `range` is the property's column in the table, and bounds the numbers that come out.
  ValueBlender(Blend blend, Animation range) : blend_(blend), range_(range) {}

  std::optional<double> operator()(double a, double b) const;
  std::optional<int> operator()(int a, int b) const;
  std::optional<Visibility> operator()(Visibility a, Visibility b) const;

#define ASKEW_BLENDS(Type) std::optional<Type> operator()(const Type& a, const Type& b) const
  ASKEW_BLENDS(Length);
  ASKEW_BLENDS(LengthPair);
  ASKEW_BLENDS(Sizing);
  ASKEW_BLENDS(AspectRatio);
  ASKEW_BLENDS(FontSize);
  ASKEW_BLENDS(LineHeight);
  ASKEW_BLENDS(FontSettings);
  ASKEW_BLENDS(FontSizeAdjust);
  ASKEW_BLENDS(TextIndent);
  ASKEW_BLENDS(TabSize);
  ASKEW_BLENDS(DecorationThickness);
  ASKEW_BLENDS(VerticalAlign);
  ASKEW_BLENDS(TrackBreadth);
  ASKEW_BLENDS(TrackRun);
  ASKEW_BLENDS(TrackList);

  ASKEW_BLENDS(TransformList);
  ASKEW_BLENDS(TransformOrigin);
  ASKEW_BLENDS(std::optional<Translation>);
  ASKEW_BLENDS(std::optional<Rotation>);
  ASKEW_BLENDS(std::optional<Scaling>);

  ASKEW_BLENDS(Color);
  ASKEW_BLENDS(ColorValue);
  ASKEW_BLENDS(SvgPaint);
  ASKEW_BLENDS(Shadow);
  ASKEW_BLENDS(Filter);
  ASKEW_BLENDS(std::vector<Shadow>);
  ASKEW_BLENDS(std::vector<Filter>);
  ASKEW_BLENDS(TileSize);
  ASKEW_BLENDS(BorderImageSide);
  ASKEW_BLENDS(BorderImageSides);
  ASKEW_BLENDS(ShapeRadius);
  ASKEW_BLENDS(InsetShape);
  ASKEW_BLENDS(EllipseShape);
  ASKEW_BLENDS(PolygonShape);
  ASKEW_BLENDS(PathShape);
  ASKEW_BLENDS(ShapeCommand);
  ASKEW_BLENDS(CommandShape);
  ASKEW_BLENDS(ClipPath::Shape);
  ASKEW_BLENDS(ClipPath);

  ASKEW_BLENDS(Ray);
  ASKEW_BLENDS(OffsetPath);
  ASKEW_BLENDS(OffsetPoint);
  ASKEW_BLENDS(OffsetRotate);
#undef ASKEW_BLENDS

  // Every other type is discrete.
  template <typename T>
  std::optional<T> operator()(const T& /*a*/, const T& /*b*/) const {
    return std::nullopt;
  }

  // A keyword such as `auto` combines only with itself.
  template <typename T>
  std::optional<std::optional<T>> operator()(const std::optional<T>& a,
                                             const std::optional<T>& b) const {
    if (!a && !b) return std::optional<std::optional<T>>(std::in_place);
    std::optional<T> value = a && b ? (*this)(*a, *b) : std::nullopt;
    if (!value) return std::nullopt;
    return std::optional<std::optional<T>>(std::in_place, std::move(value));
  }

  template <typename T, std::size_t Count>
  std::optional<std::array<T, Count>> operator()(const std::array<T, Count>& a,
                                                 const std::array<T, Count>& b) const {
    std::array<T, Count> result;
    for (std::size_t i = 0; i < Count; ++i) {
      if (!set(result[i], a[i], b[i])) return std::nullopt;
    }
    return result;
  }

  // Both lists repeat until they end together. An empty one stands for zeros.
  template <typename T>
  std::optional<std::vector<T>> operator()(const std::vector<T>& a, const std::vector<T>& b) const {
    constexpr std::size_t kMaxRepeatedItems = 10'000;
    const std::size_t count =
        a.empty() || b.empty() ? a.size() + b.size() : std::lcm(a.size(), b.size());
    if (count > kMaxRepeatedItems) return std::nullopt;
    const auto item = [](const std::vector<T>& list, std::size_t i) {
      return list.empty() ? T{} : list[i % list.size()];
    };
    std::vector<T> result(count);
    for (std::size_t i = 0; i < count; ++i) {
      if (!set(result[i], item(a, i), item(b, i))) return std::nullopt;
    }
    return result;
  }

 private:
  template <typename T>
  bool set(T& result, const T& a, const T& b) const {
    std::optional<T> value = (*this)(a, b);
    if (value) result = std::move(*value);
    return value.has_value();
  }

  template <typename T>
  std::optional<std::vector<T>> pad_and_blend(const std::vector<T>& a,
                                              const std::vector<T>& b) const;

  ValueBlender non_negative() const { return {blend_, Animation::NonNegative}; }

  Blend blend_;
  Animation range_;
};

}  // namespace askew::css
