// Highway compiles this file once for each vector unit.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "paint/compose/kernel.cpp"
#include <hwy/foreach_target.h>
// It must come after foreach_target.h.
#include <hwy/highway.h>

#include <algorithm>
#include <array>

#include "paint/compose/kernel_row.h"

HWY_BEFORE_NAMESPACE();
namespace askew::paint::HWY_NAMESPACE {

#if HWY_TARGET == HWY_SCALAR

void blend_vector_runs(const Sampling& sampling, std::span<const PixelRun> runs, PixelRows target) {
  blend_runs_reference(sampling, runs, target);
}

#else

namespace hn = hwy::HWY_NAMESPACE;

// A lane is one pixel. Its four bytes are worked on as two pairs, each byte widened to 16 bits.
constexpr hn::ScalableTag<std::uint32_t> kPixels;
constexpr hn::RebindToSigned<decltype(kPixels)> kIntegers;
constexpr hn::RebindToFloat<decltype(kPixels)> kFloats;
constexpr hn::Repartition<std::uint16_t, decltype(kPixels)> kChannels;
constexpr hn::Repartition<std::uint64_t, decltype(kPixels)> kPairs;
using Pixels = hn::Vec<decltype(kPixels)>;
using Floats = hn::Vec<decltype(kFloats)>;
using Channels = hn::Vec<decltype(kChannels)>;

HWY_INLINE Channels blue_and_red(Pixels pixels) {
  return hn::BitCast(kChannels, pixels) & hn::Set(kChannels, 255);
}

HWY_INLINE Channels green_and_alpha(Pixels pixels) {
  return hn::ShiftRight<8>(hn::BitCast(kChannels, pixels));
}

HWY_INLINE Pixels packed(Channels blue_red, Channels green_alpha) {
  return hn::BitCast(kPixels, blue_red | hn::ShiftLeft<8>(green_alpha));
}

HWY_INLINE Channels for_both_channels(Pixels value) {
  return hn::BitCast(kChannels, value | hn::ShiftLeft<16>(value));
}

// The difference may wrap round, but the sum comes back into range.
HWY_INLINE Channels mix(Channels from, Channels to, Channels weight) {
  const Channels rounding = hn::Set(kChannels, kOne / 2);
  return hn::ShiftRight<kFractionBits>(hn::ShiftLeft<kFractionBits>(from) + (to - from) * weight +
                                       rounding);
}

HWY_INLINE Pixels fixed_coordinate(Floats value, float last) {
  const Floats rounded = value + hn::Set(kFloats, 0.5F);
  const Floats positive = hn::IfThenElseZero(rounded > hn::Zero(kFloats), rounded);
  return hn::BitCast(kPixels, hn::ConvertTo(kIntegers, hn::Min(positive, hn::Set(kFloats, last))));
}

// Reads each texel together with its right-hand neighbour, which halves the number of loads.
// `even` and `odd` are the byte offsets for every other lane.
HWY_INLINE void load_pairs(const std::uint32_t* texels, Pixels even, Pixels odd, Pixels& left,
                           Pixels& right) {
  const auto gather = [texels](Pixels offsets) HWY_ATTR {
    constexpr hn::RebindToSigned<decltype(kPairs)> kOffsets;
    return hn::GatherOffset(kPairs, reinterpret_cast<const std::uint64_t*>(texels),
                            hn::BitCast(kOffsets, offsets));
  };
  const auto of_even = gather(even);
  const auto of_odd = gather(odd);
  left =
      hn::OddEven(hn::BitCast(kPixels, hn::ShiftLeft<32>(of_odd)), hn::BitCast(kPixels, of_even));
  right =
      hn::OddEven(hn::BitCast(kPixels, of_odd), hn::BitCast(kPixels, hn::ShiftRight<32>(of_even)));
}

HWY_INLINE Pixels sample(const dom::Bitmap& texture, Pixels u, Pixels v) {
  const Pixels offsets =
      hn::ShiftLeft<2>(hn::ShiftRight<kFractionBits>(v) * hn::Set(kPixels, texture.width) +
                       hn::ShiftRight<kFractionBits>(u));
  const Pixels even = hn::OddEven(hn::Zero(kPixels), offsets);
  const Pixels odd = hn::BitCast(kPixels, hn::ShiftRight<32>(hn::BitCast(kPairs, offsets)));
  Pixels above_left;
  Pixels above_right;
  Pixels below_left;
  Pixels below_right;
  load_pairs(texture.row(0), even, odd, above_left, above_right);
  load_pairs(texture.row(1), even, odd, below_left, below_right);

  const Channels across = for_both_channels(u & hn::Set(kPixels, kOne - 1));
  const Channels down = for_both_channels(v & hn::Set(kPixels, kOne - 1));
  return packed(mix(mix(blue_and_red(above_left), blue_and_red(above_right), across),
                    mix(blue_and_red(below_left), blue_and_red(below_right), across), down),
                mix(mix(green_and_alpha(above_left), green_and_alpha(above_right), across),
                    mix(green_and_alpha(below_left), green_and_alpha(below_right), across), down));
}

HWY_INLINE Pixels faded(Pixels pixels, int opacity) {
  const Channels weight = hn::Set(kChannels, static_cast<std::uint16_t>(opacity));
  return packed(mix(hn::Zero(kChannels), blue_and_red(pixels), weight),
                mix(hn::Zero(kChannels), green_and_alpha(pixels), weight));
}

HWY_INLINE Channels scaled_by_255ths(Channels channels, Channels factor) {
  return hn::MulHigh(channels * factor + hn::Set(kChannels, 128), hn::Set(kChannels, 257));
}

HWY_INLINE Pixels over(Pixels source, Pixels backdrop) {
  const Channels showing = for_both_channels(hn::ShiftRight<24>(hn::Not(source)));
  return source + packed(scaled_by_255ths(blue_and_red(backdrop), showing),
                         scaled_by_255ths(green_and_alpha(backdrop), showing));
}

// Blends the last pixels of a run without touching those after it, which may be another thread's.
HWY_INLINE void blend_few(Pixels source, std::uint32_t* pixels, int count) {
#if HWY_MEM_OPS_MIGHT_FAULT
  std::array<std::uint32_t, hn::MaxLanes(kPixels)> copy{};
  std::copy_n(pixels, count, copy.data());
  hn::StoreU(over(source, hn::LoadU(kPixels, copy.data())), kPixels, copy.data());
  std::copy_n(copy.data(), count, pixels);
#else
  const auto wanted = hn::FirstN(kPixels, count);
  hn::BlendedStore(over(source, hn::MaskedLoad(wanted, kPixels, pixels)), wanted, kPixels, pixels);
#endif
}

HWY_INLINE Floats ramp_at(Ramp ramp, Floats steps) {
  return hn::Set(kFloats, ramp.start) + hn::Set(kFloats, ramp.step) * steps;
}

void blend_vector_runs(const Sampling& sampling, std::span<const PixelRun> runs, PixelRows target) {
  const dom::Bitmap& texture = *sampling.texture;
  const float last_u = last_coordinate(texture.width);
  const float last_v = last_coordinate(texture.height);
  const int lanes = static_cast<int>(hn::Lanes(kPixels));
  const Floats first_steps = hn::Iota(kFloats, 0);
  for (const PixelRun& run : runs) {
    const RunRamps ramps = ramps_along(run, sampling);
    std::uint32_t* pixels = target.pixels + run.y * target.stride + run.begin;
    Floats steps = first_steps;
    for (int left = run.end - run.begin; left > 0; left -= lanes, pixels += lanes) {
      const Floats w = hn::Set(kFloats, 1) / ramp_at(ramps.q, steps);
      Pixels source = sample(texture, fixed_coordinate(ramp_at(ramps.u, steps) * w, last_u),
                             fixed_coordinate(ramp_at(ramps.v, steps) * w, last_v));
      if (sampling.opacity != kOne) source = faded(source, sampling.opacity);
      if (left < lanes) {
        blend_few(source, pixels, left);
        break;
      }
      hn::StoreU(over(source, hn::LoadU(kPixels, pixels)), kPixels, pixels);
      steps = steps + hn::Set(kFloats, static_cast<float>(lanes));
    }
  }
}

#endif

}  // namespace askew::paint::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace askew::paint {

HWY_EXPORT(blend_vector_runs);

void blend_runs(const Sampling& sampling, std::span<const PixelRun> runs, PixelRows target) {
  HWY_DYNAMIC_DISPATCH(blend_vector_runs)(sampling, runs, target);
}

}  // namespace askew::paint
#endif
