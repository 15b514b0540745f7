#pragma once

#include "dom/html_parser/tag.h"

// The standard's lists of elements that several insertion modes share.
namespace askew::dom::html_parser {

using enum Tag;

inline constexpr TagSet kHeadings{H1, H2, H3, H4, H5, H6};
inline constexpr TagSet kTableSections{Tbody, Tfoot, Thead};
inline constexpr TagSet kCells{Td, Th};
inline constexpr TagSet kTableContent =
    TagSet{Caption, Col, Colgroup, Tr} | kTableSections | kCells;
// Elements that may hold only table content: anything else is put before the table.
inline constexpr TagSet kFosteringParents = TagSet{Table, Tr} | kTableSections;

// Start tags that follow the rules for "in head" wherever they come.
inline constexpr TagSet kHeadContent{Base,     Basefont, Bgsound, Link,     Meta,
                                     Noframes, Script,   Style,   Template, Title};

// https://html.spec.whatwg.org/multipage/parsing.html#formatting
inline constexpr TagSet kFormatting{A,    B, Big,   Code,   Em,     Font, I,
                                    Nobr, S, Small, Strike, Strong, Tt,   U};

// https://html.spec.whatwg.org/multipage/parsing.html#has-an-element-in-scope
// Each scope is named by the elements that end it.
inline constexpr TagSet kScope =
    TagSet{Applet, Caption, Html, Table, Td, Th, Marquee, Object, Select, Template} |
    TagSet{MathTextIntegrationPoint, HtmlIntegrationPoint, AnnotationXml};
inline constexpr TagSet kListItemScope = kScope | TagSet{Ol, Ul};
inline constexpr TagSet kButtonScope = kScope | TagSet{Button};
inline constexpr TagSet kTableScope{Html, Table, Template};

// https://html.spec.whatwg.org/multipage/parsing.html#special
// clang-format off
inline constexpr TagSet kSpecial = kScope | kHeadings | kTableContent | kHeadContent | TagSet{
    Address, Area, Article, Aside, Blockquote, Body, Br, Button, Center, Dd, Details, Dir, Div, Dl,
    Dt, Embed, Fieldset, Figcaption, Figure, Footer, Form, Frame, Frameset, Head, Header, Hgroup,
    Hr, Iframe, Img, Input, Keygen, Li, Listing, Main, Menu, Nav, Noembed, Noscript, Ol, P, Param,
    Plaintext, Pre, Search, Section, Source, Summary, Textarea, Track, Ul, Wbr, Xmp};
// clang-format on

}  // namespace askew::dom::html_parser
