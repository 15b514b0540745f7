#include <avif/avif.h>

#include <memory>
#include <utility>

#include "base/error.h"
#include "base/shared_library.h"
#include "dom/decoders/decoders.h"

namespace askew::dom {
namespace {

struct AvifLibrary {
  SharedLibrary library{ASKEW_AVIF_LIBRARY, "AVIF images need libavif"};

#define ASKEW_AVIF_FUNCTION(name) \
  decltype(avif##name)* name = library.find<decltype(avif##name)>("avif" #name)
  ASKEW_AVIF_FUNCTION(DecoderCreate);
  ASKEW_AVIF_FUNCTION(DecoderDestroy);
  ASKEW_AVIF_FUNCTION(DecoderSetIOMemory);
  ASKEW_AVIF_FUNCTION(DecoderParse);
  ASKEW_AVIF_FUNCTION(DecoderNextImage);
  ASKEW_AVIF_FUNCTION(RGBImageSetDefaults);
  ASKEW_AVIF_FUNCTION(ImageYUVToRGB);
  ASKEW_AVIF_FUNCTION(ResultToString);
#undef ASKEW_AVIF_FUNCTION
};

const AvifLibrary& load_avif(const ImageFile& file) {
  try {
    static const AvifLibrary avif;
    return avif;
  } catch (const Error& error) {
    file.fail(error.what());
  }
}

// The file gives quarter turns anticlockwise, and then a mirror.
Orientation orientation_of(const avifImage& image) {
  const int turns = (image.transformFlags & AVIF_TRANSFORM_IROT) != 0 ? image.irot.angle : 0;
  Orientation orientation{
      .mirrors_x = turns == 1 || turns == 2, .mirrors_y = turns >= 2, .transposes = turns % 2 == 1};
  if ((image.transformFlags & AVIF_TRANSFORM_IMIR) != 0) {
    const auto [swaps_sides] = image.imir;  // The member's name differs between versions.
    bool& mirrors = (swaps_sides == 1) != orientation.transposes ? orientation.mirrors_x
                                                                 : orientation.mirrors_y;
    mirrors = !mirrors;
  }
  return orientation;
}

}  // namespace

StoredImage decode_avif(const ImageFile& file) {
  const AvifLibrary& avif = load_avif(file);
  const auto check = [&](avifResult result) {
    if (result != AVIF_RESULT_OK) file.fail(avif.ResultToString(result));
  };
  const std::unique_ptr<avifDecoder, decltype(avif.DecoderDestroy)> decoder(avif.DecoderCreate(),
                                                                            avif.DecoderDestroy);
  decoder->strictFlags = AVIF_STRICT_DISABLED;  // Browsers accept what older encoders wrote.
  check(avif.DecoderSetIOMemory(
      decoder.get(), reinterpret_cast<const std::uint8_t*>(file.bytes.data()), file.bytes.size()));
  check(avif.DecoderParse(decoder.get()));
  file.pixel_limit.enforce(std::size_t{decoder->image->width} * decoder->image->height, file.name);
  check(avif.DecoderNextImage(decoder.get()));

  const avifImage& source = *decoder->image;
  StoredImage image{.rgba = file.allocate(source.width, source.height),
                    .orientation = orientation_of(source),
                    .profile = {.icc = {source.icc.data, source.icc.data + source.icc.size},
                                .chromaticities = chromaticities_for_cicp(source.colorPrimaries)}};
  avifRGBImage rgb{};
  avif.RGBImageSetDefaults(&rgb, &source);
  rgb.depth = 8;
  rgb.pixels = reinterpret_cast<std::uint8_t*>(image.rgba.pixels.data());
  rgb.rowBytes = source.width * sizeof(std::uint32_t);
  check(avif.ImageYUVToRGB(&source, &rgb));
  return image;
}

}  // namespace askew::dom
