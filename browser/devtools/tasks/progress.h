#pragma once

#include <string>

namespace askew::browser {

class Page;

// The tasks that this user has passed, one id a line, in $XDG_STATE_HOME/askew/progress.

// Throws an Error if the file cannot be written.
void remember_passed(const std::string& task_id);
// Gives the class `passed` to each element whose `data-progress` names such a task.
void mark_passed_tasks(Page& page);

}  // namespace askew::browser
