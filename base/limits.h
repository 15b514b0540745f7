#pragma once

#include <cstddef>
#include <string_view>

namespace askew {

// A bound on what a page may ask for. docs/limits.md lists them all.
struct Limit {
  std::string_view name;
  std::size_t value;

  // Throws an Error that names `file` and this limit if `amount` is past it.
  void enforce(std::size_t amount, std::string_view file) const;
};

namespace limits {

inline constexpr Limit kFileBytes{"file size", 64 << 20};
inline constexpr Limit kElementDepth{"element depth", 512};
inline constexpr Limit kElements{"element count", 500'000};
inline constexpr Limit kAttributes{"attributes of an element", 512};
inline constexpr Limit kParserBytes{"HTML parser memory", 384 << 20};
inline constexpr Limit kParserSteps{"HTML parser steps", 500'000'000};
inline constexpr Limit kBoxes{"box count", 1'000'000};
inline constexpr Limit kLines{"lines in a block", 250'000};
inline constexpr Limit kEntityBytes{"XML entity expansion", 8 << 20};
inline constexpr Limit kImagePixels{"image pixels", 64 << 20};
inline constexpr Limit kImageBytes{"decoded image memory", 512 << 20};
inline constexpr Limit kEmbeddingDepth{"embedded document depth", 4};
inline constexpr Limit kNestedDocuments{"documents within one frame", 256};
inline constexpr Limit kCssDepth{"CSS nesting depth", 64};
inline constexpr Limit kImports{"@import count", 1'000};
inline constexpr Limit kVariableTokens{"var() expansion", 65'536};
inline constexpr Limit kKeyframes{"keyframes in use", 150'000};
inline constexpr Limit kMotionPathSegments{"motion path segments", 2'000'000};
inline constexpr Limit kSmilEvents{"events that start SMIL animations", 10'000};
inline constexpr Limit kFeedbackPasses{"passes from layout back to style", 16};
inline constexpr Limit kScopeRoots{"nested roots of one @scope", 32};
inline constexpr Limit kUsedFiles{"files that <use> refers to", 1'000};
inline constexpr Limit kUseInstances{"<use> expansion", 200'000};
inline constexpr Limit kSvgResourceNodes{"SVG pattern, mask and clip expansion", 100'000};
inline constexpr Limit kGridTracks{"grid tracks", 10'000};
inline constexpr Limit kColumns{"columns in a multi-column container", 10'000};
inline constexpr Limit kColumnSteps{"column breaking steps", 50'000'000};
inline constexpr Limit kSpannedCells{"table and grid cells", 10'000'000};
inline constexpr Limit kPlanes{"planes in a 3D context", 20'000};
inline constexpr Limit kPieces{"split pieces", 200'000};
inline constexpr Limit kOutputSide{"output width or height", 32'767};
inline constexpr Limit kOutputPixels{"output pixels", 128 << 20};
inline constexpr Limit kScreenshotBytes{"screenshot file size", 1024 << 20};
inline constexpr Limit kRecordedElements{"elements in a baseline's record", 50'000};
inline constexpr Limit kRecordBytes{"size of a baseline's record", 64 << 20};
inline constexpr Limit kReferences{"references of a reftest", 64};
inline constexpr Limit kExperimentStates{"states that explain tries", 200};
inline constexpr Limit kExperimentNodes{"nodes that explain restyles", 60'000};
inline constexpr Limit kRecordedFrames{"recorded frames", 3'600};
inline constexpr Limit kTextureBytes{"texture memory", 512 << 20};
inline constexpr Limit kPaintWork{"painting work", 10'000'000'000};

}  // namespace limits
}  // namespace askew
