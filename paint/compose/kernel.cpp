// Highway compiles this file once for each vector unit.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "paint/compose/kernel.cpp"
#include <hwy/foreach_target.h>
// It must come after foreach_target.h.
#include <hwy/highway.h>

#include <algorithm>
#include <array>
#include <cstring>

#include "paint/compose/kernel_row.h"
#include "paint/compose/plain_area.h"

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
constexpr int kLanes = hn::MaxLanes(kPixels);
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

// Blends a short run without touching the pixels after it, which may be another thread's.
HWY_INLINE void blend_few(Pixels source, std::uint32_t* pixels, int count) {
#if HWY_MEM_OPS_MIGHT_FAULT
  std::array<std::uint32_t, kLanes> copy{};
  std::copy_n(pixels, count, copy.data());
  hn::StoreU(over(source, hn::LoadU(kPixels, copy.data())), kPixels, copy.data());
  std::copy_n(copy.data(), count, pixels);
#else
  const auto wanted = hn::FirstN(kPixels, count);
  hn::BlendedStore(over(source, hn::MaskedLoad(wanted, kPixels, pixels)), wanted, kPixels, pixels);
#endif
}

// The last vector overlaps the one before, and is worked out before that is stored.
template <typename Source>
HWY_INLINE void blend_run(std::uint32_t* pixels, int length, const Source& source_at) {
  const int last = length - kLanes;
  if (last < 0) {
    blend_few(source_at(0), pixels, length);
    return;
  }
  const Pixels at_end = over(source_at(last), hn::LoadU(kPixels, pixels + last));
  for (int i = 0; i < last; i += kLanes) {
    hn::StoreU(over(source_at(i), hn::LoadU(kPixels, pixels + i)), kPixels, pixels + i);
  }
  hn::StoreU(at_end, kPixels, pixels + last);
}

HWY_INLINE Floats ramp_at(Ramp ramp, Floats steps) {
  return hn::Set(kFloats, ramp.start) + hn::Set(kFloats, ramp.step) * steps;
}

// Runs are often shorter than a vector, so their pixels are put end to end and worked on in passes.
class Batch {
 public:
  Batch(const Sampling& sampling, PixelRows target)
      : sampling_(sampling), target_(target), plain_(sampling) {
    plain_color_ = faded(hn::Set(kPixels, plain_.color()), sampling.opacity);
  }

  void add(const PixelRun& run) {
    const RunRamps ramps = ramps_along(run, sampling_);
    std::uint32_t* const pixels = target_.pixels + run.y * target_.stride + run.begin;
    const int length = run.end - run.begin;
    const Steps plain = plain_.steps_inside(ramps, length);
    enqueue(ramps, pixels, {0, plain.first});
    fill(pixels, plain);
    enqueue(ramps, pixels, {plain.end, length});
  }

  HWY_NOINLINE void flush() {
    locate();
    fetch();
    filter();
    blend();
    count_ = part_count_ = 0;
  }

 private:
  static constexpr int kCapacity = 256;  // Small enough for all the buffers to stay in L1 cache.
  // Whole vectors are read and written past the last pixel.
  template <int kPerPixel>
  using Buffer = std::array<std::uint32_t, (kCapacity + kLanes) * kPerPixel>;
  using Coordinates = std::array<float, kCapacity + kLanes>;
  struct Part {
    std::uint32_t* pixels;
    int length;
  };

  HWY_INLINE void enqueue(const RunRamps& ramps, std::uint32_t* pixels, Steps steps) {
    for (int done = steps.first; done < steps.end;) {
      const int length = std::min(steps.end - done, kCapacity - count_);
      interpolate(ramps, done, length);
      parts_[part_count_++] = {pixels + done, length};
      count_ += length;
      done += length;
      if (count_ == kCapacity) flush();
    }
  }

  void fill(std::uint32_t* pixels, Steps steps) const {
    if (plain_.color() == 0 || steps.first == steps.end) return;
    const Pixels color = plain_color_;
    blend_run(pixels + steps.first, steps.end - steps.first, [&color](int) { return color; });
  }

  // The ramps are a copy, which the compiler knows that no store can change.
  void interpolate(RunRamps ramps, int first, int length) {
    const int start = count_;
    Floats steps = lane_numbers_ + hn::Set(kFloats, static_cast<float>(first));
    for (int i = start; i < start + length; i += kLanes) {
      hn::StoreU(ramp_at(ramps.u, steps), kFloats, &u_[i]);
      hn::StoreU(ramp_at(ramps.v, steps), kFloats, &v_[i]);
      hn::StoreU(ramp_at(ramps.q, steps), kFloats, &q_[i]);
      steps += hn::Set(kFloats, kLanes);
    }
  }

