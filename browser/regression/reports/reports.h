#pragma once

#include <string>
#include <string_view>

namespace askew::browser {

struct TestRun;

// One file that needs no other: failures first, each with its pictures and a slider.
std::string html_report(const TestRun& run);
bool is_html_report(std::string_view bytes);

std::string junit_report(const TestRun& run);
std::string json_report(const TestRun& run);

// Any bytes as text, for HTML or XML, between tags or in a quoted attribute.
std::string escape_markup(std::string_view text);

}  // namespace askew::browser
