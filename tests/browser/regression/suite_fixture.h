#pragma once

#include <gmock/gmock.h>
#include <unistd.h>

#include "base/files.h"
#include "dom/image.h"
#include "tests/support/test_files.h"

namespace askew::browser {

// A folder of pages for `askew test`.
class SuiteFixture : public ::testing::Test {
 protected:
  // A page with one 20x10 box, on its third line.
  static std::string box(const std::string& style = "", const std::string& head = "") {
    return "<!doctype html>\n" + head +
           "\n<div id=box style='width: 20px; height: 10px; background: green;" + style +
           "'></div>";
  }

  testing::RunResult test(std::vector<std::string> flags = {}) const {
    flags.insert(flags.begin(), {"test", folder.path()});
    return testing::run_askew(flags);
  }

  std::string baseline(const std::string& name) const {
    return folder / ("__screenshots__/" + name);
  }
  dom::Bitmap picture(const std::string& name) const {
    return dom::decode_bitmap(read_file(baseline(name)), name);
  }
  bool has_baseline(const std::string& name) const {
    return access(baseline(name).c_str(), F_OK) == 0;
  }

  testing::TemporaryFolder folder;
};

MATCHER_P2(Ends, exit_code, text, "") {
  *result_listener << "exit code " << arg.exit_code << " and:\n" << arg.out << arg.err;
  return arg.exit_code == exit_code && (arg.out + arg.err).find(text) != std::string::npos;
}

}  // namespace askew::browser
