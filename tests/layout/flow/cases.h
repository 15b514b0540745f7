#pragma once

#include <gtest/gtest.h>

#include <initializer_list>
#include <string>
#include <string_view>

#include "tests/support/test_page.h"

namespace askew::layout {

struct Case {
  std::string_view name;
  std::string_view html;
  Rect expected;  // The border box of #t.
};

// Each page is 800x600. <i> is a 10px square on a line, and <l> and <r> are 100x50 floats.
inline void expect_boxes(std::initializer_list<Case> cases) {
  const std::string sheet = R"(<style>
      i { display: inline-block; width: 10px; height: 10px; vertical-align: top }
      l, r { float: left; width: 100px; height: 50px } r { float: right }
      .tight { font-size: 0 }</style>)";
  for (const Case& one : cases) {
    const testing::TestPage page = testing::load(sheet + std::string(one.html));
    EXPECT_TRUE(testing::near(page.bounding_rect("#t"), one.expected)) << one.name;
  }
}

}  // namespace askew::layout
