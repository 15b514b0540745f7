#pragma once

#include <cstdint>
#include <string_view>

// Declares an enum whose names are its CSS keywords: InlineBlock is "inline-block", and Preserve3d
// is "preserve-3d".
#define ASKEW_KEYWORDS(Type, ...)                 \
  enum class Type : std::uint8_t { __VA_ARGS__ }; \
  constexpr std::string_view enumerator_names(Type) { return #__VA_ARGS__; }

namespace askew::css {

// Boxes.
ASKEW_KEYWORDS(Display, Inline, Block, ListItem, InlineBlock, FlowRoot, Flex, InlineFlex, Grid,
               InlineGrid, Table, InlineTable, TableRowGroup, TableHeaderGroup, TableFooterGroup,
               TableRow, TableColumnGroup, TableColumn, TableCell, TableCaption, Contents, None)
ASKEW_KEYWORDS(Positioning, Static, Relative, Absolute, Fixed, Sticky)
// The cascade turns InlineStart and InlineEnd into Left and Right, which are line-relative.
ASKEW_KEYWORDS(Float, None, Left, Right, InlineStart, InlineEnd)
ASKEW_KEYWORDS(Clear, None, Left, Right, Both, InlineStart, InlineEnd)
ASKEW_KEYWORDS(BoxSizing, ContentBox, BorderBox)
ASKEW_KEYWORDS(Overflow, Visible, Hidden, Clip, Scroll, Auto)
ASKEW_KEYWORDS(Visibility, Visible, Hidden, Collapse)
ASKEW_KEYWORDS(ObjectFit, Fill, Contain, Cover, None, ScaleDown)
ASKEW_KEYWORDS(Appearance, None, Auto, MenulistButton)
ASKEW_KEYWORDS(ContainerType, Normal, Size, InlineSize)
ASKEW_KEYWORDS(Resize, None, Both, Horizontal, Vertical, Block, Inline)
ASKEW_KEYWORDS(FieldSizing, Fixed, Content)
ASKEW_KEYWORDS(TableLayout, Auto, Fixed)
ASKEW_KEYWORDS(BorderCollapse, Separate, Collapse)
ASKEW_KEYWORDS(CaptionSide, Top, Bottom)
ASKEW_KEYWORDS(EmptyCells, Show, Hide)
ASKEW_KEYWORDS(ListStylePosition, Outside, Inside)
ASKEW_KEYWORDS(MarkerShape, Disc, Circle, Square, DisclosureOpen, DisclosureClosed)
ASKEW_KEYWORDS(CounterSystem, Cyclic, Numeric, Alphabetic, Symbolic, Additive, Fixed, Extends)
ASKEW_KEYWORDS(FlexDirection, Row, RowReverse, Column, ColumnReverse)
ASKEW_KEYWORDS(FlexWrap, Nowrap, Wrap, WrapReverse)
ASKEW_KEYWORDS(Align, Auto, Normal, Stretch, Baseline, LastBaseline, Start, End, FlexStart, FlexEnd,
               SelfStart, SelfEnd, Left, Right, Center, SpaceBetween, SpaceAround, SpaceEvenly)
ASKEW_KEYWORDS(ContentVisibility, Visible, Auto, Hidden)

// Columns and scrolling.
ASKEW_KEYWORDS(ColumnWrap, Auto, Nowrap, Wrap)
ASKEW_KEYWORDS(ColumnFill, Balance, Auto, BalanceAll)
ASKEW_KEYWORDS(ColumnSpan, None, All)
ASKEW_KEYWORDS(BreakRule, Auto, Avoid, Column)  // The later of two that meet wins.
ASKEW_KEYWORDS(SnapAxis, None, X, Y, Block, Inline, Both)
ASKEW_KEYWORDS(SnapEdge, None, Start, End, Center)
ASKEW_KEYWORDS(ScrollbarGutter, Auto, Stable, BothEdges)
ASKEW_KEYWORDS(ScrollbarWidth, Auto, Thin, None)

// Text.
ASKEW_KEYWORDS(AutoOrNone, Auto, None)
ASKEW_KEYWORDS(FontVariantCaps, Normal, SmallCaps, AllSmallCaps, PetiteCaps, AllPetiteCaps, Unicase,
               TitlingCaps)
ASKEW_KEYWORDS(FontVariantEmoji, Normal, Text, Emoji, Unicode)
ASKEW_KEYWORDS(AlternateKind, HistoricalForms, Stylistic, Styleset, CharacterVariant, Swash,
               Ornaments, Annotation)
ASKEW_KEYWORDS(FontSizeMetric, ExHeight, CapHeight, ChWidth, IcWidth, IcHeight)
ASKEW_KEYWORDS(FontKerning, Auto, Normal, None)
ASKEW_KEYWORDS(Direction, Ltr, Rtl)
ASKEW_KEYWORDS(UnicodeBidi, Normal, Embed, Isolate, BidiOverride, IsolateOverride, Plaintext)
// The Legacy values come from <center> and align=, and move block children too.
ASKEW_KEYWORDS(TextAlign, Start, End, Left, Right, Center, Justify, LegacyLeft, LegacyRight,
               LegacyCenter)
ASKEW_KEYWORDS(WhiteSpace, Normal, Nowrap, Pre, PreWrap, PreLine, BreakSpaces)
ASKEW_KEYWORDS(WhiteSpaceCollapse, Collapse, Preserve, PreserveBreaks, BreakSpaces)
ASKEW_KEYWORDS(TextWrapMode, Wrap, Nowrap)
ASKEW_KEYWORDS(LineBreak, Auto, Loose, Normal, Strict, Anywhere)
ASKEW_KEYWORDS(Hyphens, Manual, None, Auto)
ASKEW_KEYWORDS(TextJustify, Auto, None, InterWord, InterCharacter)
ASKEW_KEYWORDS(TextAutospace, NoAutospace, Normal)
ASKEW_KEYWORDS(TextOrientation, Mixed, Upright, Sideways)
ASKEW_KEYWORDS(TextCombine, None, All)
ASKEW_KEYWORDS(TextBoxTrim, None, TrimStart, TrimEnd, TrimBoth)
ASKEW_KEYWORDS(TextEdge, Text, Cap, Ex, Alphabetic)
ASKEW_KEYWORDS(BaselineSource, Auto, First, Last)
ASKEW_KEYWORDS(BoxDecorationBreak, Slice, Clone)
ASKEW_KEYWORDS(SkipInk, Auto, None, All)
ASKEW_KEYWORDS(TextAlignLast, Auto, Start, End, Left, Right, Center, Justify)
ASKEW_KEYWORDS(TextWrapStyle, Auto, Balance, Stable, Pretty)
ASKEW_KEYWORDS(WordBreak, Normal, BreakAll, KeepAll, BreakWord, AutoPhrase)
ASKEW_KEYWORDS(OverflowWrap, Normal, BreakWord, Anywhere)
ASKEW_KEYWORDS(TextTransform, None, Capitalize, Uppercase, Lowercase, MathAuto)
ASKEW_KEYWORDS(TextOverflow, Clip, Ellipsis)
ASKEW_KEYWORDS(DecorationStyle, Solid, Double, Dotted, Dashed, Wavy)
ASKEW_KEYWORDS(InlineAlign, Baseline, Sub, Super, TextTop, TextBottom, Middle, Top, Bottom)

// Paint. Line styles are in the order in which collapsed borders win.
ASKEW_KEYWORDS(LineStyle, None, Inset, Groove, Outset, Ridge, Dotted, Dashed, Solid, Double, Hidden,
               Auto)
ASKEW_KEYWORDS(VisualBox, BorderBox, PaddingBox, ContentBox, MarginBox, FillBox, StrokeBox, ViewBox,
               Text, NoClip, BorderArea)
ASKEW_KEYWORDS(Attachment, Scroll, Fixed, Local)
ASKEW_KEYWORDS(Repeat, Repeat, Space, Round, NoRepeat, Stretch)
ASKEW_KEYWORDS(RadialExtent, FarthestCorner, FarthestSide, ClosestCorner, ClosestSide)
ASKEW_KEYWORDS(BlendMode, Normal, Multiply, Screen, Overlay, Darken, Lighten, ColorDodge, ColorBurn,
               HardLight, SoftLight, Difference, Exclusion, Hue, Saturation, Color, Luminosity,
               PlusLighter)
ASKEW_KEYWORDS(Isolation, Auto, Isolate)
ASKEW_KEYWORDS(MaskComposite, Add, Subtract, Intersect, Exclude)
ASKEW_KEYWORDS(MaskType, Luminance, Alpha)
ASKEW_KEYWORDS(MaskMode, MatchSource, Alpha, Luminance)
ASKEW_KEYWORDS(ImageRendering, Auto, Smooth, Pixelated, CrispEdges)
ASKEW_KEYWORDS(ImageOrientation, FromImage, None)
ASKEW_KEYWORDS(FilterKind, Blur, Brightness, Contrast, DropShadow, Grayscale, HueRotate, Invert,
               Opacity, Saturate, Sepia, Url)

// Transforms and animation.
ASKEW_KEYWORDS(TransformBox, ViewBox, BorderBox, ContentBox, FillBox, StrokeBox)
ASKEW_KEYWORDS(TransformStyle, Flat, Preserve3d)
ASKEW_KEYWORDS(BackfaceVisibility, Visible, Hidden)
ASKEW_KEYWORDS(PlaybackDirection, Normal, Reverse, Alternate, AlternateReverse)
ASKEW_KEYWORDS(FillMode, None, Forwards, Backwards, Both)
ASKEW_KEYWORDS(PlayState, Running, Paused)
ASKEW_KEYWORDS(Composition, Replace, Add, Accumulate)
ASKEW_KEYWORDS(TransitionBehavior, Normal, AllowDiscrete)
ASKEW_KEYWORDS(StepPosition, JumpEnd, JumpStart, JumpNone, JumpBoth)

// SVG.
ASKEW_KEYWORDS(WindingRule, Nonzero, Evenodd)
ASKEW_KEYWORDS(LineCap, Butt, Round, Square)
ASKEW_KEYWORDS(LineJoin, Miter, Round, Bevel)
ASKEW_KEYWORDS(VectorEffect, None, NonScalingStroke)
ASKEW_KEYWORDS(TextAnchor, Start, Middle, End)
ASKEW_KEYWORDS(DominantBaseline, Auto, Alphabetic, Middle, Central, Hanging, Mathematical,
               Ideographic, TextBeforeEdge, TextAfterEdge)
ASKEW_KEYWORDS(PaintStep, Fill, Stroke, Markers)
ASKEW_KEYWORDS(SvgColorSpace, Auto, Srgb, Linearrgb)
ASKEW_KEYWORDS(ShapeRendering, Auto, Optimizespeed, Crispedges, Geometricprecision)

// The pointer.
ASKEW_KEYWORDS(PointerEvents, Auto, None, Visiblepainted, Visiblefill, Visiblestroke, Visible,
               Painted, Fill, Stroke, All, BoundingBox)
ASKEW_KEYWORDS(Cursor, Auto, Default, None, Pointer, Text, Crosshair, Move, Wait, Progress, Help,
               NotAllowed, Grab, Grabbing, ZoomIn, ZoomOut, ColResize, RowResize, EwResize,
               NsResize, NeswResize, NwseResize)

}  // namespace askew::css
