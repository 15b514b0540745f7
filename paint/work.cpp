#include "paint/work.h"

#include "base/limits.h"
#include "paint/draw_context.h"

namespace askew::paint {
namespace {

// What setting up any operation costs, however few its pixels.
constexpr double kUnitsPerOperation = 8'000;
// The user chose the picture's size, so covering it a few times in any way is never refused.
constexpr std::uint64_t kFreeUnitsPerPixel = 256;

}  // namespace

WorkMeter::WorkMeter(std::size_t frame_pixels, std::string_view file)
    : allowance_(frame_pixels * kFreeUnitsPerPixel), file_(file) {}

void WorkMeter::charge(Work work, const Rect& pixels) {
  const double area = pixels.empty() ? 0 : pixels.width * pixels.height;
  const std::uint64_t total = units_ +=
      static_cast<std::uint64_t>(kUnitsPerOperation + area * static_cast<int>(work));
  if (total > allowance_) limits::kPaintWork.enforce(total - allowance_, file_);
}

void charge(const DrawContext& context, Work work, const Rect& pixels) {
  if (context.work) context.work->charge(work, pixels);
}

}  // namespace askew::paint
