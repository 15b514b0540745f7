#include "tests/layout/cases.h"

namespace askew::layout {
namespace {

TEST(Subgrid, TakesItsParentsTracksAndNames) {
  const std::string outer =
      "<div style='display: grid; grid: 10px / 10px [a] 20px [b] 40px; gap: 4px'><div "
      "style='display: grid; grid-column: 2 / 4; grid-template-columns: subgrid [] [] [c];";
  layout::expect_boxes({
      {"tracks", outer + "'><b></b><b id=t>", {38, 0, 40, 10}},
      {"names", outer + "'><b id=t style='grid-column: b / c'>", {38, 0, 40, 10}},
      {"no implicit tracks", outer + "'><b id=t style='grid-column: 9'>", {38, 0, 40, 10}},
      {"padding", outer + "padding-left: 5px'><b id=t>", {19, 0, 15, 10}},
      {"its own gap", outer + "column-gap: 10px'><b></b><b id=t>", {41, 0, 37, 10}},
      {"reversed", outer + "direction: rtl'><b id=t>", {38, 0, 40, 10}},
  });
}

TEST(Subgrid, ItsItemsSizeItsParentsTracks) {
  layout::expect_boxes({{"cards line up",
                         R"(
      <style>div div { display: grid; grid-row: span 2; grid-template-rows: subgrid }</style>
      <div style="display: grid; grid-template-columns: 50px 50px">
        <div><b style="height: 10px"></b><b id=t style="height: 5px"></b></div>
        <div style="padding-top: 3px"><b style="height: 30px"></b></div>)",
                         {0, 33, 50, 5}},
                        {"orthogonal",
                         R"(<div style="display: grid; grid: 20px / auto auto 1fr">
        <div style="display: grid; grid-column: span 2; grid-template-rows: subgrid; writing-mode: vertical-lr">
          <b style="width: 30px"></b><b id=t style="width: 7px"></b>)",
                         {30, 0, 7, 20}}});
}

TEST(Subgrid, WithNoParentGridHasNoTracks) {
  layout::expect_boxes(
      {{"alone",
        "<div style='display: grid; grid: subgrid / subgrid [a]'><b id=t style='height: 5px'>",
        {0, 0, 800, 5}}});
}

}  // namespace
}  // namespace askew::layout
