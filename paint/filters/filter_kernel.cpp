#include "paint/filters/filter_kernel.h"

#include <algorithm>

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "paint/filters/filter_kernel.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace askew::paint::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

using FloatTag = hn::CappedTag<float, LitRow::kMostLanes>;
using WholeTag = hn::RebindToSigned<FloatTag>;
using PixelTag = hn::RebindToUnsigned<FloatTag>;
using Floats = hn::Vec<FloatTag>;
using Pixels = hn::Vec<PixelTag>;
using FewPixels = std::array<std::uint32_t, LitRow::kMostLanes>;

HWY_INLINE Floats all(float value) { return hn::Set(FloatTag(), value); }
HWY_INLINE Floats add_product(Floats sum, Floats a, Floats b) {
  return hn::Add(sum, hn::Mul(a, b));
}

// What is not a number becomes 0.
HWY_INLINE Floats limited(Floats value, Floats most) {
  return hn::Min(hn::IfThenElseZero(hn::Gt(value, all(0)), value), most);
}

// `count` may be more than a vector holds.
HWY_INLINE Pixels load_pixels(const std::uint32_t* from, std::size_t count) {
  if (count >= hn::Lanes(PixelTag())) return hn::LoadU(PixelTag(), from);
  FewPixels few{};
  std::copy_n(from, count, few.data());
  return hn::LoadU(PixelTag(), few.data());
}

HWY_INLINE void store_pixels(Pixels pixels, std::uint32_t* to, std::size_t count) {
  if (count >= hn::Lanes(PixelTag())) return hn::StoreU(pixels, PixelTag(), to);
  FewPixels few{};
  hn::StoreU(pixels, PixelTag(), few.data());
  std::copy_n(few.data(), count, to);
}

constexpr int kRedShift = 16;
constexpr int kGreenShift = 8;
constexpr int kBlueShift = 0;
constexpr int kAlphaShift = 24;

template <int kShift>
HWY_INLINE Floats channel(Pixels pixels) {
  const Pixels level = hn::And(hn::ShiftRight<kShift>(pixels), hn::Set(PixelTag(), 0xFF));
  return hn::ConvertTo(FloatTag(), hn::BitCast(WholeTag(), level));
}

template <int kShift>
HWY_INLINE Pixels placed(Floats level) {
  return hn::ShiftLeft<kShift>(
      hn::BitCast(PixelTag(), hn::ConvertTo(WholeTag(), hn::Add(level, all(0.5F)))));
}

HWY_INLINE Pixels packed(Floats red, Floats green, Floats blue, Floats alpha) {
  return hn::Or(hn::Or(placed<kRedShift>(red), placed<kGreenShift>(green)),
                hn::Or(placed<kBlueShift>(blue), placed<kAlphaShift>(alpha)));
}

HWY_INLINE Floats weighted(const float* row, Floats red, Floats green, Floats blue, Floats alpha) {
  Floats sum = add_product(all(row[4] * 255), all(row[0]), red);
  sum = add_product(sum, all(row[1]), green);
  sum = add_product(sum, all(row[2]), blue);
  return limited(add_product(sum, all(row[3]), alpha), all(255));
}

template <int kShift>
HWY_INLINE Floats mixed(Pixels above, Pixels below, const std::array<float, 4>& k, Floats most) {
  const Floats a = channel<kShift>(above);
  const Floats b = channel<kShift>(below);
  const Floats sum = add_product(all(k[3]), a, add_product(all(k[1]), all(k[0]), b));
  return limited(add_product(sum, all(k[2]), b), most);
}

HWY_INLINE Floats dot(Floats ax, Floats ay, Floats az, Floats bx, Floats by, Floats bz) {
  return add_product(add_product(hn::Mul(ax, bx), ay, by), az, bz);
}

HWY_INLINE void normalize(Floats& x, Floats& y, Floats& z) {
  const Floats scale = hn::Div(all(1), hn::Sqrt(dot(x, y, z, x, y, z)));
  x = hn::Mul(x, scale);
  y = hn::Mul(y, scale);
  z = hn::Mul(z, scale);
}

