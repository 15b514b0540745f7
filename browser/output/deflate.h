#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

// A compressor for filtered pixels, which are mostly long runs of zeros. Libraries spend most of
// their time indexing those runs, or give bytes that depend on the processor.
// https://www.rfc-editor.org/rfc/rfc1951
namespace askew::browser {

// Parts of one stream know nothing of each other, so they can be made at the same time.
struct DeflatedPart {
  std::string blocks;
  std::size_t input_size = 0;
  std::uint32_t input_checksum = 0;
};

DeflatedPart deflate_part(std::string_view input);

// https://www.rfc-editor.org/rfc/rfc1950
std::string zlib_stream(std::span<const DeflatedPart> parts);

}  // namespace askew::browser
