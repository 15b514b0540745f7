#pragma once

#include <string>
#include <string_view>

// A clone that was made without Git LFS has a few lines of text in place of each large file.
// https://github.com/git-lfs/git-lfs/blob/main/docs/spec.md#the-pointer
namespace askew::dom {

inline bool is_lfs_pointer(std::string_view bytes) {
  return bytes.starts_with("version https://git-lfs.github.com/spec/");
}

inline std::string lfs_pointer_message(const std::string& file) {
  return file + ": it is a Git LFS pointer, not the file itself: run `git lfs pull`";
}

}  // namespace askew::dom