HWY_INLINE Floats along(const SampledCurve& curve, Floats where) {
  const Floats place = hn::Mul(limited(where, all(1)), all(kCurveSteps));
  const auto index = hn::ConvertTo(WholeTag(), place);
  const Floats before = hn::GatherIndex(FloatTag(), curve.data(), index);
  const Floats after = hn::GatherIndex(FloatTag(), curve.data() + 1, index);
  return add_product(before, hn::Sub(after, before),
                     hn::Sub(place, hn::ConvertTo(FloatTag(), index)));
}

HWY_INLINE Floats level_at(const LitRow& row, std::size_t y, std::size_t x) {
  return hn::LoadU(FloatTag(), row.levels[y] + x);
}

// One side of the Sobel operator.
HWY_INLINE Floats smoothed(Floats a, Floats middle, Floats b) {
  return hn::Add(hn::Add(a, b), hn::Add(middle, middle));
}

HWY_INLINE Floats column_at(const LitRow& row, std::size_t x) {
  return smoothed(level_at(row, 0, x), level_at(row, 1, x), level_at(row, 2, x));
}

HWY_INLINE Floats line_at(const LitRow& row, std::size_t y, std::size_t x) {
  return smoothed(level_at(row, y, x), level_at(row, y, x + 1), level_at(row, y, x + 2));
}

// https://drafts.fxtf.org/filter-effects-1/#feDiffuseLightingElement
HWY_INLINE Floats reflected_at(const LitRow& row, std::size_t x) {
  const Floats steepness = all(row.height_per_level / 4);
  Floats nx = hn::Mul(hn::Sub(column_at(row, x), column_at(row, x + 2)), steepness);
  Floats ny = hn::Mul(hn::Sub(line_at(row, 0, x), line_at(row, 2, x)), steepness);
  Floats nz = all(1);
  normalize(nx, ny, nz);

  Floats lx = all(row.light[0]);
  Floats ly = all(row.light[1]);
  Floats lz = all(row.light[2]);
  if (!row.is_distant) {
    lx = hn::Sub(lx, hn::Iota(FloatTag(), static_cast<float>(x)));
    lz = add_product(lz, level_at(row, 1, x + 1), all(-row.height_per_level));
    normalize(lx, ly, lz);
  }
  Floats strength = all(1);
  if (row.spot_curve) {
    constexpr float kEdgeWidth = 0.016F;  // Chromium smooths the cone's edge over this much.
    const Floats cosine =
        hn::Neg(dot(lx, ly, lz, all(row.axis[0]), all(row.axis[1]), all(row.axis[2])));
    const Floats inside = hn::Div(hn::Sub(cosine, all(row.cone_cosine)), all(kEdgeWidth));
    strength = hn::Mul(along(*row.spot_curve, cosine), limited(inside, all(1)));
  }
  if (!row.specular_curve) return hn::Mul(strength, dot(nx, ny, nz, lx, ly, lz));
  lz = hn::Add(lz, all(1));  // Half way to the eye.
  normalize(lx, ly, lz);
  return hn::Mul(strength, along(*row.specular_curve, dot(nx, ny, nz, lx, ly, lz)));
}

}  // namespace

void mix_color_lanes(std::span<std::uint32_t> pixels, const std::array<float, 20>& rows) {
  for (std::size_t i = 0; i < pixels.size(); i += hn::Lanes(PixelTag())) {
    const Pixels in = load_pixels(&pixels[i], pixels.size() - i);
    const Floats alpha = channel<kAlphaShift>(in);
    const Floats unpremultiply = hn::Div(all(255), hn::Max(alpha, all(1)));
    const Floats red = hn::Mul(channel<kRedShift>(in), unpremultiply);
    const Floats green = hn::Mul(channel<kGreenShift>(in), unpremultiply);
    const Floats blue = hn::Mul(channel<kBlueShift>(in), unpremultiply);
    const Floats new_alpha = weighted(rows.data() + 15, red, green, blue, alpha);
    const Floats share = hn::Div(new_alpha, all(255));
    const Pixels out =
        packed(hn::Mul(weighted(rows.data(), red, green, blue, alpha), share),
               hn::Mul(weighted(rows.data() + 5, red, green, blue, alpha), share),
               hn::Mul(weighted(rows.data() + 10, red, green, blue, alpha), share), new_alpha);
    store_pixels(out, &pixels[i], pixels.size() - i);
  }
}

