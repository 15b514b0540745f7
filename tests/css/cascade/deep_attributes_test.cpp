#include <gmock/gmock.h>

#include "base/error.h"
#include "tests/support/test_page.h"

namespace askew::css {
namespace {

TEST(DeepAttributes, TheErrorSaysWhichKindOfAttributeIsPastTheLimit) {
  const std::string deep = "'" + std::string(100, '(') + "'>";
  const std::pair<std::string, std::string> cases[] = {
      {"<img srcset='a.png 1w' sizes=" + deep, "a sizes attribute"},
      {"<picture><source srcset=a.png media=" + deep + "<img>", "the media attribute"},
      {"<p style='width: attr(data-w px)' data-w=" + deep, "read by attr()"},
      {"<p style='width: attr(data-w type(<length>))' data-w=" + deep, "read by attr()"}};
  for (const auto& each : cases) {
    EXPECT_THAT([&] { testing::load(each.first).bounding_rect("body"); },
                ::testing::ThrowsMessage<Error>(::testing::HasSubstr(each.second)));
  }
}

}  // namespace
}  // namespace askew::css
