#pragma once

#include <map>
#include <string>
#include <vector>

#include "browser/devtools/editing/css_outline.h"
#include "browser/devtools/editing/page_editor.h"

namespace askew::browser {

struct FilePatch {
  std::string file;
  std::string before;           // All its bytes.
  std::vector<Splice> splices;  // In order.

  std::string after() const { return spliced(before, splices); }
};

// The bytes of a page's files, as they were when it was made.
class SourceFiles {
 public:
  explicit SourceFiles(Page& page);

  // What makes the edits in those bytes. Throws an Error if one of them has no place there.
  std::vector<FilePatch> patches_for(const PageEditor& editor, const EditList& edits) const;

 private:
  std::map<std::string, std::string> bytes_;  // By the file's name, as messages give it.
};

// Replaces each file whole. Throws an Error, and writes none, if any no longer holds `before`.
void save_patches(const std::vector<FilePatch>& patches);

// In the unified format, for `patch -p0`.
std::string to_diff(const std::vector<FilePatch>& patches);

}  // namespace askew::browser
