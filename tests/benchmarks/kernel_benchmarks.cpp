// The pixel kernels on one thread, each over a frame of 1280x720, beside pixman doing the same.
#include <benchmark/benchmark.h>
#include <libdeflate.h>
#include <pixman.h>

#include <memory>
#include <random>

#include "base/handle.h"
#include "browser/output/deflate.h"
#include "browser/page/page.h"
#include "paint/compose/kernel.h"
#include "paint/effects/filters.h"

namespace askew::paint {
namespace {

using dom::Bitmap;

constexpr int kWidth = 1280;
constexpr int kHeight = 720;
// A plane that leans back and to one side. It covers the frame, and never leaves the texture.
constexpr Linear kU{0.9, 0.1, 4};
constexpr Linear kV{0.02, 0.95, 4};
constexpr Linear kQ{0.0001, 0.0003, 1};

Bitmap translucent_noise() {
  std::mt19937 random(1);
  Bitmap bitmap(kWidth, kHeight);
  for (std::uint32_t& pixel : bitmap.pixels) pixel = 0xC0000000 | (random() & 0x7F7F7F);
  return bitmap;
}

void time_perspective(benchmark::State& state, decltype(&blend_runs_reference) kernel) {
  const Bitmap texture = translucent_noise();
  Bitmap frame(kWidth, kHeight, 0xFFFFFFFF);
  std::vector<PixelRun> runs(kHeight);
  for (int y = 0; y < kHeight; ++y) runs[y] = {y, 0, kWidth};
  for ([[maybe_unused]] auto round : state) {
    kernel({&texture, kU, kV, kQ}, runs, {frame.pixels.data(), kWidth});
    benchmark::ClobberMemory();
  }
}

void perspective_askew(benchmark::State& state) {
  time_perspective(state, [](const Sampling& sampling, std::span<const PixelRun> runs,
                             PixelRows target) { blend_runs(sampling, runs, target); });
}
void perspective_scalar(benchmark::State& state) { time_perspective(state, blend_runs_reference); }

auto pixman_image_over(Bitmap& bitmap) {
  return std::unique_ptr<pixman_image_t, decltype(&pixman_image_unref)>(
      pixman_image_create_bits(PIXMAN_a8r8g8b8, kWidth, kHeight, bitmap.pixels.data(), kWidth * 4),
      pixman_image_unref);
}

void perspective_pixman(benchmark::State& state) {
  Bitmap texture = translucent_noise();
  Bitmap frame(kWidth, kHeight, 0xFFFFFFFF);
  const auto source = pixman_image_over(texture);
  const auto target = pixman_image_over(frame);
  const pixman_f_transform rows{{{kU.a, kU.b, kU.c}, {kV.a, kV.b, kV.c}, {kQ.a, kQ.b, kQ.c}}};
  pixman_transform_t transform;
  pixman_transform_from_pixman_f_transform(&transform, &rows);
  pixman_image_set_transform(source.get(), &transform);
  pixman_image_set_filter(source.get(), PIXMAN_FILTER_BILINEAR, nullptr, 0);
  for ([[maybe_unused]] auto round : state) {
    pixman_image_composite32(PIXMAN_OP_OVER, source.get(), nullptr, target.get(), 0, 0, 0, 0, 0, 0,
                             kWidth, kHeight);
  }
}

void blur(benchmark::State& state) {
  Bitmap frame = translucent_noise();
  const std::vector<css::Filter> filters{
      {css::FilterKind::Blur, static_cast<double>(state.range())}};
  for ([[maybe_unused]] auto round : state) {
    apply_filters(frame, filters, {}, Matrix::identity(), BlurEdge::Mirror);
  }
}

// The rows of a long text page, each byte less the one above it, as a PNG file holds them.
std::string filtered_rows() {
  std::string html = "<body style='font: 16px/1.5 sans-serif; max-width: 50em; margin: auto'>";
  std::mt19937 random(1);
  for (int word = 1; word < 900; ++word) {
    for (std::size_t left = 2 + random() % 7; left > 0; --left) {
      html += static_cast<char>('a' + random() % 26);
    }
    html += word % 70 == 0 ? "<p>" : " ";
  }
  const auto page = browser::Page::from_bytes(html, "page.html", {.viewport = {kWidth, kHeight}});
  const Bitmap& picture = page->render();
  std::string rows;
  for (std::size_t i = kWidth; i < picture.pixels.size(); ++i) {
    for (const int shift : {16, 8, 0}) {
      rows +=
          static_cast<char>((picture.pixels[i] >> shift) - (picture.pixels[i - kWidth] >> shift));
    }
  }
  return rows;
}

void deflate_askew(benchmark::State& state) {
  const std::string rows = filtered_rows();
  while (state.KeepRunning()) state.counters["bytes"] = browser::deflate_part(rows).blocks.size();
}

void deflate_libdeflate(benchmark::State& state) {
  const std::string rows = filtered_rows();
  std::string output(rows.size(), '\0');
  constexpr int kFastestLevel = 1;
  const Handle<libdeflate_compressor, libdeflate_free_compressor> compressor(
      libdeflate_alloc_compressor(kFastestLevel));
  while (state.KeepRunning()) {
    state.counters["bytes"] = libdeflate_zlib_compress(compressor.get(), rows.data(), rows.size(),
                                                       output.data(), output.size());
  }
}

BENCHMARK(deflate_askew)->Unit(benchmark::kMillisecond);
BENCHMARK(deflate_libdeflate)->Unit(benchmark::kMillisecond);
BENCHMARK(perspective_askew)->Unit(benchmark::kMillisecond);
BENCHMARK(perspective_scalar)->Unit(benchmark::kMillisecond);
BENCHMARK(perspective_pixman)->Unit(benchmark::kMillisecond);
BENCHMARK(blur)->Arg(1)->Arg(8)->Arg(64)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace askew::paint

BENCHMARK_MAIN();
