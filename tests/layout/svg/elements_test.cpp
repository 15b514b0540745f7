// The rectangles are those that Chromium gives.

#include "tests/layout/svg/svg_cases.h"

namespace askew::layout {
namespace {

TEST(SvgAttributes, TakeUnitsAndIgnoreWhatIsInvalid) {
  expect_svg_boxes({
      {"absolute units", "<line id=t x1=1in y1=3pt x2=2in y2=1pc />", {96, 4, 96, 12}},
      {"font units", "<line id=t font-size=10 x1=2em x2=3rem y2=1em />", {20, 0, 28, 10}},
      {"ex and ch", "<line id=t font-size=100 x2=1ch y2=1ex />", {0, 0, 60, 52.8}},
      {"viewport units", "<line id=t x2=10vw y2=10vh />", {0, 0, 80, 60}},
      {"calc()", "<line id=t x2='calc(50% - 10px)' y2=5 />", {0, 0, 190, 5}},
      {"a unit that does not exist", "<line id=t x1=5zz x2=20 y2=5 />", {0, 0, 20, 5}},
      {"a list where one length is wanted", "<line id=t x1='5 6' x2=20 y2=5 />", {0, 0, 20, 5}},
      {"a radius in percent of the diagonal",
       "<circle id=t cx=100 cy=100 r=10% />",
       {68.4, 68.4, 63.2, 63.2}},
      {"points stop at an error", "<polyline id=t points='10,10 30,40 x 90,90' />", {0, 0, 0, 0}},
      {"path data stops at an error",
       "<path id=t d='M10 10 L30 40 L90 x L99 99' />",
       {10, 10, 20, 30}},
      {"a negative viewBox is ignored",
       "<svg viewBox='0 0 -1 1'><rect id=t width=10 height=10 /></svg>",
       {0, 0, 10, 10}},
      {"an unknown extension fails its test",
       "<switch id=t><rect requiredExtensions=x width=1 height=1 /><rect width=2 height=2 "
       "/></switch>",
       {0, 0, 2, 2}},
  });
}

TEST(SvgReferences, AreSizedAndPlaced) {
  expect_svg_boxes({
      {"href outranks xlink:href",
       "<defs><rect id=a width=1 height=1 /><rect id=b width=2 height=2 /></defs><use id=t "
       "xlink:href=#a href=#b />",
       {0, 0, 2, 2}},
      {"offsets of nested uses add up",
       "<defs><rect id=a width=5 height=5 /><use id=b href=#a x=10 /></defs><use id=t href=#b x=20 "
       "y=10% />",
       {30, 20, 5, 5}},
      {"a copy inherits from its use",
       "<defs><rect id=a width=2em height=1em /></defs><use id=t href=#a font-size=10 />",
       {0, 0, 20, 10}},
      {"a symbol fills the viewport",
       "<symbol id=a><rect width=50% height=50% /></symbol><use id=t href=#a />",
       {0, 0, 200, 100}},
      {"a use overrides only the size that it gives",
       "<defs><svg id=a width=10 height=20><rect width=100% height=100% /></svg></defs><use id=t "
       "href=#a width=50 />",
       {0, 0, 50, 20}},
      {"an image has its natural size",
       "<image id=t x=5 href='data:image/svg+xml,<svg xmlns=\"http://www.w3.org/2000/svg\" "
       "width=\"40\" height=\"20\"/>' />",
       {5, 0, 40, 20}},
      {"a width gives its height",
       "<image id=t width=100 href='data:image/svg+xml,<svg xmlns=\"http://www.w3.org/2000/svg\" "
       "width=\"40\" height=\"20\"/>' />",
       {0, 0, 100, 50}},
      {"a height gives its width",
       "<image id=t height=50% href='data:image/svg+xml,<svg xmlns=\"http://www.w3.org/2000/svg\" "
       "width=\"40\" height=\"20\"/>' />",
       {0, 0, 200, 100}},
  });
}

TEST(SvgShapes, DrawAsTheirPaths) {
  expect_same_svg({
      {"one radius stands for both", "<rect width=60 height=40 rx=10 />",
       "<rect width=60 height=40 rx=10 ry=10 />"},
      {"radii stop at half the size", "<rect width=60 height=40 rx=99 />",
       "<rect width=60 height=40 rx=30 ry=20 />"},
      {"a radius of zero squares the corners", "<rect width=60 height=40 rx=10 ry=0 />",
       "<path d='M0 0h60v40H0z' />"},
      {"a polyline stays open",
       "<polyline points='10,10 50,10 50,50' fill=none stroke=red stroke-width=4 />",
       "<path d='M10 10h40v40' fill=none stroke=red stroke-width=4 />"},
      {"an empty rectangle has no stroke",
       "<rect x=20 y=20 width=0 height=9 stroke=red /><rect width=9 height=9 />",
       "<rect width=9 height=9 />"},
      {"an empty viewBox draws nothing",
       "<svg viewBox='0 0 0 9'><rect width=50 height=50 /></svg><rect width=9 height=9 />",
       "<rect width=9 height=9 />"},
      {"an odd dash list is repeated",
       "<path d='M0 5h90' stroke=red stroke-width=4 stroke-dasharray='5 10 15' />",
       "<path d='M0 5h5m10 0h15m5 0h10m15 0h5m10 0h15' stroke=red stroke-width=4 />"},
      {"pathLength scales dashes and their offset",
       "<path d='M0 5h80' pathLength=4 stroke=red stroke-width=4 stroke-dasharray=1 "
       "stroke-dashoffset=1 />",
       "<path d='M20 5h20m20 0h20' stroke=red stroke-width=4 />"},
      {"dashes of no length make a solid line",
       "<path d='M0 5h80' stroke=red stroke-width=4 stroke-dasharray='0 0' />",
       "<rect y=3 width=80 height=4 fill=red />"},
  });
}

TEST(SvgMarkers, AreSizedAndTurned) {
  expect_same_svg({
      {"at every vertex",
       "<marker id=m markerWidth=10 markerHeight=10><rect width=10 height=4 /></marker><path "
       "d='M10 10h20v20' fill=none style='marker: url(#m)' />",
       "<path d='M10 10h10v4h-10z M30 10h10v4h-10z M30 30h10v4h-10z' />"},
      {"the reference point is in the viewBox",
       "<marker id=m markerWidth=10 markerHeight=10 viewBox='0 0 5 5' refX=1 refY=2><rect width=5 "
       "height=5 /></marker><path d='M20 20h9' marker-start=url(#m) />",
       "<rect x=18 y=16 width=10 height=10 />"},
      {"user space ignores the stroke's width",
       "<marker id=m markerWidth=10 markerHeight=10 markerUnits=userSpaceOnUse><rect width=10 "
       "height=4 /></marker><path d='M20 20h9' stroke-width=5 marker-start=url(#m) />",
       "<rect x=20 y=20 width=10 height=4 />"},
      {"by a fixed angle",
       "<marker id=m markerWidth=10 markerHeight=10 orient=0.25turn><rect width=10 height=4 "
       "/></marker><path d='M20 20h9' marker-start=url(#m) />",
       "<rect x=16 y=20 width=4 height=10 />"},
      {"backwards at the start only",
       "<marker id=m markerWidth=10 markerHeight=10 orient=auto-start-reverse><rect width=10 "
       "height=4 /></marker><path d='M20 20h30' style='marker: url(#m)' />",
       "<path d='M10 16h10v4h-10z M50 20h10v4h-10z' />"},
      {"half way round a corner",
       "<marker id=m markerWidth=10 markerHeight=10 orient=auto><rect width=10 height=4 "
       "/></marker><path d='M10 10l20 20l-20 20' fill=none marker-mid=url(#m) />",
       "<rect x=26 y=30 width=4 height=10 />"},
      {"also where the angles wrap",
       "<marker id=m markerWidth=10 markerHeight=10 orient=auto><rect width=10 height=4 "
       "/></marker><path d='M70 10l-20 20l-20 -20' fill=none marker-mid=url(#m) />",
       "<rect x=40 y=26 width=10 height=4 />"},
      {"a closed path starts at a corner",
       "<marker id=m markerWidth=10 markerHeight=10 orient=auto><rect width=10 height=4 "
       "/></marker><path d='M30 30l20 20h-40z' fill=none marker-start=url(#m) />",
       "<rect x=30 y=30 width=10 height=4 />"},
      {"a curve ends along its last control point",
       "<marker id=m markerWidth=10 markerHeight=10 orient=auto><rect width=10 height=4 "
       "/></marker><path d='M10 10Q50 10 50 50' fill=none marker-end=url(#m) />",
       "<rect x=46 y=50 width=4 height=10 />"},
      {"clipped to three units by default",
       "<marker id=m><rect width=9 height=9 /></marker><path d='M20 20h9' stroke-width=2 "
       "marker-start=url(#m) />",
       "<rect x=20 y=20 width=6 height=6 />"},
      {"never on a rectangle",
       "<marker id=m markerWidth=10 markerHeight=10><rect width=10 height=4 /></marker><rect "
       "width=5 height=9 style='marker: url(#m)' />",
       "<rect width=5 height=9 />"},
  });
}

TEST(SvgPaintServers, HandleTheirEdgeCases) {
  expect_same_svg({
      {"one stop is a plain colour",
       "<linearGradient id=p><stop stop-color=red /></linearGradient><rect width=40 height=20 "
       "fill=url(#p) />",
       "<rect width=40 height=20 fill=red />"},
      {"no stops paint nothing, not the fallback",
       "<linearGradient id=p /><rect width=40 height=20 fill=blue /><rect width=40 height=20 "
       "fill='url(#p) red' />",
       "<rect width=40 height=20 fill=blue />"},
      {"no length gives the last stop",
       "<linearGradient id=p x2=0><stop offset=.5 stop-color=red /><stop offset=.5 stop-color=blue "
       "/></linearGradient><rect width=40 height=20 fill=url(#p) />",
       "<rect width=40 height=20 fill=blue />"},
      {"no radius does too",
       "<radialGradient id=p r=0><stop offset=.5 stop-color=red /><stop offset=.5 stop-color=blue "
       "/></radialGradient><rect width=40 height=20 fill=url(#p) />",
       "<rect width=40 height=20 fill=blue />"},
      {"an offset never goes back",
       "<linearGradient id=p><stop offset=50% stop-color=red /><stop offset=.1 stop-color=blue "
       "/></linearGradient><rect width=40 height=20 fill=url(#p) />",
       "<rect width=20 height=20 fill=red /><rect x=20 width=20 height=20 fill=blue />"},
      {"currentcolor is the stop's own",
       "<linearGradient id=p color=red><stop stop-color=currentcolor /></linearGradient><g "
       "color=blue><rect width=40 height=20 fill=url(#p) /></g>",
       "<rect width=40 height=20 fill=red />"},
      {"a flat box takes the fallback",
       "<linearGradient id=p><stop offset=.5 stop-color=red /><stop offset=.5 stop-color=blue "
       "/></linearGradient><path d='M0 10h40' stroke='url(#p) lime' stroke-width=20 />",
       "<rect width=40 height=20 fill=lime />"},
      {"so does an empty tile",
       "<pattern id=p><rect width=9 height=9 /></pattern><rect width=40 height=20 fill='url(#p) "
       "lime' />",
       "<rect width=40 height=20 fill=lime />"},
      {"a pattern inherits its content and its size",
       "<pattern id=a width=1 height=1><rect width=20 height=20 fill=red /><rect x=20 width=20 "
       "height=20 fill=blue /></pattern><pattern id=p href=#a /><rect width=40 height=20 "
       "fill=url(#p) />",
       "<rect width=20 height=20 fill=red /><rect x=20 width=20 height=20 fill=blue />"},
      {"a pattern's viewBox fits its tile",
       "<pattern id=p width=1 height=1 viewBox='0 0 1 1'><rect width=1 height=1 /></pattern><rect "
       "width=40 height=20 fill=url(#p) />",
       "<rect x=10 width=20 height=20 />"},
  });
}

TEST(SvgClipsAndMasks, CombineTheirContent) {
  expect_same_svg({
      {"in fractions of the box",
       "<clipPath id=c clipPathUnits=objectBoundingBox><rect x=.5 width=.5 height=.25 "
       "/></clipPath><rect width=40 height=40 clip-path=url(#c) />",
       "<rect x=20 width=20 height=10 />"},
      {"a clip on a clip intersects",
       "<clipPath id=d><rect width=10 height=99 /></clipPath><clipPath id=c "
       "clip-path=url(#d)><rect width=99 height=20 /></clipPath><rect width=40 height=40 "
       "clip-path=url(#c) />",
       "<rect width=10 height=20 />"},
      {"a group in a clip counts for nothing",
       "<clipPath id=c><rect width=9 height=9 /><g><rect width=30 height=30 /></g></clipPath><rect "
       "width=40 height=40 clip-path=url(#c) />",
       "<rect width=9 height=9 />"},
      {"nor does a hidden shape",
       "<clipPath id=c><rect width=9 height=9 /><rect width=30 height=30 visibility=hidden "
       "/></clipPath><rect width=40 height=40 clip-path=url(#c) />",
       "<rect width=9 height=9 />"},
      {"a clip that is not displayed is missing",
       "<clipPath id=c display=none><rect width=9 height=9 /></clipPath><rect width=40 height=40 "
       "clip-path=url(#c) />",
       "<rect width=40 height=40 />"},
      {"a mask reaches a tenth past the box",
       "<mask id=m><rect width=99 height=99 fill=white /></mask><rect x=20 y=20 width=40 height=40 "
       "stroke=black stroke-width=20 mask=url(#m) />",
       "<rect x=16 y=16 width=48 height=48 />"},
      {"its content may be in fractions",
       "<mask id=m maskContentUnits=objectBoundingBox><rect width=.5 height=1 fill=white "
       "/></mask><rect x=20 width=40 height=40 mask=url(#m) />",
       "<rect x=20 width=20 height=40 />"},
  });
}

}  // namespace
}  // namespace askew::layout
