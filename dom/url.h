#pragma once

#include <string>

namespace askew::dom {

// A reference after resolution against the file that holds it.
struct Url {
  enum class Kind {
    None,      // Empty or unusable.
    Fragment,  // "#id": an element of whichever document uses it.
    File,
    Data,
    Remote,  // Any other scheme. Never opened.
  };

  Kind kind = Kind::None;
  std::string location;  // A decoded, absolute file path; otherwise the URL as written.
  std::string fragment;  // Decoded, without the '#'.

  bool operator==(const Url&) const = default;
};

}  // namespace askew::dom
