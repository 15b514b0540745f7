#include "dom/decoders/color_profile.h"

#include <lcms2.h>

#include <array>

#include "base/handle.h"

namespace askew::dom {
namespace {

using Profile = Handle<void, cmsCloseProfile>;

constexpr Point kD65{0.3127, 0.3290};
constexpr Chromaticities kSrgb{kD65, {0.64, 0.33}, {0.30, 0.60}, {0.15, 0.06}};

Profile profile_from_parts(const Chromaticities& colors, const cmsToneCurve* curve) {
  if (!curve) return nullptr;
  const auto xyy = [](Point point) { return cmsCIExyY{point.x, point.y, 1}; };
  const cmsCIExyY white = xyy(colors.white);
  const cmsCIExyYTRIPLE primaries{xyy(colors.red), xyy(colors.green), xyy(colors.blue)};
  auto* const shared = const_cast<cmsToneCurve*>(curve);  // lcms only copies it.
  const std::array curves{shared, shared, shared};
  return Profile(cmsCreateRGBProfile(&white, &primaries, curves.data()));
}

const cmsToneCurve* curve_of(const Profile& profile, cmsTagSignature tag) {
  return static_cast<const cmsToneCurve*>(cmsReadTag(profile.get(), tag));
}

Profile source_profile(const ColorProfile& profile, const Profile& srgb) {
  if (!profile.icc.empty()) {
    Profile icc(cmsOpenProfileFromMem(profile.icc.data(), profile.icc.size()));
    const bool is_grey = icc && cmsGetColorSpace(icc.get()) == cmsSigGrayData;
    // The decoder has already spread each grey over three channels.
    return is_grey ? profile_from_parts(kSrgb, curve_of(icc, cmsSigGrayTRCTag)) : std::move(icc);
  }
  const Chromaticities colors = profile.chromaticities.value_or(kSrgb);
  if (!profile.gamma) return profile_from_parts(colors, curve_of(srgb, cmsSigRedTRCTag));
  const Handle<cmsToneCurve, cmsFreeToneCurve> curve(cmsBuildGamma(nullptr, *profile.gamma));
  return profile_from_parts(colors, curve.get());
}

// Most profiles are some maker's copy of sRGB, and converting by one would only cost time.
bool changes_nothing(cmsHTRANSFORM transform) {
  constexpr std::array<std::uint32_t, 8> kLevels{0, 8, 32, 64, 128, 192, 224, 255};
  std::vector<std::uint32_t> probes;
  for (const std::uint32_t level : kLevels) {
    for (const std::uint32_t channels : {0x1, 0x100, 0x10000, 0x10101}) {
      probes.push_back(level * channels);
    }
  }
  std::vector<std::uint32_t> converted = probes;
  cmsDoTransform(transform, converted.data(), converted.data(), converted.size());
  return converted == probes;
}

}  // namespace

std::optional<Chromaticities> chromaticities_for_cicp(int color_primaries) {
  constexpr int kBt2020 = 9;
  constexpr int kDisplayP3 = 12;
  if (color_primaries == kBt2020) return {{kD65, {0.708, 0.292}, {0.170, 0.797}, {0.131, 0.046}}};
  if (color_primaries == kDisplayP3) return {{kD65, {0.68, 0.32}, {0.265, 0.69}, {0.15, 0.06}}};
  return std::nullopt;
}

void convert_to_srgb(Bitmap& rgba, const ColorProfile& profile) {
  if (profile.icc.empty() && !profile.chromaticities && !profile.gamma) return;
  const Profile srgb(cmsCreate_sRGBProfile());
  const Profile source = source_profile(profile, srgb);
  if (!source) return;
  // lcms leaves the fourth byte as it finds it.
  const Handle<void, cmsDeleteTransform> transform(
      cmsCreateTransform(source.get(), TYPE_RGBA_8, srgb.get(), TYPE_RGBA_8, INTENT_PERCEPTUAL, 0));
  if (!transform || changes_nothing(transform.get())) return;
  cmsDoTransform(transform.get(), rgba.pixels.data(), rgba.pixels.data(), rgba.pixels.size());
}

}  // namespace askew::dom
