#pragma once

#include <string>
#include <string_view>

namespace askew {

// The bytes of a regular file. Throws an Error for anything else, and past the file size limit.
std::string read_file(const std::string& path);

// Replaces `path` whole or not at all, even if the disk fills or the process is killed.
// Throws an Error.
void write_file(const std::string& path, std::string_view bytes);

}  // namespace askew
