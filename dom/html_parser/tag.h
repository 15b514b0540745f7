#pragma once

#include <array>
#include <cstdint>
#include <initializer_list>
#include <string_view>

namespace askew::dom::html_parser {

// The names that tree construction tells apart.
// clang-format off
enum class Tag : std::uint8_t {
  A, Address, Applet, Area, Article, Aside, B, Base, Basefont, Bgsound, Big, Blockquote, Body, Br,
  Button, Caption, Center, Code, Col, Colgroup, Dd, Details, Dialog, Dir, Div, Dl, Dt, Em, Embed,
  Fieldset, Figcaption, Figure, Font, Footer, Form, Frame, Frameset, H1, H2, H3, H4, H5, H6, Head,
  Header, Hgroup, Hr, Html, I, Iframe, Image, Img, Input, Keygen, Li, Link, Listing, Main, Marquee,
  Math, Menu, Meta, Nav, Nobr, Noembed, Noframes, Noscript, Object, Ol, Optgroup, Option, P, Param,
  Plaintext, Pre, Rb, Rp, Rt, Rtc, Ruby, S, Script, Search, Section, Select, Small, Source, Span,
  Strike, Strong, Style, Sub, Summary, Sup, Svg, Table, Tbody, Td, Template, Textarea, Tfoot, Th,
  Thead, Title, Tr, Track, Tt, U, Ul, Var, Wbr, Xmp,
  // The kinds of SVG and MathML element that it treats specially.
  MathTextIntegrationPoint, HtmlIntegrationPoint, AnnotationXml,
  Other
};
// clang-format on

Tag tag_named(std::string_view lower_case_name);
std::string_view name_of(Tag tag);  // Empty for those that stand for several names.

class TagSet {
 public:
  constexpr TagSet(std::initializer_list<Tag> tags) {
    for (const Tag tag : tags) words_[word_of(tag)] |= bit_of(tag);
  }

  constexpr bool contains(Tag tag) const { return (words_[word_of(tag)] & bit_of(tag)) != 0; }
  constexpr TagSet operator|(TagSet other) const {
    for (std::size_t i = 0; i < words_.size(); ++i) other.words_[i] |= words_[i];
    return other;
  }

 private:
  static constexpr std::size_t word_of(Tag tag) { return static_cast<std::size_t>(tag) / 64; }
  static constexpr std::uint64_t bit_of(Tag tag) {
    return std::uint64_t{1} << static_cast<std::size_t>(tag) % 64;
  }

  std::array<std::uint64_t, static_cast<std::size_t>(Tag::Other) / 64 + 1> words_{};
};

}  // namespace askew::dom::html_parser
