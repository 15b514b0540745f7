#include "base/installation.h"

#include <filesystem>

namespace askew {

std::optional<std::string> find_installed(std::string_view name) {
  namespace fs = std::filesystem;
  std::error_code error;
  const fs::path program_folder = fs::read_symlink("/proc/self/exe", error).parent_path();
  // The build makes the same layout inside its own folder.
  for (const char* data_folder : {"share/askew", ASKEW_DATA_FROM_PROGRAM}) {
    const fs::path found = fs::canonical(program_folder / data_folder / name, error);
    if (!error) return found.string();
  }
  return std::nullopt;
}

}  // namespace askew
