#pragma once

#include <gtest/gtest.h>

#include <initializer_list>
#include <string>
#include <string_view>

#include "tests/support/test_page.h"

// Tables of small pages. Each page is 800x600, and starts with `prelude` if there is one. <i> is a
// 10px square on a line, and <l> and <r> are 100x50 floats.
namespace askew::layout {

struct Case {
  std::string_view name;
  std::string_view html;
  Rect expected;  // The border box of #t.
};

struct Reftest {
  std::string_view name;
  std::string_view html;
  std::string_view reference;  // The same picture, reached in another way.
};

inline testing::TestPage load_case(const std::string& prelude, std::string_view html) {
  const std::string sheet = R"(<style>
      i { display: inline-block; width: 10px; height: 10px; vertical-align: top }
      l, r { float: left; width: 100px; height: 50px } r { float: right }
      .tight { font-size: 0 }</style>)";
  return testing::load(sheet + prelude + std::string(html));
}

inline void expect_boxes(const std::string& prelude, std::initializer_list<Case> cases,
                         double tolerance = 0.02) {
  for (const Case& one : cases) {
    const Rect actual = load_case(prelude, one.html).bounding_rect("#t");
    EXPECT_TRUE(testing::near(actual, one.expected, tolerance)) << one.name;
  }
}

inline void expect_boxes(std::initializer_list<Case> cases) { expect_boxes("", cases); }

inline void expect_same(const std::string& prelude, std::initializer_list<Reftest> cases) {
  for (const Reftest& one : cases) {
    EXPECT_TRUE(looks_like(load_case(prelude, one.html), load_case(prelude, one.reference)))
        << one.name;
  }
}

inline void expect_same(std::initializer_list<Reftest> cases) { expect_same("", cases); }

}  // namespace askew::layout
