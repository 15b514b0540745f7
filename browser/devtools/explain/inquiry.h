#pragma once

#include <map>
#include <set>
#include <unordered_map>
#include <vector>

#include "browser/devtools/editing/page_editor.h"
#include "browser/devtools/explain/citation.h"
#include "browser/devtools/explain/situations.h"

namespace askew::browser {

// What a check says of its node.
struct Diagnosis {
  Finding::Kind kind = Finding::Kind::NoEffect;
  Citation culprit;
  std::string cause;
  std::string fix;
  EditList edits;  // Not yet tried.
};

// One declaration is one finding of a kind, however many elements and states it shows in.
using FindingKey = std::tuple<Finding::Kind, std::string, std::string>;
FindingKey key_of(Finding::Kind kind, const Citation& culprit);

// The page at rest, kept while it is put into other states.
class RestRecord {
 public:
  struct Box {
    Rect reference_box;
    Rect client_rect;
    bool is_transformable = false;
    const css::StyledNode* containing_block = nullptr;
  };
  struct Entry {
    std::shared_ptr<const css::Style> style;
    std::uint64_t serial = 0;
    std::optional<Box> box;
  };

  explicit RestRecord(Page& page);

  const dom::Interaction& interaction() const { return interaction_; }
  const Entry* find(const css::StyledNode& node) const;  // Null if only a state makes the node.

 private:
  dom::Interaction interaction_;
  std::unordered_map<const css::StyledNode*, Entry> entries_;
};

// What the checks may ask about a page in one situation, and what they have said.
class Inquiry {
 public:
  // Styles are cheap to bring up to date. A Scene may need a new layout.
  enum class Depth : std::uint8_t { Styles, Scene };
  // A report that is Provisional stands only if no element in any state acquits its declaration.
  enum class Verdict : std::uint8_t { Warning, Note, Provisional };
  struct Report {
    Verdict verdict = Verdict::Note;
    Diagnosis diagnosis;
  };

  Inquiry(Page& page, const RestRecord& rest, const Situation& situation, Depth depth);

  Page& page() const { return page_; }
  Situation::Kind situation() const { return situation_.kind; }
  const std::string& selector_mark() const { return situation_.selector_mark; }
  const RestRecord& rest() const { return rest_; }
  // The nodes that the situation may have changed, in tree order. Each has a box, or `contents`.
  std::vector<const css::StyledNode*> subjects() const;

  bool has_box(const css::StyledNode& node) const;
  const Poses& poses(const css::StyledNode& node);
  Rect reference_box(const css::StyledNode& node) const;
  Matrix matrix_of(const css::StyledNode& node, const css::Style& style) const;
  bool is_transformable(const css::StyledNode& node) const;
  // The nearest ancestor that has a box, and the nearest descendants that do.
  const css::StyledNode* parent_box(const css::StyledNode& node) const;
  std::vector<const css::StyledNode*> child_boxes(const css::StyledNode& node) const;
  // The declaration, of a rule or a keyframe, that gives the node its transform now.
  Citation cite_motion(const css::StyledNode& node);
  // For a declaration that is missing: the rule where it belongs, or else `otherwise`.
  Citation cite_absence(const css::StyledNode& node, std::string_view default_declaration,
                        const Citation& otherwise);
  std::optional<EditTarget> home_of(const css::StyledNode& node) { return homes_.home_of(node); }
  const std::optional<std::string>& repaired_value(const css::Declaration& declaration);
  bool lacks_files();  // Whether the page asked for any that could not be loaded.

  // These three are only for Depth::Scene. The placement is of the node's first box, if it has one.
  const transforms::Placement* placement(const css::StyledNode& node) const {
    return placements_[node.index];
  }
  // The boxes that a stacking context orders by z-index, in tree order.
  const std::vector<const transforms::Placement*>& layers_in(const css::StyledNode& context) const;
  // What the pointer would hit. Null outside the viewport, and after a few hundred calls.
  const css::StyledNode* probe(Point point);

  void warn(Diagnosis diagnosis) { reports_.push_back({Verdict::Warning, std::move(diagnosis)}); }
  void note(Diagnosis diagnosis) { reports_.push_back({Verdict::Note, std::move(diagnosis)}); }
  void warn_or_note(bool is_sure, Diagnosis diagnosis);
  void suspect(Diagnosis diagnosis);
  void acquit(Finding::Kind kind, const Citation& culprit);
  std::vector<Report> take_reports() { return std::exchange(reports_, {}); }
  const std::set<FindingKey>& acquitted() const { return acquitted_; }

 private:
  bool has_changed(const css::StyledNode& node) const;

  // Nodes with the same styles move alike, so a long list costs no more than one of its items.
  using StyleSerials = std::pair<std::uint64_t, std::uint64_t>;

  Page& page_;
  const RestRecord& rest_;
  const Situation& situation_;
  Depth depth_;
  std::vector<const transforms::Placement*> placements_;  // By the node's index.
  std::unordered_map<const css::StyledNode*, std::vector<const transforms::Placement*>> layers_;
  std::map<StyleSerials, Poses> poses_;
  HomeFinder homes_;
  std::map<const css::Declaration*, std::optional<std::string>> repairs_;
  std::optional<bool> lacks_files_;
  int probe_count_ = 0;
  std::vector<Report> reports_;
  std::set<FindingKey> acquitted_;
};

}  // namespace askew::browser
