#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "browser/regression/comparison.h"

namespace askew::dom {
struct Document;
class Resources;
}

// https://web-platform-tests.org/writing-tests/reftests.html
namespace askew::browser {

// From <meta name="fuzzy">: how a page is expected to differ from a reference.
struct Fuzziness {
  struct Range {
    std::size_t least = 0;
    std::size_t most = 0;
    bool contains(std::size_t value) const { return value >= least && value <= most; }
  };
  Range max_difference;
  Range total_pixels;

  bool accepts(const Comparison& exact) const;
  std::string describe() const;
};

// Such as "maxDifference=0-2;totalPixels=0-300" or "0-2;300". Nothing if it is malformed.
std::optional<Fuzziness> parse_fuzziness(std::string_view text);

struct Reference {
  enum class Relation { Match, Mismatch };

  Relation relation = Relation::Match;
  std::string href;
  std::string path;  // Absolute. Empty if `href` is not a local file.
  std::string fragment;
  std::optional<Fuzziness> fuzziness;
};

// What <link rel="match"> and <link rel="mismatch"> name. A page with any is a reftest.
std::vector<Reference> references_of(const dom::Document& document, const dom::Resources& resolver);
// Gives each reference the fuzziness that the page sets for it. Throws an Error if one is
// malformed.
void read_fuzziness(const dom::Document& document, const dom::Resources& resolver,
                    std::vector<Reference>& references);

// From <meta name="viewport-size" content="WxH">. Throws an Error if it is malformed.
std::optional<Size> viewport_size_of(const dom::Document& document);

bool needs_script(const dom::Document& document);

}  // namespace askew::browser
