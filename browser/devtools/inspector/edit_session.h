#pragma once

#include <vector>

#include "browser/devtools/editing/source_files.h"
#include "browser/ui/page_clock.h"

namespace askew::browser {

// What the user has changed in a page since it was loaded, step by step.
class EditSession {
 public:
  EditSession(Page& page, PageClock& clock) : editor_(page), sources_(page), clock_(clock) {}

  const PageEditor& editor() const { return editor_; }
  const EditList& edits() const { return editor_.edits(); }

  void apply(const EditList& more);  // As a step of its own.
  void amend(const EditList& more);  // As part of the last step, for a drag.
  void undo();
  void undo_all();
  // Writes the edits into the page's files, which should then be loaded again. Throws an Error.
  void save() const;

 private:
  void show(const EditList& edits);

  PageEditor editor_;
  SourceFiles sources_;
  PageClock& clock_;
  std::vector<EditList> before_steps_;
};

}  // namespace askew::browser
