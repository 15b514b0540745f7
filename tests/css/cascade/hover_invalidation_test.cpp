#include "css/style.h"
#include "tests/support/test_page.h"

namespace askew::testing {
namespace {

constexpr std::string_view kHoverBody = R"(<main><div class=a><p id=p><b>x</b></p><i id=i></i></div>
    <label for=c id=label>y</label><u><input id=c><s id=s></s></u></main><em id=away>z</em>)";

// Only what a move of the pointer can reach is matched again, so each way of reaching is tried.
TEST(HoverInvalidation, ReachesEveryElementWhoseRulesChange) {
  struct Case {
    std::string selector;
    std::string hovered;
    std::string affected;
  };
  for (const Case& test : std::vector<Case>{{"p:hover", "b", "#p"},
                                            {".a:hover i", "b", "#i"},
                                            {"p:hover + i", "b", "#i"},
                                            {"div:hover ~ u s", "b", "#s"},
                                            {"i:is(:where(.a):hover *)", "b", "#i"},
                                            {"i:not(p:not(:hover) + *)", "b", "#i"},
                                            {"main:has(b:hover) s", "b", "#s"},
                                            {":hover + s", "#label", "#s"}}) {
    const TestPage page =
        load("<style>" + test.selector + " { order: 1 }</style>" + std::string(kHoverBody));
    EXPECT_EQ(page.hover("#away").style(test.affected).order, 0) << test.selector;
    EXPECT_EQ(page.hover(test.hovered).style(test.affected).order, 1) << test.selector;
    EXPECT_EQ(page.hover("#away").style(test.affected).order, 0) << test.selector;
  }
}

}  // namespace
}  // namespace askew::testing
