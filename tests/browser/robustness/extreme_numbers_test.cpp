#include "base/files.h"
#include "base/text.h"
#include "browser/page/page.h"
#include "tests/support/test_files.h"
#include "tests/support/test_page.h"

// Each line of the two text files here is tried with every extreme number in place of its "$".
namespace askew::browser {
namespace {

constexpr std::array kNumbers{"0",    "1e-9",  "1e-300", "999999", "2147483648",
                              "1e30", "-1e30", "1e308",  "1e999"};
constexpr std::array kCssConstants{"infinity", "-infinity", "NaN"};

std::vector<std::string> lines_of(const std::string& name) {
  const std::string text = read_file(testing::source_path("tests/browser/robustness/" + name));
  const auto lines = split(trim(text), '\n');
  return {lines.begin(), lines.end()};
}

// Replaces each "$", and the unit after it, with before + unit + after.
std::string fill_in(std::string_view pattern, const std::string& before,
                    const std::string& after = "") {
  std::string text;
  for (std::size_t at = pattern.find('$'); at != pattern.npos; at = pattern.find('$')) {
    const std::size_t end =
        std::min(pattern.find_first_not_of("abcdefghijklmnopqrstuvwxyz%", at + 1), pattern.size());
    text.append(pattern, 0, at).append(before).append(pattern, at + 1, end - at - 1).append(after);
    pattern.remove_prefix(end);
  }
  return text.append(pattern);
}

// What comes after the subject, in the page and in painting order, must still be drawn.
void expect_harmless(const std::string& subject) {
  SCOPED_TRACE(subject);
  const auto page = testing::load(R"(<style>
    @keyframes move { to { transform: rotate(90deg) } }
    .subject { width: 60px; height: 60px; background: red }
    .subject > b { flex: var(--child); display: block; transform: rotateY(20deg) }
    #after { position: fixed; z-index: 2147483647; inset: 0; width: 20px; height: 20px; background: green }
    </style>)" + subject + "<div id=after></div>");
  page.page().set_viewport({160, 120}, 1);
  EXPECT_EQ(page.pixel(10, 10), testing::kGreen);
  EXPECT_EQ(page.id_at(10, 10), "after");
}

TEST(ExtremeNumbers, InStylesLeaveTheRestOfThePageDrawn) {
  for (const std::string& style : lines_of("extreme_styles.txt")) {
    const std::string subject =
        "<div class=subject style='" + style + "'>Two\twords<b>Text</b></div>";
    for (const char* number : kNumbers) expect_harmless(fill_in(subject, number));
    for (const std::string constant : kCssConstants) {
      expect_harmless(fill_in(subject, "calc(" + constant + " * 1", ")"));
    }
  }
}

TEST(ExtremeNumbers, InAttributesLeaveTheRestOfThePageDrawn) {
  for (const std::string& markup : lines_of("extreme_markup.txt")) {
    for (const char* number : kNumbers) expect_harmless(fill_in(markup, number));
    expect_harmless(fill_in(markup, "NaN"));
  }
}

}  // namespace
}  // namespace askew::browser
