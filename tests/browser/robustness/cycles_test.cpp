#include <gtest/gtest.h>

#include "dom/image.h"
#include "tests/support/test_files.h"

namespace askew::browser {
namespace {

constexpr std::uint32_t kGreen = 0xFF008000;

TEST(Cycles, EndAndLeaveTheRestOfThePageDrawn) {
  const testing::TemporaryFolder folder;
  folder.write("a.css", "@import 'b.css';");
  folder.write("b.css", "@import './a.css?again';");
  folder.write("self.svg",
               "<svg xmlns='http://www.w3.org/2000/svg' style='background: url(self.svg)'>"
               "<image href='self.svg' width='99' height='99'/></svg>");
  for (const std::string cycle : {
           "<link rel=stylesheet href=a.css>",
           "<p style='--a: var(--b); --b: var(--a); width: var(--a)'>Text",
           "<img src=self.svg>",
           "<iframe src=page.html></iframe>",
           "<object data=page.html></object>",
           "<svg><g id=a><use href=#b /></g><g id=b><use href=#a /></g><use id=c href=#c /></svg>",
           "<svg><linearGradient id=a href=#b /><linearGradient id=b href=#a />"
           "<circle r=9 fill=url(#a) /></svg>",
           "<svg><pattern id=a href=#a width=1 height=1><circle r=9 fill=url(#a) /></pattern>"
           "<circle r=9 fill=url(#a) /></svg>",
           "<svg><clipPath id=a clip-path=url(#a)><circle r=9 clip-path=url(#a) /></clipPath>"
           "<circle r=9 clip-path=url(#a) /></svg>",
           "<svg><mask id=a><circle r=9 mask=url(#a) /></mask><circle r=9 mask=url(#a) /></svg>",
           "<svg><marker id=a><path d='M0 0H9' marker-end=url(#a) /></marker>"
           "<path d='M0 0H9' marker-end=url(#a) /></svg>",
           "<svg><circle r=9><set id=a attributeName=r to=1 begin='0s; b.end' dur=1ms />"
           "<set id=b attributeName=r to=2 begin=a.end dur=1ms /></circle></svg>",
       }) {
    SCOPED_TRACE(cycle);
    const std::string page = folder.write(
        "page.html",
        cycle + "<div style='position: fixed; inset: 0; width: 5px; background: green'>");
    const auto result = testing::run_askew({"shot", page, "-o", "-", "--time", "999s"});
    EXPECT_EQ(result.exit_code, 0) << result.err;
    if (result.exit_code == 0) {
      EXPECT_EQ(dom::decode_bitmap(result.out, "").pixels.at(0), kGreen);
    }
  }
}

}  // namespace
}  // namespace askew::browser
