#include "browser/devtools/tasks/progress.h"

#include <algorithm>
#include <cstdlib>
#include <filesystem>

#include "base/error.h"
#include "base/files.h"
#include "base/text.h"
#include "browser/page/page.h"

namespace askew::browser {
namespace {

// https://specifications.freedesktop.org/basedir-spec/latest/
std::filesystem::path progress_file() {
  const char* state = std::getenv("XDG_STATE_HOME");
  if (state && *state == '/') return std::filesystem::path(state) / "askew/progress";
  const char* home = std::getenv("HOME");
  return home ? std::filesystem::path(home) / ".local/state/askew/progress" : "";
}

std::string read_progress() {
  std::error_code ignored;
  const std::filesystem::path file = progress_file();
  return std::filesystem::is_regular_file(file, ignored) ? read_file(file) : "";
}

bool lists(std::string_view progress, std::string_view task_id) {
  return !task_id.empty() && std::ranges::count(split(progress, '\n'), printable(task_id)) > 0;
}

}  // namespace

void remember_passed(const std::string& task_id) {
  const std::filesystem::path file = progress_file();
  if (file.empty()) throw Error("progress cannot be remembered, since HOME is not set");
  const std::string progress = read_progress();
  if (lists(progress, task_id)) return;
  std::error_code ignored;  // write_file() names the cause.
  std::filesystem::create_directories(file.parent_path(), ignored);
  write_file(file, progress + printable(task_id) + "\n");
}

void mark_passed_tasks(Page& page) {
  const std::vector<const dom::Element*> elements = page.select("[data-progress]");
  if (elements.empty()) return;
  std::string progress;
  try {
    progress = read_progress();
  } catch (const Error&) {
    return;  // The page is no worse for having no ticks.
  }
  for (const dom::Element* element : elements) {
    if (lists(progress, element->attribute("data-progress").value_or(""))) {
      page.add_class(*element, "passed");
    }
  }
}

}  // namespace askew::browser
