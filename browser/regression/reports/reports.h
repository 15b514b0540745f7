#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "browser/output/json.h"
#include "browser/shot/warning_tally.h"

namespace askew::browser {

struct TestRun;

// One file that needs no other: the causes first, and then each failure with its pictures.
std::string html_report(const TestRun& run);
bool is_html_report(std::string_view bytes);

std::string junit_report(const TestRun& run);
std::string json_report(const TestRun& run);

// These parts of the JSON report are in that of `askew check` too.
Json warning_json(const Warning& warning);
Json tally_json(const std::vector<WarningTally::Entry>& entries);

}  // namespace askew::browser
