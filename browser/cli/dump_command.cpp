#include "base/error.h"
#include "browser/cli/shared_arguments.h"
#include "browser/page/page.h"
#include "dom/dump.h"
#include "layout/dump.h"
#include "transforms/dump.h"

namespace askew::browser {
namespace {

struct DumpedStage {
  std::string_view name;
  std::string (*dump)(Page& page);
};

constexpr DumpedStage kDumpedStages[] = {
    {"dom", [](Page& page) { return dom::dump(page.document()); }},
    {"boxes", [](Page& page) { return page.dump_boxes(); }},
    {"fragments", [](Page& page) { return layout::dump(page.fragments()); }},
    {"scene", [](Page& page) { return transforms::dump(page.scene()); }},
};

const DumpedStage& stage_named(const std::string& name) {
  std::string names;
  for (const DumpedStage& stage : kDumpedStages) {
    if (stage.name == name) return stage;
    names.append(names.empty() ? "" : ", ").append(stage.name);
  }
  throw Error("expected one of " + names + ", not '" + name + "'");
}

class DumpCommand : public Command {
 public:
  Usage usage() override {
    Usage usage{"dump",
                "Print what one stage makes of a page, for debugging",
                {{"STAGE", "", "dom, boxes, fragments or scene",
                  [this](const std::string& name) { stage_ = &stage_named(name); },
                  Argument::Count::Required},
                 page_argument(path_),
                 time_argument(page_.state)},
                "  askew dump dom page.html"};
    add_page_arguments(usage, page_);
    return usage;
  }

  ExitCode run() override {
    const auto page = PageOpener(page_.environment).open(path_, page_.state);
    const std::string text = stage_->dump(*page);
    report_warnings(page->warnings(), page_.warnings);
    print_page_text(text);
    return ExitCode::Success;
  }

 private:
  const DumpedStage* stage_ = nullptr;
  std::string path_;
  PageArguments page_;
};

}  // namespace

std::unique_ptr<Command> dump_command() { return std::make_unique<DumpCommand>(); }

}  // namespace askew::browser