void mix_picture_lanes(std::span<std::uint32_t> below, const std::uint32_t* above,
                       const std::array<float, 4>& k) {
  for (std::size_t i = 0; i < below.size(); i += hn::Lanes(PixelTag())) {
    const Pixels a = load_pixels(above + i, below.size() - i);
    const Pixels b = load_pixels(&below[i], below.size() - i);
    const Floats alpha = mixed<kAlphaShift>(a, b, k, all(255));
    const Pixels out = packed(mixed<kRedShift>(a, b, k, alpha), mixed<kGreenShift>(a, b, k, alpha),
                              mixed<kBlueShift>(a, b, k, alpha), alpha);
    store_pixels(out, &below[i], below.size() - i);
  }
}

void take_extreme_lanes(std::span<std::uint8_t> bytes, std::size_t distance, Extreme extreme) {
  const hn::ScalableTag<std::uint8_t> tag;
  const bool most = extreme == Extreme::Most;
  std::size_t i = 0;
  for (; i + distance + hn::Lanes(tag) <= bytes.size(); i += hn::Lanes(tag)) {
    const auto near = hn::LoadU(tag, &bytes[i]);
    const auto far = hn::LoadU(tag, &bytes[i + distance]);
    hn::StoreU(most ? hn::Max(near, far) : hn::Min(near, far), tag, &bytes[i]);
  }
  for (; i + distance < bytes.size(); ++i) {
    if ((bytes[i + distance] > bytes[i]) == most) bytes[i] = bytes[i + distance];
  }
}

void light_lanes(std::span<std::uint32_t> pixels, const LitRow& row) {
  for (std::size_t x = 0; x < pixels.size(); x += hn::Lanes(PixelTag())) {
    const Floats strength = reflected_at(row, x);
    const Floats red = limited(hn::Mul(strength, all(row.color[0])), all(255));
    const Floats green = limited(hn::Mul(strength, all(row.color[1])), all(255));
    const Floats blue = limited(hn::Mul(strength, all(row.color[2])), all(255));
    // A highlight is added to a picture, so it is only as opaque as it is bright.
    const Floats alpha = row.specular_curve ? hn::Max(red, hn::Max(green, blue)) : all(255);
    store_pixels(packed(red, green, blue, alpha), &pixels[x], pixels.size() - x);
  }
}

}  // namespace askew::paint::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace askew::paint {

void mix_colors(std::span<std::uint32_t> pixels, const std::array<float, 20>& rows,
                VectorUnit unit) {
  ASKEW_KERNEL_FOR(unit, mix_color_lanes)(pixels, rows);
}

void mix_pictures(std::span<std::uint32_t> below, const std::uint32_t* above,
                  const std::array<float, 4>& k, VectorUnit unit) {
  ASKEW_KERNEL_FOR(unit, mix_picture_lanes)(below, above, k);
}

void take_extremes(std::span<std::uint8_t> bytes, std::size_t distance, Extreme extreme,
                   VectorUnit unit) {
  ASKEW_KERNEL_FOR(unit, take_extreme_lanes)(bytes, distance, extreme);
}

void light_row(std::span<std::uint32_t> pixels, const LitRow& row, VectorUnit unit) {
  ASKEW_KERNEL_FOR(unit, light_lanes)(pixels, row);
}

}  // namespace askew::paint
#endif
