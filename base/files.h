#pragma once

#include <string>
#include <string_view>

#include "base/limits.h"

namespace askew {

// The bytes of a regular file. Throws an Error for anything else, and past `size_limit`.
std::string read_file(const std::string& path, const Limit& size_limit = limits::kFileBytes);

// Replaces `path` whole or not at all, even if the disk fills or the process is killed.
// Throws an Error.
void write_file(const std::string& path, std::string_view bytes);

}  // namespace askew