  void locate() {
    const dom::Bitmap& texture = *sampling_.texture;
    const float last_u = last_coordinate(texture.width);
    const float last_v = last_coordinate(texture.height);
    const Pixels width = hn::Set(kPixels, texture.width);
    const Pixels fraction = hn::Set(kPixels, kOne - 1);
    const std::size_t count = count_;
    for (std::size_t i = 0; i < count; i += kLanes) {
      const Floats w = hn::Set(kFloats, 1) / hn::LoadU(kFloats, &q_[i]);
      const Pixels u = fixed_coordinate(hn::LoadU(kFloats, &u_[i]) * w, last_u);
      const Pixels v = fixed_coordinate(hn::LoadU(kFloats, &v_[i]) * w, last_v);
      hn::StoreU(hn::ShiftRight<kFractionBits>(v) * width + hn::ShiftRight<kFractionBits>(u),
                 kPixels, &texel_indices_[i]);
      hn::StoreU((u & fraction) | hn::ShiftLeft<16>(v & fraction), kPixels, &fractions_[i]);
    }
  }

  // Plain loads of two texels at a time are faster than the processors' gather instructions.
  void fetch() {
    const std::uint32_t* above = sampling_.texture->row(0);
    const std::uint32_t* below = sampling_.texture->row(1);
    const std::size_t count = count_;
#pragma GCC unroll 4
    for (std::size_t i = 0; i < count; ++i) {
      const std::uint32_t index = texel_indices_[i];
      std::memcpy(&above_[2 * i], above + index, 2 * sizeof(std::uint32_t));
      std::memcpy(&below_[2 * i], below + index, 2 * sizeof(std::uint32_t));
    }
  }

  struct Unpacked {
    Channels blue_red;
    Channels green_alpha;
  };

  static Unpacked mix_pairs(const std::uint32_t* pairs, Channels weight) {
    const Pixels first = hn::LoadU(kPixels, pairs);
    const Pixels second = hn::LoadU(kPixels, pairs + kLanes);
    const Pixels left = hn::ConcatEven(kPixels, second, first);
    const Pixels right = hn::ConcatOdd(kPixels, second, first);
    return {mix(blue_and_red(left), blue_and_red(right), weight),
            mix(green_and_alpha(left), green_and_alpha(right), weight)};
  }

  void filter() {
    const int opacity = sampling_.opacity;
    const std::size_t count = count_;
    for (std::size_t i = 0; i < count; i += kLanes) {
      const Pixels fractions = hn::LoadU(kPixels, &fractions_[i]);
      const Channels across = for_both_channels(fractions & hn::Set(kPixels, kOne - 1));
      const Channels down = for_both_channels(hn::ShiftRight<16>(fractions));
      const Unpacked above = mix_pairs(&above_[2 * i], across);
      const Unpacked below = mix_pairs(&below_[2 * i], across);
      const Pixels color = packed(mix(above.blue_red, below.blue_red, down),
                                  mix(above.green_alpha, below.green_alpha, down));
      hn::StoreU(opacity == kOne ? color : faded(color, opacity), kPixels, &colors_[i]);
    }
  }

  void blend() {
    const std::uint32_t* colors = colors_.data();
    for (const auto [pixels, length] : std::span(parts_).first(part_count_)) {
      blend_run(pixels, length, [colors](int i) { return hn::LoadU(kPixels, colors + i); });
      colors += length;
    }
  }

  const Floats lane_numbers_ = hn::Iota(kFloats, 0);
  Pixels plain_color_;
  alignas(64) Coordinates u_;
  alignas(64) Coordinates v_;
  alignas(64) Coordinates q_;
  alignas(64) Buffer<1> texel_indices_;
  alignas(64) Buffer<1> fractions_;
  alignas(64) Buffer<2> above_;
  alignas(64) Buffer<2> below_;
  alignas(64) Buffer<1> colors_;
  std::array<Part, kCapacity> parts_;
  const Sampling& sampling_;
  PixelRows target_;
  PlainArea plain_;
  int count_ = 0;
  int part_count_ = 0;
};

void blend_vector_runs(const Sampling& sampling, std::span<const PixelRun> runs, PixelRows target) {
  if (runs.empty()) return;
  Batch batch(sampling, target);
  for (const PixelRun& run : runs) batch.add(run);
  batch.flush();
}

#endif

}  // namespace askew::paint::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace askew::paint {

void blend_runs(const Sampling& sampling, std::span<const PixelRun> runs, PixelRows target,
                VectorUnit unit) {
  ASKEW_KERNEL_FOR(unit, blend_vector_runs)(sampling, runs, target);
}

}  // namespace askew::paint
#endif
